import { sandbox } from '@super-repo/testing';
import { expect, test } from 'vitest';
import { project } from '../project';

test('files are ordinary scripts, and the config wins', async () => {
  const box = project(
    `all: { deps: ['dev:start'] }, same: 'echo config', doctor: 'echo mine'`,
    `scriptDirs: ['scripts'], env: { A: 1 },`,
    {
      'scripts/dev/start.sh': '#!/bin/sh\n# Start it\necho $A$B "$@"',
      'scripts/same.sh': 'echo file',
      '.env.x': 'B=2',
    },
  );
  expect(await box.out('rune all; rune dev start -e x y; rune same; rune doctor')).toBe(
    '1\n12 y\nconfig\nmine\n',
  );
  expect(await box.json('rune list --json')).toContainEqual(
    expect.objectContaining({ name: 'dev:start', description: 'Start it', source: 'folder' }),
  );
});

test('doctor names each problem with its fix', async () => {
  const box = project(`same: 'x', bad: { deps: ['nope'] }`, `scriptDirs: ['s', 'missing'],`, {
    'package.json': { scripts: { gone: 'rune gone' } },
    's/same.sh': '#!/bin/sh\r\n',
    's/exotic': '#!/usr/bin/env -S no-such-thing -x',
    's/plain': 'echo',
    's/bare.js': '',
  });
  const { code, stdout } = await box.run('rune doctor');
  expect(code).toBe(1);
  for (const text of [
    'bad -> nope',
    'missing: the folder',
    'CRLF',
    "shadowed by the config's",
    'no-such-thing is not installed',
    'plain: it has no shebang',
    'chmod +x s/bare.js',
    'Run: rune sync',
  ]) {
    expect(stdout).toContain(text);
  }
  expect(
    await sandbox({ 'rune.config.json': { script: {} } }).json('rune doctor --json'),
  ).toMatchObject([{ level: 'error' }]);
});

test('create never overwrites, hides or leaves the folder', async () => {
  const box = project('', `scriptDirs: ['s'],`);
  await box.out('rune create s/a/b.sh && rune a b && rune doctor');
  for (const path of ['a/b.sh', 'a/b.py', '../x.sh', 'list.sh', 'x.exe'])
    expect((await box.run(`rune create ${path}`)).code).toBeGreaterThan(0);
  expect(await box.out('find . -name "*.sh" -o -name "*.py"')).toBe('./s/a/b.sh\n');
});

test('a mistyped file of a folder is named in full', async () => {
  const box = project('', `scriptDirs: ['s'],`, { 's/dev/start.sh': 'true' });
  expect((await box.run('rune dev strat')).stderr).toMatch(/no script "dev:strat".*"dev:start"/s);
});
