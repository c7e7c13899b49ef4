import { CHECKOUT, sandbox } from '@super-repo/testing';
import { expect, test } from 'vitest';
import { project } from '../project';

test('steps run in order, and stop at the first failure with its code', async () => {
  const box = project(`a: ['echo 1', 'exit 7', 'echo 2']`);
  expect(await box.run('rune a')).toMatchObject({
    code: 7,
    stdout: '1\n',
    stderr: '$ echo 1\n$ exit 7\nrune: a exited with code 7.\n',
  });
});

test('death by a signal is 128 + n, and ends the steps', async () => {
  expect(await project(`a: ['kill -ABRT $$', 'echo next']`).run('rune a')).toMatchObject({
    code: 134,
    stdout: '',
  });
});

test.each(['/bin/sh', 'bash'])(
  'arguments reach the last step byte for byte in %s',
  async (shell) => {
    const box = project(`p: ['echo first', "printf '[%s]'"]`, `shell: '${shell}',`, {
      a: '',
      b: '',
    });
    expect(await box.out(`rune p '$500' "it's" 'b c' '' '*' '[ab]' -- -e '\n' --`)).toBe(
      "first\n[$500][it's][b c][][*][[ab]][-e][\n][--]",
    );
  },
);

test('a script owns stdin and the terminal', async () => {
  const box = project(`cat: 'cat', tty: 'node -p process.stdout.isTTY'`);
  expect(await box.out('echo hi | rune cat')).toBe('hi\n');
  expect((await (await box.terminal('rune -q tty')).done).stdout).toBe('true\n');
});

test("npm's variables and local bins are set, from a subfolder too", async () => {
  const box = project(
    `show: 'echo $PWD $INIT_CWD $npm_lifecycle_event $npm_package_name $npm_package_version $npm_package_config_port "[$($npm_execpath prefix)]"; tool'`,
    '',
    {
      'package.json': { name: 'demo', version: '1.2.3', config: { port: 80 } },
      'sub/x': '',
      '../node_modules/.bin/tool': '#!/bin/sh\necho tool',
    },
  );
  expect(await box.out('rune show', { cwd: 'sub' })).toBe(
    `${box.dir} ${box.dir}/sub show demo 1.2.3 80 [${box.dir}]\ntool\n`,
  );
});

test('hooks run one level deep, without the arguments', async () => {
  const box = project(`preprea: 'echo no', prea: 'echo pre', a: 'echo a', posta: 'echo post'`);
  expect(await box.out('rune a x')).toBe('pre\na x\npost\n');
});

test('package.json scripts run with no config, and beside one, which wins', async () => {
  const files = { 'package.json': { scripts: { a: 'echo npm a', b: 'echo npm b' } } };
  expect(await sandbox(files).out('rune a')).toBe('npm a\n');
  const box = project(`a: 'echo rune a'`, '', files);
  expect(await box.out('rune a; rune b; rune npm/a; super rune a')).toBe(
    'rune a\nnpm b\nnpm a\nrune a\n',
  );
  expect((await box.run('rune --no-npm b')).code).toBe(1);
});

test('folders: the root, the current one under -c, defaultCwd, and cwd', async () => {
  const box = project(`here: 'pwd', inner: { run: 'pwd', cwd: 'x' }`, '', {
    'sub/x/f': '',
    'conf/other.json': { defaultCwd: '../sub', extends: '../rune.config.ts' },
  });
  expect(
    await box.out('rune -c ../rune.config.ts here; rune inner -c ../rune.config.ts', {
      cwd: 'sub',
    }),
  ).toBe(`${box.dir}/sub\n${box.dir}/sub/x\n`);
  expect(await box.out('rune -c conf/other.json inner')).toBe(`${box.dir}/sub/x\n`);
  expect((await box.run('rune inner')).stderr).toContain(`its folder ${box.dir}/x does not exist`);
});

test('mistakes get a suggestion and the right exit code', async () => {
  const box = project(`build: 'true'`);
  expect(await box.run('rune biuld')).toMatchObject({
    code: 1,
    stderr: 'rune: There is no script "biuld".\n  Did you mean "build"?\n',
  });
  expect(await box.run('rune --dry-rn build')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('Did you mean --dry-run?'),
  });
  expect(await box.run('rune --if-present nope')).toMatchObject({ code: 0, stdout: '' });
  expect((await box.run('rune constructor')).code).toBe(1);
});

test('--dry-run after the name is refused where other steps would really run', async () => {
  const box = project(`deploy: ['touch ran', 'echo'], one: 'echo'`);
  const result = await box.run('rune deploy --dry-run');
  expect(result).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('rune --dry-run deploy'),
  });
  expect(result.stderr).toContain('rune deploy -- --dry-run');
  expect({ ran: box.exists('ran') }).toEqual({ ran: false });
  expect(await box.out('rune one --dry-run')).toBe('--dry-run\n');
});

test('--run reaches a script with a reserved name', async () => {
  expect(await project(`list: 'echo mine'`).out('rune --run list')).toBe('mine\n');
});

test('a script that starts itself is stopped', async () => {
  expect(await project(`a: 'rune a'`).run('rune a')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('keeps starting itself'),
  });
});

test('a script may delete the rune that runs it', async () => {
  const box = project(
    `wipe: 'rm -r ../copy', a: 'echo a', b: 'echo b', all: serial('wipe', concurrent('a', 'b'))`,
  );
  const cli = `${CHECKOUT}/packages/cli`;
  const copy = `mkdir ../copy; cp -R ${cli}/bin ${cli}/dist ../copy; ln -s ${cli}/node_modules ../copy`;
  // The first run fills the caches, so the second loads no later part before the script starts.
  for (const turn of [1, 2])
    expect(await box.out(`${copy}; node ../copy/bin/rune.js all`), `run ${turn}`).toMatch(/\] +b/);
});
