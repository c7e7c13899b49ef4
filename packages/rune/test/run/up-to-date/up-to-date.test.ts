import { sandbox } from '@super-repo/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { project } from '../../project';

const BUILD = `build: { run: 'echo ran; test ! -e fail && cat src/* > out', inputs: ['src', '!**/*.md', 'app/(shop)/[id]/*.ts'], outputs: ['out'], inputEnv: ['MODE'] }`;
const built = async () => {
  const box = project(BUILD, 'env: { A: process.env.FROM ?? 1 },', {
    'src/a': '1',
    'app/(shop)/[id]/p.ts': '',
    '.env.x': 'KEY=hunter2',
  });
  await box.out('git init -q; rune build');
  return box;
};

test.each([
  ['touch src/a src/x.md; OTHER=1 rune build', undefined],
  ['cp -p src/a old; printf 2 > src/a; touch -r old src/a; rune build', 'the input src/a changed'],
  ['mv src/a src/b; rune build', 'the input src/a is gone'],
  ['touch src/.dot; rune build', 'the input src/.dot is new'],
  ['chmod +x src/a; rune build', 'the input src/a changed'],
  ['echo > "app/(shop)/[id]/p.ts"; rune build', 'p.ts changed'],
  ['rm out; rune build', 'the output out is gone'],
  ['MODE= rune build', 'the variable MODE changed'],
  ['FROM=2 rune build', 'the variable A changed'],
  ['rune build -e x', 'the variable KEY changed'],
  ['rune build /dev/null', 'its commands, arguments or folder changed'],
  ['sed -i.old s/salt/sale/ .rune/*; rune build', 'no record'],
])('after: %s', async (command, reason) => {
  const box = await built();
  expect(await box.out(command.replace('rune build', 'rune --why build'))).toContain(
    reason ?? 'build is up to date.',
  );
  expect(await box.run(command.replace(/.*; /, ''))).toMatchObject(
    reason ? { stdout: 'ran\n' } : { stdout: '', stderr: 'build is up to date\n' },
  );
  const leak = /hunter2|\?\? \.rune/;
  expect(await box.out('cat .rune/*')).not.toMatch(leak);
  expect(box.git('.', 'status', '-s')).not.toMatch(leak);
});

test('only a real success is recorded, and --force runs anyway', async () => {
  const box = await built();
  expect(
    await box.out(
      'rune --force build; echo 2 > src/a; rune --dry-run build >/dev/null; rune build',
    ),
  ).toBe('ran\nran\n');
  expect(await box.out('touch fail; rune --force build; rm fail; rune build; rune build')).toBe(
    'ran\nran\n',
  );
});

test('an input that changes during the run, even there and back, is not recorded; a second rune waits', async () => {
  const box = project(`a: { run: 'puppet a', inputs: ['in'] }`, '', { in: '1' });
  const { puppets } = box;
  const first = box.start('rune a');
  const puppet = await puppets.next('a');
  const [second, third] = [box.start('rune a'), box.start('rune a')];
  for (const run of [second, third]) await run.waitFor('waiting for it');
  await box.out('printf 2 > in; printf 1 > in');
  await puppet.exit();
  expect((await first.done).stderr).toContain('changed while it ran');
  await (await puppets.next('a')).exit();
  await Promise.all([second.done, third.done]);
  expect(puppets.started).toHaveLength(2);
});

test('what cannot be known always runs', async () => {
  const box = project(
    `plain: 'true', dep: { deps: ['plain'], run: 'echo dep', inputs: ['in'] }, fn: { run: () => console.log('fn'), inputs: ['in'] },
    typo: { run: 'echo typo', inputs: ['nothing/**'] }, inner: { run: 'echo inner', inputs: ['other'] }, outer: { run: serial('inner'), inputs: ['in'] }`,
    '',
    { in: '', other: '' },
  );
  await box.out('rune -s dep fn typo outer');
  expect(await box.out('rune -s dep fn typo outer; echo > other; rune outer')).toBe(
    'dep\nfn\ntypo\ninner\n',
  );
});

test('after any edits, the result is that of a clean build', async () => {
  const scripts = {
    join: {
      run: 'find src -type f | sort | xargs grep -r "" /dev/null > joined; true',
      inputs: ['src/**'],
      outputs: ['joined'],
    },
    sum: {
      deps: ['join'],
      run: 'cat joined extra | cksum > sum',
      inputs: ['extra'],
      outputs: ['sum'],
    },
  };
  const file = fc.constantFrom('src/a', 'src/b', 'src/d/c', 'extra', 'joined', 'sum');
  const edit = fc.oneof(
    fc.tuple(file, fc.nat(2)).map(([name, text]) => `echo ${text} > ${name}`),
    fc
      .tuple(file, fc.nat(2))
      .map(
        ([name, text]) => `touch -r ${name} stamp; echo ${text} > ${name}; touch -r stamp ${name}`,
      ),
    fc.tuple(file, file).map(([from, to]) => `mv ${from} ${to}`),
    file.map((name) => `rm ${name}`),
  );
  const box = sandbox({ 'rune.config.json': { scripts }, 'src/a': '', 'src/d/c': '', extra: '' });
  for (const edits of fc.sample(fc.array(edit, { maxLength: 2 }), { seed: 9, numRuns: 80 })) {
    const clean = `rm -rf ../clean; mkdir ../clean; cp -r src extra ../clean 2>/dev/null; cd ../clean; ${scripts.join.run}; ${scripts.sum.run}`;
    const [ours, theirs] = (
      await box.out(
        `${[...edits, 'rune sum'].join('; ')}; cat joined sum; echo ==; ${clean}; cat joined sum`,
      )
    ).split('==\n');
    expect({ edits, result: ours }).toEqual({ edits, result: theirs });
  }
});

test("a calling rune's variables count", async () => {
  const box = project(
    `build: { run: 'echo "ran $MODE"', inputs: [] }, prod: { run: 'rune build', env: { MODE: 'prod' } }`,
  );
  expect(await box.out('rune build; rune prod; rune prod')).toBe('ran \nran prod\n');
});

test.each(['{./src,./lib}/**', '{src,../project/lib}/*', '{src/a,lib/{b,c}}'])(
  'each choice in %s is an input',
  async (glob) => {
    const box = project(`build: { run: 'echo ran', inputs: ['${glob}'] }`, '', {
      'src/a': '',
      'lib/b': '',
    });
    expect(
      await box.out('rune build; rune build; echo >> lib/b; rune build; echo >> src/a; rune build'),
    ).toBe('ran\n'.repeat(3));
  },
);

test.each(['rune -q gen', 'npm run -s gen'])('a script that "%s" runs counts', async (run) => {
  const box = project(`build: { run: '${run}', inputs: [] }`);
  for (const word of ['one', 'two']) {
    box.write({ 'package.json': { scripts: { gen: `echo ${word}` } } });
    expect(await box.out('rune build; rune build')).toBe(`${word}\n`);
  }
});
