import { sandbox } from '@super-repo/testing';
import { expect, test } from 'vitest';

/** A repo with this history. A step that starts with "v" and a digit is a tag. */
function history(steps, files = {}) {
  const box = sandbox(files);
  for (const step of steps)
    /^v\d/.test(step) ? box.git('.', 'tag', step) : box.commit('.', {}, step);
  return box;
}
const next = async (box, flags = '') => (await box.out(`czar next ${flags}`)).trim();
const outline = async (box, flags = '') =>
  (await box.out(`czar changelog ${flags}`)).match(/(?<=^## )\S+|(?<=^- )\w+/gm).join(' ');

test('only the version goes to stdout, and nothing if there is none', async () => {
  const box = history(['feat: a', 'v1.2.0', 'docs: b', 'wip']);
  expect(await box.run('czar next')).toMatchObject({
    code: 0,
    stdout: '',
    stderr: 'Passed over 1 commit that is not conventional.\n',
  });
  const commit = box.commit('.', {}, 'feat: c');
  expect(await box.out('mkdir sub; cd sub; czar next')).toBe('1.3.0\n');
  expect(await box.json('czar next --json')).toMatchObject({
    current: '1.2.0',
    from: 'v1.2.0',
    version: '1.3.0',
    tag: 'v1.3.0',
    reasons: [{ commit, header: 'feat: c', bump: 'minor' }],
    unconventional: [{ header: 'wip' }],
  });
});

test('an older commit that is merged after a tag is unreleased', async () => {
  const box = history(['fix: start']);
  await box.out(`set -e; git switch -qc side
    GIT_COMMITTER_DATE='2001-01-01 00:00' git commit -q --allow-empty --date 2001-01-01 -m 'feat: old'
    git switch -q main; git commit -q --allow-empty -m 'fix: new'; git tag v1.0.0; git merge -q --no-edit side`);
  expect([await next(box), await outline(box, '--all')]).toEqual([
    '1.1.0',
    '1.1.0 old 1.0.0 new start',
  ]);
});

test('a tag counts only if it is an ancestor, and a merged older line does not lower the version', async () => {
  const box = history(['fix: a', 'v1.0.0', 'feat!: b', 'v2.0.0']);
  await box.out('git switch -qc old v1.0.0');
  box.commit('.', {}, 'fix: c');
  expect(await next(box)).toBe('1.0.1');
  await box.out('git tag -am x v1.0.1; git switch -q main; git merge -q --no-edit old');
  expect(await next(box)).toBe('2.0.1');
});

test('the last tag counts, even if an earlier one was higher', async () => {
  expect(await next(history(['fix: a', 'v2020.1.1', 'fix: b', 'v1.0.0', 'fix: c']))).toBe('1.0.1');
});

test("a feature that git has reverted gives no bump and no entry, and a released one's revert is a patch", async () => {
  const box = history(['fix: a']);
  box.commit('.', { old: '1' }, 'feat: same');
  box.git('.', 'tag', 'v1.0.0');
  box.commit('.', { new: '1' }, 'feat: same');
  await box.out('git revert --no-edit HEAD');
  expect([await next(box), await box.out('czar changelog')]).toEqual(['', '']);
  await box.out('git reset -q --hard HEAD^; git revert --no-edit v1.0.0');
  expect([await next(box), await outline(box)]).toEqual(['1.1.0', '1.1.0 same feat']);
});

test('a stable release after an alpha is counted, and its notes are written, from the last stable tag', async () => {
  const box = history(['fix: a', 'v2.1.0', 'feat: b', 'v2.2.0-alpha.0', 'fix: c']);
  expect({
    stable: await outline(box),
    alpha: await outline(box, '--pre alpha'),
    tagged: await outline(box, '--to v2.2.0-alpha.0'),
  }).toEqual({
    stable: '2.2.0 b c',
    alpha: '2.2.0-alpha.1 c',
    tagged: '2.2.0-alpha.0 b',
  });
});

test('a breaking change after 2.2.0-rc.0 gives 3.0.0-rc.0', async () => {
  expect(
    await next(history(['fix: a', 'v2.1.0', 'feat: b', 'v2.2.0-rc.0', 'fix!: c']), '--pre rc'),
  ).toBe('3.0.0-rc.0');
});

test('--from, --to and --all choose the releases', async () => {
  const box = history([
    'fix: a',
    'v1.0.0',
    'feat: b',
    'v1.1.0-rc.0',
    'fix: c',
    'v1.1.0',
    'fix: d',
    'v1.1.1',
    'fix: e',
  ]);
  expect({
    from: await next(box, '--from v1.0.0'),
    to: await next(box, '--to v1.1.0^'),
    atTag: await next(box, '--to v1.1.1'),
    one: await outline(box, '--to v1.1.0'),
    between: await outline(box, '--from v1.0.0 --to v1.1.1'),
    all: await outline(box, '--all'),
  }).toEqual({
    from: '1.1.0',
    to: '1.1.0',
    atTag: '',
    one: '1.1.0 b c',
    between: '1.1.1 d 1.1.0 b c',
    all: '1.1.2 e 1.1.1 d 1.1.0 b c 1.0.0 a',
  });
  expect(await box.run('czar next --from 1.0.0')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('v1.0.0'),
  });
});

test.each([
  { 'package.json': { version: '3.1.0' } },
  {
    'package.json': { private: true, version: '0.0.0', workspaces: ['a'] },
    'a/package.json': { name: 'a', version: '3.1.0' },
  },
  {
    'Cargo.toml':
      '[dependencies.x]\nversion = "9.0.0"\n[package]\r\nname = "a"\r\nversion = "3.1.0"\r\n',
  },
  { 'pyproject.toml': "[project]\nversion = '3.1.0'\n" },
])("with no tag, the version is the manifest's: %j", async (files) => {
  expect(await next(history(['feat!: a'], files))).toBe('3.1.0');
});

test('tags of another form are pointed out, and count once the config names it', async () => {
  const box = history(['fix: a']);
  await box.out("git tag app@1.2.0; git commit -q --allow-empty -m 'docs: b'");
  expect((await box.run('czar next')).stderr).toContain('set release.tag to "app@{version}"');
  box.write({
    'base.json': { release: { tag: 'app@{version}', types: { docs: { bump: 'minor' } } } },
    'czar.config.json': {
      extends: './base.json',
      release: { types: { docs: { title: 'Manual' } } },
    },
  });
  expect(await box.out('czar changelog')).toMatch(/^## 1\.3\.0 .*### Manual/s);
});

test('a later tag without the "v" is pointed out', async () => {
  const box = history(['fix: a', 'v0.0.1', 'fix: b']);
  expect((await box.run('git tag 3.4.0; czar next')).stderr).toContain(
    'The tag 3.4.0 is later than v0.0.1',
  );
});

test('all faults in the release config are named', async () => {
  const box = history(['fix: a'], {
    'czar.config.json': { release: { tag: 'v', brnches: [], types: { a: { bump: 'big' } } } },
  });
  expect((await box.run('czar next')).stderr).toMatch(
    /(?=.*release\.tag)(?=.*"branches")(?=.*types\.a\.bump)/s,
  );
});

test('a commitlint config that is not installed does not stand in the way', async () => {
  expect(
    await next(
      history(['fix: a', 'v1.0.0', 'fix: b'], { '.commitlintrc.json': { extends: ['absent'] } }),
    ),
  ).toBe('1.0.1');
});

test("the notes link to the remote's host, and never show its password", async () => {
  const box = history(['fix: a', 'v1.0.0', 'fix: b (#4)']);
  box.git('.', 'remote', 'add', 'origin', 'https://me:secret@gitlab.com/team/app.git');
  expect(await box.out('czar changelog')).toContain(
    '- b ([#4](https://gitlab.com/team/app/-/issues/4))',
  );
});

test('a shallow clone that hides the last tag is an error, and not a first release', async () => {
  const box = history(['fix: a', 'v1.0.0', 'feat: b', 'fix: c']);
  await box.out('git clone -q --depth 1 "file://$PWD" ../shallow');
  expect(await box.run('czar next', { cwd: '../shallow' })).toMatchObject({
    code: 1,
    stdout: '',
    stderr: expect.stringContaining('--unshallow'),
  });
});

test.each([
  ['pyproject.toml', '[project]\n  name="b"\n  version="2.3.4"\n'],
  ['pyproject.toml', '[ project ] # ours\nversion = "2.3.4"\n'],
  ['pyproject.toml', 'project.version = "2.3.4"\n'],
  ['pyproject.toml', '[tool.poetry]\nauthors = [\n["x"]]\nversion = "2.3.4"\n'],
  ['Cargo.toml', '[package]\nversion.workspace = true\n[workspace.package] # x\nversion = "2.3.4"'],
])('the first version comes from a %s that holds %j', async (name, text) => {
  expect(await next(history(['feat: a'], { [name]: text }))).toBe('2.3.4');
});

test.each([
  ['Cargo.toml', Buffer.from('\ufeff[package]\nversion = "2.3.4"\n')],
  ['Cargo.toml', Buffer.from('\ufeff[package]\nversion = "2.3.4"\n', 'utf16le')],
  ['package.json', Buffer.from('\ufeff{ "version": "2.3.4" }', 'utf16le')],
])('a BOM names the encoding of a committed %s (%#)', async (name, bytes) => {
  const box = history(['feat: a'], { [name]: bytes });
  expect(await box.out('czar changelog --to HEAD')).toContain('2.3.4');
});

test('a committed manifest in UTF-16 without a BOM is refused', async () => {
  const bytes = Buffer.from('[package]\nversion = "2.3.4"\n', 'utf16le');
  const box = history(['feat: a'], { 'Cargo.toml': bytes });
  expect(await box.run('czar changelog --to HEAD')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('Cargo.toml:1: a NUL byte'),
  });
});

test.each([
  ['[project]\nversion = "2.3.4rc1"\n', 'pyproject.toml has the version 2.3.4rc1'],
  ['[project\nversion = "2.3.4"\n', 'pyproject.toml:1: not valid TOML'],
])('a first version that cannot be taken from %j is explained', async (text, warning) => {
  expect(await history(['feat: a'], { 'pyproject.toml': text }).run('czar next')).toMatchObject({
    stdout: '0.1.0\n',
    stderr: expect.stringContaining(warning),
  });
});
