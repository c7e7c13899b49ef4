import { CHECKOUT } from '@super-repo/testing';
import { expect, test } from 'vitest';
import { cloned, outcome } from '../stack';

test("a repo's entry beats the config's, which beats its own script", async () => {
  const box = await cloned(
    {
      a: {
        commands: { build: ['echo first', 'echo entry'] },
        files: { 'package.json': { scripts: { build: 'echo npm', own: 'echo npm' } } },
      },
      b: { files: { 'rune.config.json': { scripts: { own: 'echo rune' } } } },
      c: { type: 'reference' },
      d: { commands: { build: [] } },
    },
    { commands: { build: 'echo config $SUPER_REPO' } },
  );
  box.write({ 'package.json': { scripts: { own: 'echo outer' } } });
  expect(await box.out("super build -j 1 -- '$x' | sort")).toBe(
    '[a] entry $x\n[a] first\n[b] config b $x\n',
  );
  expect(await box.out('super run own -- -c | sort; super script build')).toBe(
    '[a] npm -c\n[b] rune -c\n[a] npm\n',
  );
  expect(await box.run('super run biuld')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('Did you mean "build"?'),
  });
  expect(
    await box.out(
      `super exec --filter a -- printf '%s\\n' 'b c'; super exec --filter a -- 'echo $SUPER_ROOT'`,
    ),
  ).toBe(`[a] b c\n[a] ${box.dir}\n`);
});

const CHAIN = {
  web: { dependsOn: ['lib'] },
  lib: { dependsOn: ['api'], commands: { test: [], dev: [] } },
  api: {},
  other: {},
};
const COMMANDS = {
  commands: { test: 'puppet $SUPER_REPO mortal', dev: 'puppet $SUPER_REPO', lint: 'true' },
};

test('a failure skips its dependents, also through a repo with nothing to run', async () => {
  const box = await cloned(CHAIN, COMMANDS);
  const { puppets } = box;
  const result = outcome(box, 'super test');
  const other = await puppets.next('other');
  await (await puppets.next('api')).exit(3);
  await other.exit();
  expect(await result).toBe('3 web:skipped lib:skipped api:failed other:succeeded');
  const bailed = outcome(box, 'super test --bail');
  await puppets.next('other');
  await (await puppets.next('api')).exit(3);
  expect(await bailed).toBe('3 web:skipped lib:skipped api:failed other:stopped');
});

test('dev starts all at once', async () => {
  const box = await cloned(CHAIN, COMMANDS);
  const { puppets } = box;
  const result = box.run('super dev');
  for (const puppet of await Promise.all(['web', 'api', 'other'].map((name) => puppets.next(name))))
    await puppet.exit();
  expect((await result).code).toBe(0);
});

test('--changed picks local work and its dependents', async () => {
  const box = await cloned(CHAIN, COMMANDS);
  expect(await outcome(box, 'super lint --changed')).toBe(
    '0 web:skipped lib:skipped api:skipped other:skipped',
  );
  box.git('.super/lib', 'switch', '-qc', 'topic');
  box.commit('.super/lib', { x: '' });
  expect(await outcome(box, 'super lint --changed')).toBe(
    '0 web:succeeded lib:succeeded api:skipped other:skipped',
  );
});

test('the library gives data and prints nothing', async () => {
  const box = await cloned({ a: {} });
  box.write({
    'main.cjs': `const lib = require('${CHECKOUT}/packages/cli');
      lib.resolveStack().then(async (stack) => {
        const [pulled] = await lib.pullStack(stack);
        const [ran] = (await lib.runInStack(stack, { command: ['touch', 'x'] })).repos;
        const [committed] = await lib.commitStack(stack, { message: 'fix: x', push: false });
        const [{ ahead }] = await lib.stackStatus(stack);
        const [pushed] = await lib.pushStack(stack);
        console.log('pull:%s run:%s commit:%s ahead:%s push:%s', pulled.status, ran.status, committed.status, ahead, pushed.status);
      });`,
  });
  expect(await box.run('node main.cjs')).toMatchObject({
    stdout: 'pull:up-to-date run:succeeded commit:committed ahead:1 push:pushed\n',
    stderr: '',
  });
});
