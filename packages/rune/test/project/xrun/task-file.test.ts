import { sandbox } from '@super-repo/testing';
import { expect, test } from 'vitest';

const tasks = (source, files = {}) =>
  sandbox({
    'package.json': {},
    'xrun-tasks.js': `const xrun = require('@xarc/run'); const { load, exec, serial, concurrent } = xrun;\n${source}`,
    ...files,
  });

test.each([
  [
    'a top-level array is serial, and its strings are names',
    `['b', '~$echo c', '~(tty,spawn)$echo d']`,
    'b\nc\nd\n',
  ],
  [
    'an object',
    `{ desc: 'x', dep: ['b'], task: 'echo a', finally: 'echo "z$XRUN_FAILED"' }`,
    'b\na\nz\n',
  ],
  ['an array as text', `'~[b, b x]'`, 'b\nb x\n'],
  [
    'exec',
    `serial(exec({ cmd: 'echo $V', env: { V: 1 } }), null, exec(['echo', '"[$HOME]"'], 'noenv'))`,
    '1\n[]\n',
  ],
  [
    'env sets process.env',
    `[xrun.env({ V: 'v' }), () => console.log(process.env.V), '~$echo $V']`,
    'v\nv\n',
  ],
  [
    'a callback',
    `[(done) => setImmediate(() => done(console.log('late'))), (ctx, done) => done(null, 'b')]`,
    'late\nb\n',
  ],
  ['a context', `['c --n=1 x']`, '{"argv":["c","--n=1","x"],"args":["x"],"argOpts":{"n":1}}\n'],
  ['this.run', `[function () { this.run('b'); }, '~$echo after']`, 'b\nafter\n'],
  [
    'a failure that the caller handles',
    `async () => { await xrun.asyncRun('~$exit 3').catch((e) => console.log(e.exitCode)); return 'b'; }`,
    '3\nb\n',
  ],
  ['tasks loaded while running', `() => { load({ late: 'echo late' }); return 'late'; }`, 'late\n'],
  ['options are typed', `['d --x=false --y=3']`, '{"x":false,"y":3}\n'],
  ['chdir moves later commands', `[() => process.chdir('/'), '~$pwd']`, '/\n'],
  ['XTaskSpec', `new xrun.XTaskSpec({ cmd: 'basename $XRUN_TASKFILE' })`, 'xrun-tasks.js\n'],
  ['on', `() => { xrun.on('task-start', (e) => console.log(e.name)); return 'b'; }`, 'b\nb\n'],
  ['no hooks', `['preb', 'b']`, 'preb\nb\n'],
])('%s', async (_, task, stdout) => {
  const box = tasks(
    `load({ a: ${task}, b: 'echo b', preb: 'echo preb', broken: 5, d(ctx) { console.log(JSON.stringify(ctx.argOpts)); }, c(ctx) { console.log(JSON.stringify({ argv: ctx.argv, args: ctx.args, argOpts: ctx.argOpts })); } })`,
  );
  expect(await box.out('rune a')).toBe(stdout);
});

test('an inner array, and a returned one, are concurrent', async () => {
  const box = tasks(`load({ a: [['~$puppet 1', () => ['~$puppet 2', '~$puppet 3']]] })`);
  const { puppets } = box;
  const run = box.start('rune a');
  for (const puppet of await Promise.all(['1', '2', '3'].map((name) => puppets.next(name))))
    await puppet.exit();
  expect((await run.done).code).toBe(0);
});

test.each([
  ['--soe no', `['~$exit 3']`, 3],
  ['', `'kill -TERM $$'`, 143],
  ['', `(done) => done(new Error('x'))`, 1],
  ['', `function () { this.run('~$exit 4'); }`, 4],
  ['', `'~(nope)$true'`, 1],
])('a failure is one: rune %s with %s', async (flags, task, code) => {
  const box = tasks(`load({ a: { task: ${task}, finally: 'echo $XRUN_FAILED' } })`);
  expect(await box.run(`rune ${flags} a`)).toMatchObject({ code, stdout: 'true\n' });
});

test('namespaces: the root first, then package.json, then the others', async () => {
  const box = tasks(
    `load({ a: 'echo root' }); load('x', { a: 'echo x', b: 'echo xb' }); load({ namespace: 'y', overrides: 'x' }, { b: 'echo yb' })`,
    {
      'package.json': {
        scripts: { a: 'echo npm', prea: 'echo pre' },
        '@xarc/run': { quiet: true, tasks: { p: ['x/b'] } },
      },
    },
  );
  expect(await box.run('rune -s a /a x/a npm/a b pkg/p p')).toMatchObject({
    stdout: 'root\nroot\nx\npre\nnpm\nyb\nxb\nxb\n',
    stderr: '',
  });
});

test.each([
  ['xrun-tasks.cjs', `module.exports = { a: 'echo yes' }`],
  ['xrun-tasks.mjs', `export default (xrun) => { xrun.load({ a: xrun.exec('echo yes') }); }`],
  [
    'xrun-tasks.ts',
    `import xrun, { exec } from '@xarc/run'; const word: string = 'yes'; xrun.load({ a: exec('echo ' + word) });`,
  ],
  ['tools/xrun-tasks.mts', `import * as xrun from '@xarc/run'; xrun.load({ a: 'echo yes' });`],
])('%s is found, and survives init and sync', async (file, source) => {
  const box = sandbox({ 'package.json': { scripts: { a: 'rune a' } }, [file]: source });
  expect(await box.out('rune a; (rune init && rune sync) >/dev/null; npm run -s a')).toBe(
    'yes\nyes\n',
  );
});

test('providers load when the project has no tasks of its own, or asks for them', async () => {
  const box = sandbox({
    'package.json': { devDependencies: { kit: '1', other: '1', absent: '1' } },
    'node_modules/kit/package.json': { xrunProvider: { module: 'tasks.js' } },
    'node_modules/kit/tasks.js': `exports.loadTasks = (xrun) => xrun.load('kit', { a: require('@xarc/run').exec('echo kit') })`,
    'node_modules/other/package.json': {},
    'node_modules/other/index.js': 'throw new Error("not a provider")',
  });
  expect(await box.out('rune a')).toBe('kit\n');
  box.write({ 'xrun-tasks.js': `module.exports = { b: ['a'] }` });
  expect((await box.run('rune b')).code).toBe(1);
  box.write({
    'package.json': { dependencies: { kit: '1' }, xrun: { loadProviderModules: true } },
  });
  expect(await box.out('rune b')).toBe('kit\n');
});
