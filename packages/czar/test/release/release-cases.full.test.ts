import { expect, test } from 'vitest';
import { hook, RELEASE, REMOTE, released, remoteTags, stateOf, subjects } from './world';

test('an edit that is made while it asks is not released', async () => {
  const box = released();
  const run = await box.terminal('czar release');
  await run.waitFor('Release?');
  box.write({ 'index.js': 'mine' });
  run.type('y');
  expect(await run.done).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('index.js has changed since the plan'),
  });
  expect([box.read('index.js'), remoteTags(box)]).toEqual(['mine', ['v1.0.0']]);
});

test('--no-push stops after the tag, and later releases push what is missing', async () => {
  const box = released();
  await box.out(
    `${RELEASE} --no-push; git commit -q --allow-empty -m 'fix: x'; ${RELEASE} --no-push`,
  );
  expect(remoteTags(box)).toEqual(['v1.0.0']);
  await box.out(RELEASE);
  expect([remoteTags(box), subjects(box)[0]]).toEqual([
    ['v1.0.0', 'v1.1.0', 'v1.1.1'],
    'chore(release): 1.1.1',
  ]);
});

const THEIRS = 'cd ../elsewhere/app';
test.each([
  { name: 'an edit', setup: 'echo x > index.js', words: 'uncommitted changes: index.js' },
  { name: 'an untracked file', setup: 'touch notes', words: 'uncommitted changes: notes' },
  {
    name: 'a hidden edit',
    setup: 'git update-index --skip-worktree index.js; echo x > index.js',
    words: 'hidden from git',
  },
  { name: 'another branch', setup: 'git switch -qc topic', words: 'It is on topic' },
  { name: 'a detached HEAD', setup: 'git switch -q --detach', words: 'detached' },
  {
    name: 'a remote that is ahead',
    setup: `${THEIRS}; git commit -q --allow-empty -m x; git push -q ../${REMOTE} main`,
    words: 'has commits that are not here',
  },
  {
    name: 'a tag on another branch',
    setup: 'git tag v1.1.0 $(git commit-tree -m x HEAD^{tree})',
    words: 'v1.1.0 exists already',
  },
  {
    name: 'a tag on the remote',
    setup: `${THEIRS}; git commit -q --allow-empty -m x; git push -q ../${REMOTE} HEAD:refs/tags/v1.1.0`,
    words: 'remote has the tag v1.1.0',
  },
  {
    name: 'tags that were not fetched',
    setup: 'git push -q origin HEAD:refs/tags/v1.5.0',
    words: 'tags that are not here: v1.5.0',
  },
  { name: 'a shallow clone', setup: 'git rev-parse v1.0.0 > .git/shallow', words: 'shallow' },
  { name: 'no remote', setup: 'git remote remove origin', words: '--no-push' },
  {
    name: 'a changelog that is a link out of the repo',
    setup: 'touch ../log; ln -s ../log CHANGELOG.md; git add .; git commit -qm x',
    words: 'outside the repo',
  },
  {
    name: 'an ignored changelog',
    setup: 'echo CHANGELOG.md > .git/info/exclude',
    words: 'git ignores it',
  },
  {
    name: 'a changelog in a legacy encoding',
    setup: "printf '\\351' > CHANGELOG.md; git add .; git commit -qm x",
    words: 'encoding',
  },
])('$name is refused, and nothing is changed', async ({ setup, words }) => {
  const box = released();
  await box.out(`set -e; ${setup}`);
  const before = stateOf(box);
  expect(await box.run(RELEASE)).toMatchObject({ code: 1, stderr: expect.stringContaining(words) });
  expect(stateOf(box)).toEqual(before);
});

test('the config sets the tag, the changelog, the branch and the message, and prepare sets other files', async () => {
  const release = {
    tag: 'app/{version}',
    changelog: 'docs/NEWS.md',
    branches: ['rel/*'],
    message: 'build: ship {version}',
    prepare: 'echo "$CZAR_VERSION" > VERSION; rm old',
  };
  const box = released({ 'czar.config.json': { release }, old: '' });
  await box.out(`git tag app/0.4.0 v1.0.0; git switch -qc rel/0; czar hook install; ${RELEASE}`);
  expect(box.git(REMOTE, 'log', '-1', '--format=%s', '--name-status', 'app/0.4.1')).toBe(
    'build: ship 0.4.1\n\nA\tVERSION\nA\tdocs/NEWS.md\nD\told',
  );
  expect([box.read('VERSION'), subjects(box, 'rel/0')[0]]).toEqual([
    '0.4.1\n',
    'build: ship 0.4.1',
  ]);
});

test.each([
  {
    name: 'prepare',
    files: {
      'czar.config.json': {
        release: { prepare: 'echo x > index.js; touch new; echo broken; exit 3' },
      },
    },
  },
  { name: 'a hook', local: { '.git/hooks/pre-commit': hook('echo broken; exit 1') } },
])(
  'if $name fails, its words are shown and the edits are undone',
  async ({ files, local = {} }) => {
    const box = released({ 'package.json': { version: '1.0.0' }, ...files }).write(local);
    const before = stateOf(box);
    expect(await box.run(RELEASE)).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/broken.*Nothing was released/s),
    });
    expect(stateOf(box)).toEqual(before);
  },
);

test('a key that prepare leaves behind is not committed', async () => {
  const box = released({ 'czar.config.json': { release: { prepare: 'echo A=1 > .env' } } });
  expect([(await box.run(RELEASE)).code, remoteTags(box)]).toEqual([1, ['v1.0.0']]);
});

test("a fork's release goes where its branch is pushed", async () => {
  const box = released();
  await box.out(
    `git clone -q --bare ${REMOTE} ../fork.git; git remote add fork ../fork.git; git config remote.pushDefault fork; ${RELEASE}`,
  );
  expect([box.git('../fork.git', 'tag'), remoteTags(box)]).toEqual(['v1.0.0\nv1.1.0', ['v1.0.0']]);
});

test.each(['true', 'false'])(
  'if the branch is protected, the tag does not go either (atomic: %s)',
  async (atomic) => {
    const box = released().write({
      [`${REMOTE}/hooks/update`]: hook('[ "$1" != refs/heads/main ] || [ -e ../open ]'),
    });
    box.git(REMOTE, 'config', 'receive.advertiseAtomic', atomic);
    expect([(await box.run(RELEASE)).code, remoteTags(box)]).toEqual([1, ['v1.0.0']]);
    await box.out(`touch ../remotes/open; ${RELEASE}`);
    expect([subjects(box), remoteTags(box)]).toEqual([
      ['chore(release): 1.1.0', 'feat: add paging'],
      ['v1.0.0', 'v1.1.0'],
    ]);
  },
);

test('a hook that prints what git says without --atomic gets no second push', async () => {
  const words = 'fatal: the receiving end does not support --atomic push';
  const box = released().write({
    '.git/hooks/pre-push': hook(`[ ! -e ../once ] || exit 0; touch ../once; echo ${words}; exit 1`),
  });
  expect(await box.json(`${RELEASE} --json`)).toMatchObject({
    status: 'failed',
    code: 'PUSH_REJECTED',
  });
  expect(remoteTags(box)).toEqual(['v1.0.0']);
});

test('--abandon takes back a commit and a tag that were never pushed', async () => {
  const box = released().write({ '.git/hooks/pre-push': hook('exit 1') });
  const before = stateOf(box);
  await box.run(RELEASE);
  expect((await box.run(`${RELEASE} --as 5.0.0`)).stderr).toContain('--abandon');
  await box.out(`${RELEASE} --abandon`);
  expect(stateOf(box)).toEqual(before);
});

test.each(['--rebase', '--no-rebase --no-edit'])(
  'a push that a colleague overtook is finished after git pull %s',
  async (flags) => {
    const overtake = `rm "$0"; unset GIT_DIR; ${THEIRS}; git commit -q --allow-empty -m 'docs: theirs'; git push -q ../${REMOTE} main`;
    const box = released().write({
      '.git/hooks/pre-commit': hook(`unset GIT_INDEX_FILE; ${overtake}`),
    });
    expect([(await box.run(RELEASE)).code, (await box.run(RELEASE)).stderr]).toEqual([
      1,
      expect.stringContaining('git pull'),
    ]);
    await box.out(`git pull -q ${flags}; ${RELEASE}`);
    expect(
      subjects(box)
        .filter((subject) => !subject.startsWith('Merge'))
        .sort(),
    ).toEqual(['chore(release): 1.1.0', 'docs: theirs', 'feat: add paging']);
    expect(box.git(REMOTE, 'tag', '--merged', 'main')).toBe('v1.0.0\nv1.1.0');
    expect(box.read('CHANGELOG.md').match(/^## /gm)).toHaveLength(1);
  },
);

/** Kills a release while `puppet stop` runs in it. */
async function killed(box) {
  const { puppets } = box;
  const run = box.start(RELEASE, { env: { STOP: 'puppet stop mortal' } });
  const puppet = await puppets.next('stop');
  expect((await box.run(RELEASE)).stderr).toContain('is at work');
  run.kill('SIGKILL');
  await run.done;
  return puppet;
}

test('an edit that is made after a kill in prepare is kept, and is not released', async () => {
  const box = released({
    'czar.config.json': { release: { prepare: 'echo "$CZAR_VERSION" >> VERSION; $STOP' } },
  });
  const puppet = await killed(box);
  const before = stateOf(box.write({ 'index.js': 'mine' }));
  expect([await box.out('czar release --dry-run'), stateOf(box)]).toEqual([
    expect.stringContaining('1.1.0'),
    before,
  ]);
  const asked = await box.terminal('czar release');
  await asked.waitFor('Undo the changes to');
  asked.type('n');
  expect([(await asked.done).code, stateOf(box)]).toEqual([1, before]);
  await puppet.gone;
  // The edit comes back even though the run that undid it fails.
  await box.run(RELEASE, { env: { STOP: 'false' } });
  await box.out(RELEASE);
  expect({
    mine: box.read('index.js'),
    released: box.git(REMOTE, 'show', 'v1.1.0:index.js', 'v1.1.0:VERSION'),
  }).toEqual({ mine: 'mine', released: 'feature1.1.0' });
});

test('an edit after a kill in prepare is kept, though its file name is not UTF-8', async () => {
  const box = released({ 'czar.config.json': { release: { prepare: '$STOP' } } });
  const name = `"$(printf 'caf\\351')"`;
  await box.out(`printf old > ${name}; git add -A; git commit -qm 'fix: add it'; git push -q`);
  await killed(box);
  await box.out(`printf mine > ${name}; ${RELEASE}`);
  expect(await box.out(`cat ${name}`)).toBe('mine');
  expect(await box.out(`cat .git/super-repo-undone/*/${name}`)).toBe('mine');
});

test("a folder that takes a file's place after a kill in prepare comes back as it was", async () => {
  const box = released({ 'czar.config.json': { release: { prepare: '$STOP' } } });
  await killed(box);
  await box.out(`rm index.js; mkdir index.js; printf mine > index.js/notes; ${RELEASE}`);
  expect(await box.out('grep -r . index.js')).toBe('index.js/notes:mine\n');
});

test('an edit that is made after a kill in a hook stops the release, and stays', async () => {
  const box = released().write({ '.git/hooks/pre-commit': hook('$STOP') });
  await killed(box);
  box.write({ 'index.js': 'mine', 'CHANGELOG.md': 'my notes' });
  expect((await box.run(RELEASE)).stderr).toContain('uncommitted changes: index.js.');
  expect([
    box.read('index.js'),
    await box.out('cat .git/super-repo-undone/*/CHANGELOG.md'),
  ]).toEqual(['mine', 'my notes']);
});

test('a commit after a kill is counted, and the half-made edits are still undone', async () => {
  const box = released().write({ '.git/hooks/pre-commit': hook('$STOP') });
  await killed(box);
  await box.out(`echo 2 > index.js; git commit -qm 'fix: mine' index.js; ${RELEASE}`);
  expect(box.git(REMOTE, 'show', 'v1.1.0:CHANGELOG.md')).toMatch(
    /^# Changelog\n\n## 1\.1\.0.*add paging.*mine[^#]*$/s,
  );
});

test("a tag of czar's that a rebase has left behind gets advice that works", async () => {
  const box = released();
  await box.out(`${RELEASE} --no-push`);
  box.remote('app', { theirs: '' });
  expect((await box.run(RELEASE)).stderr).toContain('"git pull --no-rebase"');
  expect((await box.run(`git pull -q --rebase; ${RELEASE}`)).stderr).toContain(
    '"git tag -d v1.1.0"',
  );
  await box.out(`git tag -d v1.1.0; git reset -q --hard HEAD^; ${RELEASE}`);
  expect(remoteTags(box)).toEqual(['v1.0.0', 'v1.1.0']);
});

test('a tag that should be signed is not pushed without its signature', async () => {
  const box = released();
  const settings = ['tag.gpgsign true', 'gpg.format ssh', 'user.signingkey absent'];
  await box.out(settings.map((each) => `git config ${each}`).join(';'));
  expect([(await box.run(RELEASE)).code, remoteTags(box)]).toEqual([1, ['v1.0.0']]);
});

const WORKSPACE = {
  'package.json': { private: true, workspaces: ['p/*'] },
  'p/a/package.json': { name: 'a', version: '1.0.0' },
};

test("a member's own higher version is not lowered unasked", async () => {
  const box = released({ ...WORKSPACE, 'p/b/package.json': { name: 'b', version: '7.3.0' } });
  expect(await box.run(RELEASE)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('b is at 7.3.0'),
  });
  await box.out(`${RELEASE} --as 8.0.0`);
});

test('a member in a submodule is left alone', async () => {
  const box = released(WORKSPACE);
  box.git(
    '.',
    'submodule',
    '-q',
    'add',
    box.remote('sub', { 'package.json': { name: 's', version: '1.0.0' } }),
    'p/s',
  );
  box.commit('.', {});
  await box.out(RELEASE);
  expect([stateOf(box).status, JSON.parse(box.read('p/a/package.json')).version]).toEqual([
    '',
    '1.1.0',
  ]);
});

test('a version in another language that nothing would set is pointed out', async () => {
  const box = released({ 'Cargo.toml': '[package]\nversion = "1.0.0"\n' });
  expect((await box.run('czar release --dry-run')).stderr).toContain('Cargo.toml stays at 1.0.0');
});

test('the notes go into a changelog that is spelt in another case', async () => {
  const box = released({ 'package.json': { version: '1.0.0' }, 'changelog.md': '## 1.0.0\n' });
  await box.out(RELEASE);
  expect(box.git('.', 'show', '--name-status', '--format=')).toBe(
    'M\tchangelog.md\nM\tpackage.json',
  );
});

test('a package that has had versions of its own is named before it jumps', async () => {
  const box = released({
    'package.json': { private: true, workspaces: ['a', 'b'] },
    'a/package.json': { name: 'a', version: '1.0.0' },
    'b/package.json': { name: 'b', version: '0.3.0' },
  });
  expect((await box.json('czar release --dry-run --json')).warnings).toEqual([
    'b goes from 0.3.0 to 1.1.0, since all public packages of a repo get one version.',
  ]);
});

test('a first release is refused if its version has a tag of another form', async () => {
  const box = released();
  await box.out('git tag 1.0.0 v1.0.0; git tag -d v1.0.0; git push -q origin :v1.0.0');
  await box.out('git tag -m later cli@3.0.0');
  const before = stateOf(box);
  expect(await box.run(RELEASE)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('set release.tag to "{version}"'),
  });
  expect(stateOf(box)).toEqual(before);
});

test.each([
  { text: 'catalog:\r  a: ^1.0.0\r', moved: 'catalog:\r  a: ^2.0.0\r' },
  { text: 'catalog:\n  a: &v ^1.0.0\n  z: *v\n', error: 'pnpm-workspace.yaml:4: ' },
])(
  'a catalog that is saved as $text is moved alone, or refused',
  async ({ text, moved, error }) => {
    const start = 'packages: [a, b]\nlinkWorkspacePackages: true\n'.replace(/\n/g, text[8]);
    const box = released({
      'package.json': { private: true },
      'pnpm-workspace.yaml': start + text,
      'a/package.json': { name: 'a', version: '1.0.0' },
      'b/package.json': { name: 'b', version: '1.0.0', dependencies: { a: 'catalog:' } },
    });
    expect(await box.run(`${RELEASE} --as 2.0.0`)).toMatchObject(
      error ? { code: 1, stderr: expect.stringContaining(error) } : { code: 0 },
    );
    expect(box.read('pnpm-workspace.yaml')).toBe(start + (moved ?? text));
  },
);
