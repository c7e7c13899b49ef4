import { CHECKOUT, sandbox } from '@super-repo/testing';
import { expect, test } from 'vitest';

const TASKS = `cd() { process.chdir('sub'); }, where: 'basename $PWD'`;
const project = (tasks, files = {}) =>
  sandbox({
    'package.json': {},
    'sub/.keep': '',
    'xrun-tasks.js': `const xrun = require('@xarc/run'); xrun.load({ ${TASKS}, ${tasks} });`,
    ...files,
  });

test.each([
  { task: `(ctx) => { process.chdir('sub'); ctx.run('where'); }`, printed: 'sub\n' },
  { task: `async () => { process.chdir('sub'); await xrun.asyncRun('where'); }`, printed: 'sub\n' },
  {
    task: `[async () => { process.chdir('sub'); await xrun.asyncRun('where'); process.chdir('..'); }, 'where']`,
    printed: 'sub\nproject\n',
  },
])('a task that a function runs follows its chdir: $task', async ({ task, printed }) => {
  expect(await project(`a: ${task}`).out('rune a')).toBe(printed);
});

test("a rune script's own commands do not follow", async () => {
  const scripts = { own: 'basename $PWD' };
  const box = project('', { 'rune.config.json': { extends: './xrun-tasks.js', scripts } });
  expect(await box.out('rune -s cd own where')).toBe('project\nsub\n');
});

test('in a program, the move holds for the next run', async () => {
  const box = project('', {
    'main.cjs': `const rune = require('${CHECKOUT}/packages/cli/dist/rune.js');
      rune.load({ ${TASKS} });
      rune.asyncRun('cd').then(() => rune.asyncRun('where'));`,
  });
  expect(await box.out('node main.cjs')).toBe('sub\n');
});

test('a script is not up to date when its commands have moved', async () => {
  const box = project('', {
    'rune.config.mjs': `import { serial } from '@super-repo/rune';
      export default { extends: './xrun-tasks.js', scripts: { b: { run: serial('where'), inputs: ['sub'] } } };`,
  });
  expect(await box.out('rune b; rune b')).toBe('project\n');
  expect(await box.out('rune -s cd b')).toBe('sub\n');
});
