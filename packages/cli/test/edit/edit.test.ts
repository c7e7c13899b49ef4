import { readFileSync } from 'node:fs';
import { sandbox } from '@super-repo/testing';
import { expect, test } from 'vitest';
import { A, cloned, outcome, sh } from '../stack';

const names = async (box) => (await box.json('super list --json')).map(({ name }) => name);

test('add clones a URL and links a checkout, from any folder', async () => {
  const box = sandbox();
  box.commit('../mine', {});
  box.git(
    '.',
    'config',
    '--global',
    `url.${box.remote('api')}.insteadOf`,
    'https://me:secret@example.test/team/api.git',
  );
  await box.out('super init');
  const output = await sh(
    box,
    '.',
    `super add https://me:secret@example.test/team/api.git --tag back,end
    mkdir sub; cd sub; super add ../../mine; super add ${box.remote('docs')} --name manual --into here --type reference`,
  );
  expect(box.read('super.config.ts')).toContain(`dependsOn: ['api'] },
    { name: 'api', url: 'https://example.test/team/api.git', tags: ['back', 'end'] },
    { name: 'mine', path: '../mine' },
    { name: 'manual', url: '${box.top}/remotes/docs.git', dir: 'sub/here', type: 'reference' },
  ],`);
  expect([box.read('.super/api/README.md'), box.read('sub/here/README.md')]).toEqual([
    '# api\n',
    '# docs\n',
  ]);
  expect(output).not.toContain('secret');
  expect((await box.run('super status')).code).toBe(0);
});

test.each([
  ['super add ../nowhere', 2, 'does not exist'],
  ['super add ../home', 2, 'is not the top of a git repo'],
  ['super add file:///nowhere/x.git', 1, 'super.config.json was not changed'],
  ['super add ../remotes/a.git', 1, 'already has a repo "a"'],
  ['super add .super/a --name again', 1, 'are one checkout'],
  ['super add ../remotes/a.git --name ../out', 2, 'name'],
  ['super add ../remotes/a.git --name b --branch nowhere', 1, 'was not changed'],
  ['super remove aa', 2, 'Did you mean'],
])('%s changes nothing', async (command, code, words) => {
  const box = await cloned({ a: {} });
  const before = box.read('super.config.json');
  expect(await box.run(command)).toMatchObject({ code, stderr: expect.stringContaining(words) });
  expect([box.read('super.config.json'), await box.out('ls .super')]).toEqual([
    before,
    '_state\na\n',
  ]);
});

test.each([
  "export default { repos: ['a'].map((name) => ({ name, url: '../remotes/a.git' })) };",
  "const repos = [{ name: 'a', url: '../remotes/a.git' }]; export default { repos, ...{ repos: [{ name: 'a', url: '../remotes/a.git' }] } };",
])('a config that computes its repos is left as it is: %s', async (text) => {
  const box = sandbox({ 'super.config.ts': text });
  box.remote('a');
  box.remote('b');
  expect(await box.run('super add ../remotes/b.git')).toMatchObject({
    code: 1,
    stdout: "{ name: 'b', url: '../remotes/b.git' },\n",
  });
  expect(await box.run('super remove a')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('Take "a" out'),
  });
  expect(box.read('super.config.ts')).toBe(text);
});

test('the file that package.json points to is edited, in its encoding, and never its base', async () => {
  const box = sandbox({
    'package.json': { super: { config: './config/stack.json' } },
    'config/base.json': { repos: [{ name: 'shared', url: 'x' }] },
    'config/stack.json': Buffer.from(
      '\ufeff{\r\n  // Ours\r\n  "extends": "./base.json"\r\n}\r\n',
      'utf16le',
    ),
  });
  box.commit('lib', {});
  await box.out('super add lib');
  expect(readFileSync(box.path('config/stack.json'), 'utf16le')).toBe(
    '\ufeff{\r\n  // Ours\r\n  "extends": "./base.json",\r\n  "repos": [\r\n    { "name": "lib", "path": "lib" }\r\n  ]\r\n}\r\n',
  );
  expect((await box.run('super remove shared')).stderr).toContain('listed in config/base.json');
  expect(await names(box)).toEqual(['shared', 'lib']);
});

test('remove keeps the checkout, says what is unsaved in it, and status mentions it', async () => {
  const box = await cloned({
    a: {},
    b: { dependsOn: ['a'] },
    far: { dir: '../far' },
    'team/c': {},
  });
  await sh(
    box,
    A,
    `git switch -qc side; git commit -q --allow-empty -m wip; git switch -q main
    echo 1 >> README.md; git stash -q; echo 2 >> README.md; touch new`,
  );
  expect(await box.out('super remove a')).toBe(
    'Removed a from super.config.json, and from the dependsOn of b.\nIts checkout stays: .super/a\nUnsaved there: 1 changed file, 1 untracked file, 1 unpushed commit, 1 stashed change.\n',
  );
  expect(await box.json('super remove team/c --json')).toMatchObject({ unsaved: [] });
  box.write({
    'super.config.json': { repos: [JSON.parse(box.read('super.config.json')).repos[0]] },
  });
  expect(await box.run('super status')).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('no longer in the config: ../far, .super/a, .super/team/c.'),
  });
  expect([await names(box), box.exists(`${A}/new`)]).toEqual([['b'], true]);
});

test('remove finds what is unsaved in tags, worktrees, submodules and inner repos', async () => {
  const box = await cloned({ a: {}, inner: { dir: `${A}/inner` } });
  await sh(
    box,
    A,
    `git submodule -q add ${box.remote('sub')} sub; git commit -qm add; git push -q
    git switch -q --detach; git commit -q --allow-empty -m tagged; git tag v1; git switch -q main
    git worktree add -q --detach ../../../tree
    cd sub; git switch -qc work; git commit -q --allow-empty -m precious; git switch -q main`,
  );
  expect((await box.json('super remove a --json')).unsaved).toEqual([
    '1 unpushed commit',
    '1 other worktree',
    '1 unpushed commit in sub',
    'the checkout of inner',
  ]);
  expect((await box.run('super status')).stderr).toBe('');
  expect((await box.run('super add ../remotes/sub.git --name a')).stderr).toContain(
    'holds something other',
  );
  expect((await box.run('super add ../remotes/a.git')).code).toBe(0);
});

test("a scan passes over the project's submodules, and hides its clones from git", async () => {
  const box = sandbox();
  box.commit('.', {});
  box.remote('deep');
  await sh(
    box,
    '.',
    `git submodule -q add ${box.remote('sub')} sub; git commit -qm add
    git clone -q ../remotes/deep.git a/b/c/deep; git -C a/b/c/deep remote set-url origin ../../../../../remotes/deep.git
    super init --scan . --urls`,
  );
  expect(box.git('.', 'status', '--porcelain')).toBe('?? .gitignore\n?? super.config.ts');
  expect(await outcome(box, 'super pull')).toBe('0 deep:up-to-date');
});

test('a scan with --urls gives a config from which a colleague gets the same folders', async () => {
  const box = sandbox();
  for (const [name, place] of [
    ['api', 'api'],
    ['inner', 'api/plugins/inner'],
    ['far', '../disk/far'],
  ])
    box.git('.', 'clone', '-q', box.remote(name), place);
  box.commit('local', {});
  await box.out('ln -s ../disk linked; ln -s . loop; ln -s api alias; ln -s nowhere broken');
  expect((await box.json('super init --scan . --json')).repos.map(({ path }) => path)).toEqual([
    'api',
    'linked/far',
    'local',
  ]);
  const { stderr } = await box.run('super init --scan . --urls --force');
  expect(stderr).toContain('local has no origin');
  expect(await outcome(box, 'super pull')).toMatch(
    /api:up-to-date inner:up-to-date far:up-to-date local:/,
  );
  box.write({ '../colleague/super.config.ts': box.read('super.config.ts') });
  await box.out('super remove local && super pull', { cwd: '../colleague' });
  expect(
    await box.out('cat api/plugins/inner/README.md linked/far/README.md', { cwd: '../colleague' }),
  ).toBe('# inner\n# far\n');
});

test('a scan records no password', async () => {
  const box = sandbox();
  box.commit('api', {});
  box.git('api', 'remote', 'add', 'origin', 'https://me:secret@example.test/api.git');
  await box.out('super init --scan . --urls');
  expect(box.read('super.config.ts')).toContain(
    "{ name: 'api', url: 'https://example.test/api.git', dir: 'api' }",
  );
});
