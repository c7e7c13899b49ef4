import { sandbox, until } from '@super-repo/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { project } from '../project';

const IDLE = 'Watching for changes';

const JOIN = '(find -L src ../lib -type f 2>/dev/null | sort | xargs grep -s "" /dev/null; true)';
const folder = fc.constantFrom('src', 'src/gen', 'src/gen/deep', 'src/link', '../lib', '../far');
const file = fc.tuple(folder, fc.constantFrom('a', 'b')).map((parts) => parts.join('/'));
const text = fc.nat(9);
const edit = fc.oneof(
  fc.tuple(file, text).map(([name, n]) => `mkdir -p $(dirname ${name}); echo ${n} > ${name}`),
  fc.tuple(file, text).map(([name, n]) => `echo ${n} > ../new; mv ../new ${name}`),
  fc
    .tuple(file, text)
    .map(([name, n]) => `touch -r ${name} ../old; echo ${n} > ${name}; touch -r ../old ${name}`),
  fc
    .tuple(folder, text)
    .map(([name, n]) => `rm -rf ${name}; mkdir -p ${name}; echo ${n} > ${name}/a`),
  fc.tuple(folder, folder).map(([from, to]) => `mv -T ${from} ${to}`),
  fc.oneof(file, folder).map((name) => `rm -rf ${name}`),
  fc
    .constantFrom('../far', '../lib', '../nowhere')
    .map((to) => `rm -rf src/link; ln -s $PWD/${to} src/link`),
  file.map((name) => `ln -sf $PWD/../far/a ${name}`),
  fc.constantFrom('main', 'other').map((branch) => `git checkout -qf ${branch}`),
  text.map((n) => `echo "module.exports = ${n}" > conf/inner.js`),
  text.map((n) => `echo "export default ${n}" > ../shared/index.mjs`),
  text.map((n) => `echo ${n} > node_modules/.package-lock.json`),
  fc.constantFrom('rm -f out', 'echo spoilt > out'),
);
const step = fc.record({
  edits: fc.array(edit, { minLength: 1, maxLength: 3 }),
  isPaused: fc.boolean(),
});

test.each([1, 2].map((seed) => seed + Number(process.env.SEED ?? 0)))(
  'after any edits, watch reaches the result of a clean build (seed %i)',
  async (seed) => {
    const box = sandbox({
      '../lib/a': '0\n',
      '../far/a': '0\n',
      '../shared/package.json': { name: 'shared', exports: './index.mjs' },
      '../shared/index.mjs': 'export default 0',
      'node_modules/.package-lock.json': '0\n',
    });
    box.commit('.', {
      '.gitignore': 'out\nnode_modules',
      'package.json': {},
      'conf/outer.js': "module.exports = require('./inner');",
      'conf/inner.js': 'module.exports = 0',
      'rune.config.ts': `import shared from 'shared';
        const run = \`(echo \${require('./conf/outer')} \${shared}; cat node_modules/.package-lock.json; ${JOIN}) > out\`;
        export default { scripts: { build: { run, inputs: ['src', '../lib', 'package.json'], outputs: ['out'] } } };`,
      'src/gen/a': '0\n',
    });
    await box.out('ln -s ../../shared node_modules/shared; git checkout -qb other; git rm -qr src');
    box.commit('.', { 'src/gen/deep/b': 'other\n', 'conf/inner.js': 'module.exports = 77' });
    const run = box.start('rune -q --watch build');
    await run.waitFor(IDLE);
    const clean = `echo $(cut -d' ' -f3 conf/inner.js ../shared/index.mjs); cat node_modules/.package-lock.json; ${JOIN}`;
    for (const { edits, isPaused } of fc.sample(step, {
      seed,
      numRuns: Number(process.env.STORIES ?? 30),
    })) {
      // While rune is stopped, it meets the events only after all of them have happened.
      if (isPaused) run.kill('SIGSTOP');
      await box.run(edits.join('; '));
      if (isPaused) run.kill('SIGCONT');
      const expected = await box.out(clean);
      await until(
        () =>
          box.exists('out') && box.read('out') === expected && run.output().endsWith('ends it.\n'),
        () => `the result of: ${edits.join('; ')}\n${expected}`,
      );
    }
    expect(run.output()).not.toContain('bug in rune');
  },
  3_600_000,
);

test('a folder that is remade while rune is stopped is still watched, with no inputs too', async () => {
  const box = project(`a: 'cat src/gen/x'`, '', { 'src/gen/x': 'one\n' });
  const run = box.start('rune -q --watch a');
  await run.waitFor(IDLE);
  run.kill('SIGSTOP');
  await box.out('rm -r src/gen; mkdir src/gen; echo two > src/gen/x');
  run.kill('SIGCONT');
  for (const text of ['two', IDLE]) await run.waitFor(text);
  box.write({ 'src/gen/x': 'three\n' });
  await run.waitFor('three');
  expect(run.output()).not.toContain('written by the script');
});

test('a new .npmrc, and the file that a broken config lacks, reload the project', async () => {
  const box = project(`a: { run: 'echo "shell $0"', inputs: [] }`);
  const run = box.start('rune -q --watch a');
  await run.waitFor(IDLE);
  box.write({ '.npmrc': 'script-shell=bash' });
  await run.waitFor('shell bash');
  box.write({ 'rune.config.ts': "export { default } from './later';" });
  await run.waitFor('Waiting for the config');
  box.write({ 'later.ts': "export default { scripts: { a: 'echo mended' } };" });
  await run.waitFor('mended');
  expect(run.output()).toContain('later.ts changed');
});

test.each([
  { file: 'app.log', keys: "ready: { log: 'up' }", starts: 2 },
  { file: 'app.log', keys: "ready: { log: 'up' }, inputs: ['.']", starts: 2 },
  { file: 'app.log', keys: '', starts: 2 },
  { file: 'state.json', keys: "ready: { log: 'up' }", starts: 6 },
])('a server that writes $file settles: $keys', async ({ file, keys, starts }) => {
  const box = project(
    `dev: { run: 'echo "up $(cat src)"; while sleep 0.2; do date +%N >> ${file}; done', ${keys} }`,
    '',
    { src: 'one' },
  );
  const run = box.start('rune -q --watch dev');
  await run.waitFor(`${file} is written by the script itself`);
  box.write({ src: 'two' });
  await run.waitFor('up two');
  // On a busy machine two writes can be too far apart to count as a repeat.
  expect(run.output().match(/up one/g).length).toBeGreaterThanOrEqual(starts);
  expect(
    run
      .output()
      .split('is written by')[1]
      .match(/^\S+ changed\./gm),
  ).toEqual(['src changed.']);
});

test('a helper behind createRequire or a link, and one that git ignores, reload the config', async () => {
  const box = sandbox({
    'rune.config.mjs': `import { createRequire } from 'node:module'; import linked from './link.mjs';
      const load = createRequire(import.meta.url);
      export default { scripts: { a: { run: \`echo \${load('./h.cjs')} \${linked}\`, inputs: [] } } };`,
    'h.cjs': 'module.exports = 1',
    'one.mjs': 'export default 1',
    'two.mjs': 'export default 2',
    '.gitignore': 'gen',
  });
  await box.out('git init -q; ln -s one.mjs link.mjs');
  const run = box.start('rune -q --watch a');
  for (const [command, shown] of [
    ['true', '1 1'],
    ['echo "module.exports = 2" > h.cjs', '2 1'],
    ['ln -sfn two.mjs link.mjs', '2 2'],
    [`echo "export { default } from './gen/x.mjs'" > two.mjs`, 'Waiting for the config'],
    ['mkdir gen; echo "export default 3" > gen/x.mjs', '2 3'],
  ]) {
    await box.out(command);
    await run.waitFor(shown);
  }
  expect(run.output()).toContain('gen/x.mjs changed');
});

test('a script that installs packages is not stopped for it', async () => {
  const box = project(
    `a: { run: ': npm ci; rm -r node_modules; sleep 1.5; mkdir node_modules; date > node_modules/.package-lock.json', inputs: [] }`,
    '',
    { 'node_modules/.package-lock.json': '' },
  );
  const run = box.start('rune -q --watch a');
  await run.waitFor(IDLE);
  expect(run.output()).not.toContain('changed');
});

test('a script that writes an input again unchanged gets to its end', async () => {
  const box = project(
    `a: { run: 'cp seed src/made; sleep 0.5; echo built', inputs: ['src'] }`,
    '',
    { seed: '1', 'src/a': '' },
  );
  const run = box.start('rune -q --watch a');
  await run.waitFor(`built`);
  expect(run.output().match(/src\/made changed/g).length).toBeLessThan(3);
});

test('a save during a formatter, whose inputs are its outputs, runs it again', async () => {
  const box = project(
    `a: { run: 'cat src/a; puppet a mortal', inputs: ['src'], outputs: ['src'] }`,
    '',
    { 'src/a': 'one\n' },
  );
  const { puppets } = box;
  const run = box.start('rune -q --watch a');
  const first = await puppets.next('a');
  box.write({ 'src/a': 'two\n' });
  await first.exit();
  await (await puppets.next('a')).exit();
  expect(run.output()).toContain('two');
});

test('what git ignores in an inner repo or behind a link starts no run', async () => {
  const box = project(`a: 'cat src'`, '', { src: 'one\n', '.gitignore': '*.tmp', 'real/keep': '' });
  box.commit('inner', { '.gitignore': 'build' });
  await box.out('ln -s real link');
  box.commit('.', {});
  const run = box.start('rune -q --watch a');
  await run.waitFor(IDLE);
  box.write({ 'inner/build/x': '', 'real/a.tmp': '', src: 'two\n' });
  await run.waitFor('two');
  expect(run.output().match(/.* changed\./g)).toEqual(['src changed.']);
});

test('watching ends with a message if the project is deleted', async () => {
  const box = project(`a: 'true'`);
  const run = box.start('rune -q --watch a');
  await run.waitFor(IDLE);
  await box.out('mv project gone', { cwd: '..' });
  expect(await run.done).toMatchObject({ code: 1, stderr: expect.stringContaining('is gone') });
});
