import { sandbox } from '@super-repo/testing';
import { expect, test } from 'vitest';

test('a finding points at its place and shows the fix', async () => {
  const box = sandbox();
  expect(await box.run("super czar validate 'Feat: add it'")).toMatchObject({
    code: 1,
    stderr:
      'error: the type "Feat" must be in lower case [type-case]\n   1 | Feat: add it\n     | ^^^^\nTry: feat: add it\n',
  });
  expect(await box.json("echo 'fix: It' | czar validate --json")).toMatchObject({
    valid: true,
    warnings: [{ rule: 'subject-case', line: 1, column: 6 }],
  });
  expect((await box.run("czar validate --strict 'fix: It'")).code).toBe(1);
  expect(await box.run('czar valdate x')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('Did you mean validate?'),
  });
  expect((await box.run('czar validate < /dev/zero')).stderr).toContain('limit of 5 MB');
});

test('a message file may be UTF-16', async () => {
  expect(
    (
      await sandbox({ m: Buffer.from('\ufefffix: é\r\n\r\n# note\r\n', 'utf16le') }).run(
        'czar validate --strict --file m',
      )
    ).code,
  ).toBe(0);
});

test('a message that is not ASCII is read where there is no git', async () => {
  const box = sandbox({ m: 'fix: café\n' });
  await box.out('mkdir ../only; ln -s $(command -v node) $(command -v czar) ../only');
  expect((await box.run('PATH=$PWD/../only; czar validate --file m')).code).toBe(0);
});

test('the config is merged, and its shortcuts are checked', async () => {
  const box = sandbox({
    'base.json': { scopes: ['api'], shortcuts: [{ key: 'd', label: 'Deps', message: 'nope' }] },
    'czar.config.ts':
      "import { defineConfig } from '@super-repo/cli/czar'; export default defineConfig({ extends: './base.json', shortcuts: [{ key: 'd', label: 'Deps', message: 'build: bump' }] })",
  });
  expect(await box.out('czar build -k d --scope api')).toBe('build(api): bump\n');
  expect((await box.run("czar validate 'fix(apo): x'")).stderr).toContain('Did you mean "api"?');
  expect((await box.run('czar -c base.json validate x')).stderr).toContain(
    'base.json: shortcuts "d": the header must',
  );
});

test('a range reports each bad commit, and is never a silent pass', async () => {
  const box = sandbox();
  const [first, bad] = ['fix: one', 'oops', 'fixup! x', 'fix: two'].map((message) =>
    box.commit('.', {}, message),
  );
  expect(await box.json(`czar validate --from ${first} --json`)).toMatchObject({
    valid: false,
    checked: 2,
    ignored: 1,
    commits: [{ commit: bad }],
  });
  expect((await box.run(`czar validate --from ${bad}`)).code).toBe(0);
  expect(await box.run('czar validate --from HEAD')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('has no commits'),
  });
  box.git('.', 'branch', 'old', first);
  box.git('..', 'clone', '-q', '--depth=1', '--no-single-branch', `file://${box.dir}`, 'shallow');
  for (const from of ['origin/old', 'HEAD~2']) {
    expect(await box.run(`czar validate --from ${from}`, { cwd: '../shallow' })).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('clone is shallow'),
    });
  }
});

test('an extension may be in capitals', async () => {
  const box = sandbox({
    'czar.config.JSON': { extends: './base.TS' },
    'base.TS': "const types: string[] = ['wip']; export default { types };",
  });
  await box.out("czar -c czar.config.JSON validate 'wip: x'");
});

test('strict and ignores hold for every command that checks a message', async () => {
  const box = sandbox({
    'czar.config.ts':
      "export default { strict: true, ignores: ['^WIP', /^Bump /g, (text) => text.includes('[bot]')] }",
  });
  box.commit('.', {});
  for (const command of ['validate', 'build -m'])
    expect((await box.run(`czar ${command} 'fix: Capital'`)).code).toBe(1);
  for (const text of ['Bump a', 'Bump b', 'x\n\nby [bot]']) box.commit('.', {}, text);
  expect(await box.json('czar validate --from HEAD~3 --json')).toMatchObject({ ignored: 3 });
  expect(await box.out("czar build -m 'WIP on it'")).toBe('WIP on it\n');
  box.write({ 'bad.json': { ignores: ['('] } });
  expect((await box.run('czar -c bad.json validate x')).stderr).toContain(
    'bad.json: ignores[0]: expected a regular expression',
  );
});
