import { CHECKOUT, sandbox } from '@super-repo/testing';
import { expect, test } from 'vitest';
import { project } from '../project';
import { managed, runWith } from '../sync/managers';

const WHO = { scripts: { who: `echo "\${npm_config_user_agent%% *} \${npm_execpath##*/}"` } };

test.each([
  { files: {}, who: /^npm\/\d\S+ npm-cli.js/ },
  { files: { 'yarn.lock': '' }, who: /^yarn\/\? yarn\n/ },
  { files: { 'bun.lock': '', 'package-lock.json': '' }, who: /^bun\/\? bun\n/ },
  { files: { 'package-lock.json': '' }, pin: 'pnpm@9.1.0+sha512.ab', who: /^pnpm\/9.1.0 pnpm\n/ },
  { files: { '../pnpm-workspace.yaml': '' }, who: /^pnpm\// },
  { files: { '../package.json': { packageManager: 'yarn@4.0.0' } }, who: /^yarn\/4.0.0 / },
  { files: { '../package.json': {}, '../yarn.lock': '', '.git/HEAD': '' }, who: /^npm\// },
])('the package manager is found, and not started: $files $pin', async ({ files, pin, who }) => {
  const trap = '#!/bin/sh\ntouch started';
  const box = sandbox({
    'package.json': { ...WHO, packageManager: pin },
    ...Object.fromEntries(['pnpm', 'yarn', 'bun'].map((name) => [`../bin/${name}`, trap])),
    ...files,
  });
  expect(await box.out('rune who')).toMatch(who);
  expect(box.exists('started')).toBe(false);
});

test("the project's own package manager wins over the one that started rune, except in a proxy", async () => {
  const box = managed('pnpm', {
    'package.json': { scripts: { who: 'rune who', outer: 'rune who' } },
    'rune.config.json': WHO,
  });
  expect(await box.out(runWith('npm', 'outer'))).toMatch(/^pnpm\/10\S+ pnpm.cjs/);
  expect(await box.out(runWith('npm', 'who'))).toMatch(/^npm\/\S+ npm-cli.js/);
});

test('a pnpm that is installed in the project is found behind its wrapper, and runs', async () => {
  const box = sandbox({
    'package.json': { scripts: { a: 'echo a', b: 'node "$npm_execpath" --silent run a' } },
    'pnpm-lock.yaml': '',
  });
  expect(await box.out(`PATH=${CHECKOUT}/node_modules/.bin:$PATH ../bin/rune b`)).toBe('a\n');
});

test('a root script that runs its own name in every package runs each once', async () => {
  const box = managed('pnpm', {
    'package.json': { scripts: { b: 'pnpm -r run b' } },
    'pnpm-workspace.yaml': 'packages: [a]\nincludeWorkspaceRoot: true\n',
    'a/package.json': { name: 'a', scripts: { b: 'echo ran >> ../log' } },
  });
  await box.out('rune b && rune init && rune sync && rune b && pnpm b');
  expect(box.read('log')).toBe('ran\n'.repeat(3));
});

test('the rune config wins over the settings, through a proxy too', async () => {
  const box = project(
    `a: 'echo "$0 $NODE_OPTIONS"', prea: 'echo pre'`,
    `shell: 'sh', env: { NODE_OPTIONS: '--no-deprecation' },`,
    {
      'package.json': { scripts: { a: 'rune a' } },
      '.npmrc': 'script-shell=bash\nnode-options=--no-warnings\nignore-scripts=true',
    },
  );
  for (const command of ['rune a', runWith('npm', 'a')])
    expect(await box.out(command), command).toBe('pre\nsh --no-deprecation\n');
});

test('a hook that a setting turns off is named', async () => {
  const box = sandbox({
    'package.json': { scripts: { prea: 'echo pre', a: 'echo a' } },
    '.npmrc': 'ignore-scripts=true',
  });
  expect(await box.run('rune a')).toMatchObject({
    stdout: 'a\n',
    stderr: expect.stringContaining('prea is left out: ignore-scripts is set in .npmrc'),
  });
});

test('secrets and the registry stay out of the variables', async () => {
  const box = project(`a: 'env'`, '', {
    '.npmrc':
      '//127.0.0.1/:_authToken=hunter2\n_auth=hunter2\nregistry=http://127.0.0.1:1/hunter2\nown-key=1',
  });
  const variables = await box.out('rune a');
  expect(variables).toContain('npm_config_own_key=1');
  expect(variables).not.toContain('hunter2');
});

test('the Node that pnpm has downloaded for the project is used', async () => {
  const box = managed('pnpm', {
    'package.json': { scripts: { v: 'node -v' } },
    'pnpm-workspace.yaml': 'useNodeVersion: 18.0.0\n',
    // pnpm looks no further if the download is there, and must never look beyond this machine.
    '.npmrc': 'node-mirror:release=http://127.0.0.1:1/',
  });
  expect((await box.run('rune v')).stderr).toContain('pnpm has not downloaded the Node');
  box.write({ '../home/.local/share/pnpm/nodejs/18.0.0/bin/node': '#!/bin/sh\necho pinned' });
  for (const command of [runWith('pnpm', 'v'), 'rune v'])
    expect(await box.out(command), command).toBe('pinned\n');
});

test('a broken pnpm-workspace.yaml is named with its line', async () => {
  const box = project(`a: 'true'`, '', { 'pnpm-workspace.yaml': 'a: 1\nscriptShell: [bash\n' });
  expect(await box.run('rune a')).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/pnpm-workspace.yaml:\d: not valid YAML/),
  });
});

test('installed commands run in a folder with a colon, and otherwise the colon is named', async () => {
  const box = sandbox({
    'app:443/package.json': { scripts: { a: 'tool', b: 'cd / && tool' } },
    'app:443/node_modules/.bin/tool': '#!/bin/sh\necho ran',
  });
  expect(await box.out('rune -w app:443 a')).toBe('ran\n');
  expect((await box.run('rune -w app:443 b')).stderr).toContain('app:443: the path has a ":"');
});

test('arguments are not run after an empty command, or lost to an absent script', async () => {
  const box = project(`empty: '', ok: 'echo', both: serial('ok', '?absent')`);
  expect(await box.out('rune empty echo ran; rune both word')).toBe('word\n');
});

test('"rune help" shows the help, unless a script has that name', async () => {
  const box = project(`a: 'true'`);
  expect(await box.out('rune help')).toBe(await box.out('rune --help'));
  expect(await box.out('rune help sync')).toBe(await box.out('rune sync --help'));
  expect(await project(`help: 'echo mine'`).out('rune help')).toBe('mine\n');
});

test.each([
  'ignore-scripts=0',
  'ignore-scripts=1',
  Buffer.concat([Buffer.from('fund=false\n'), Buffer.from('ignore-scripts=true\r\n', 'utf16le')]),
])('an .npmrc that holds %j has the same effect as under npm', async (text) => {
  const scripts = { prea: 'echo pre', a: 'echo a' };
  const box = sandbox({ 'package.json': { scripts }, '.npmrc': text });
  expect(await box.out('rune a')).toBe(await box.out('npm run --silent a'));
});
