import { sandbox } from '@super-repo/testing';
import { expect, test } from 'vitest';
import { config } from '../project';
import { WITH_RUNE } from '../sync/managers';

const manifest = (scripts, more = {}) => ({ 'package.json': { ...WITH_RUNE, scripts, ...more } });
const scripts = (text, more) => ({ 'rune.config.ts': config(text, more) });

// Each trap is reported, and is gone after its fix: a command, or the files that `mend` writes.
test.each([
  {
    files: { ...manifest({ a: 'echo new' }), ...scripts(`a: 'echo old'`) },
    problem: `its "a" (echo new) is hidden by the config's (echo old)`,
    mend: 'rune sync',
  },
  ...['concurrently "npm:l:*"', 'run-p "l:*"', 'npm run -s l:a', 'pnpm l:a'].map((command) => ({
    files: { ...manifest({ all: command }), ...scripts(`'l:a': 'true'`) },
    problem: 'only the config has: l:a',
    mend: 'rune sync',
  })),
  {
    files: { ...manifest({ b: 'rune b' }), ...scripts(`b: 'wireit'`) },
    problem: 'wireit reads the text of "b"',
    mend: manifest({ b: 'wireit' }),
  },
  {
    files: { ...manifest({ b: 'rune b' }), ...scripts(`b: 'webpack'`), '.env.production': '' },
    problem: '"npm run b -- --env production", rune takes the flag',
    mend: 'rm .env.production',
  },
  {
    files: { ...manifest({}), '.npmrc': 'script-shell=no-such-shell' },
    problem: 'script-shell no-such-shell is not installed',
    mend: { '.npmrc': 'script-shell=sh' },
  },
  {
    files: { ...manifest({ prea: 'true', a: 'true' }), '.npmrc': 'ignore-scripts=true' },
    problem: 'the hook "prea" does not run',
    mend: 'rm .npmrc',
  },
  {
    files: {
      ...manifest({}),
      '../bin/pnpm': '#!/bin/sh',
      'pnpm-workspace.yaml': 'verifyDepsBeforeRun: install',
    },
    problem: 'does not follow verify-deps-before-run',
    mend: { 'pnpm-workspace.yaml': 'verifyDepsBeforeRun: false' },
  },
  {
    files: manifest({}, { packageManager: 'bun@1.0.0' }),
    problem: 'its package manager bun is not installed',
    mend: { '../bin/bun': '#!/bin/sh' },
  },
  {
    files: scripts(`a: { run: 'x', inputs: ['dist/*.js'] }`),
    problem: 'the input "dist/*.js" matches no file',
    mend: scripts(`a: { run: 'x', inputs: ['dist/*.js'] }, b: { run: 'x', outputs: ['dist'] }`),
  },
  {
    files: scripts(`ask: 'read a </dev/tty', b: 'true', c: { deps: ['ask', 'b'] }`),
    problem: 'it uses /dev/tty',
    mend: scripts(
      `ask: exec('read a </dev/tty', { flags: 'tty' }), b: 'true', c: { deps: ['ask', 'b'] }`,
    ),
  },
  {
    files: scripts(`a: () => { process.exitCode = 1; }, b: () => {}`),
    problem: 'its function sets process.exitCode',
    mend: scripts(`a: () => { process.exit(1); }, b: () => {}`),
  },
  {
    files: {
      ...scripts('', `extends: '../base.json',`),
      '../base.json': { scripts: {} },
      '../turbo.json': {},
    },
    problem: "turbo's cache does not notice a change to base.json",
    mend: { '../turbo.json': { globalDependencies: ['base.json'] } },
  },
  {
    files: {
      ...manifest({ a: 'true' }),
      ...scripts(`a: 'true'`),
      'nx.json': { plugins: ['@super-repo/cli/nx'] },
    },
    problem: "replace rune's Nx targets",
    mend: 'rune sync',
  },
  {
    files: {
      ...manifest({ b: 'rune b', w: 'npm run b -- -x --env qa' }),
      ...scripts(`b: 'x'`),
      '.env.qa': '',
    },
    problem: '"npm run b -- --env qa", rune takes the flag',
    mend: manifest({ b: 'rune b', w: 'npm run b -- -- -x --env qa' }),
  },
  ...['cd a && npm test && exit 1', 'rune gen && cat tests'].map((test) => ({
    files: { ...manifest({ test }), ...scripts(`test: 'cd a && npm test'`) },
    problem: 'is hidden',
    mend: 'rune sync',
  })),
  {
    files: manifest({ a: 'rune a' }),
    problem: 'there is no rune config: a',
    mend: scripts(`a: 'x'`),
  },
  {
    files: {
      ...manifest({}),
      ...scripts(''),
      'tsconfig.json': { compilerOptions: { outDir: 'dist' } },
    },
    problem: 'tsc will compile rune.config.ts too',
    mend: { 'tsconfig.json': { compilerOptions: { outDir: 'dist' }, exclude: ['rune.config.ts'] } },
  },
  {
    files: {
      ...manifest({}),
      ...scripts(''),
      'tsconfig.json': { compilerOptions: { outDir: 'dist' }, include: ['**/*'] },
    },
    problem: 'tsc will compile rune.config.ts too',
    mend: { 'tsconfig.json': { compilerOptions: { outDir: 'dist' }, include: ['src'] } },
  },
  {
    files: {
      ...manifest({ a: 'rune a', b: 'rune b', prea: 'x' }),
      ...scripts(`a: { deps: ['b'], run: 'x' }, b: 'x'`),
    },
    problem: '"prea" runs after the dependencies of "a" under rune, and before them',
    mend: manifest({ a: 'rune a', b: 'rune b' }),
  },
  {
    files: {
      ...manifest({ a: 'rune a' }),
      ...scripts(`a: 'x'`),
      '../turbo.json': { tasks: { a: { inputs: ['src/**'] } } },
    },
    problem: 'does not notice a change to rune.config.ts',
    mend: { '../turbo.json': { tasks: { a: { inputs: ['src/**', 'rune.config.ts'] } } } },
  },
  {
    files: {
      ...manifest({ a: 'rune a', b: 'rune b' }),
      ...scripts(`a: 'x', b: () => {}`),
      '../bin/pnpm': '#!/bin/sh',
      '../home/.local/share/pnpm/nodejs/18.0.0/bin/node': '',
      'pnpm-workspace.yaml': 'useNodeVersion: 18.0.0',
    },
    problem: 'a Node that is too old for rune',
    mend: 'rune sync --undo; : > pnpm-workspace.yaml',
  },
])('doctor finds: $problem', async ({ files, problem, mend }) => {
  const box = sandbox(files);
  expect(await box.json('rune doctor --json')).toMatchObject([
    { problem: expect.stringContaining(problem), fix: expect.stringMatching(/\w/) },
  ]);
  if (typeof mend === 'string') await box.out(mend);
  else box.write(mend);
  expect(await box.json('rune doctor --json')).toEqual([]);
});

test('doctor names a colon in the path', async () => {
  expect(await sandbox({ 'a:b/package.json': {} }).out('rune -w a:b doctor')).toContain(
    'the path has a ":"',
  );
});

test('list says which scripts of package.json are hidden', async () => {
  const box = sandbox(manifest({ a: 'echo a', b: 'echo b', c: 'echo c' }));
  await box.out('rune init');
  expect((await box.run('rune list')).stderr).not.toContain('hidden');
  box.write(manifest({ a: 'echo edited', b: 'echo b', c: 'rune -q c' }));
  expect((await box.run('rune list')).stderr).toContain('hidden by the config: a.');
  expect((await box.json('rune list --json')).map(({ hides }) => hides)).toEqual([
    'echo edited',
    undefined,
    undefined,
  ]);
});
