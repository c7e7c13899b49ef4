import { expect, test } from 'vitest';
import { A, cloned, sh, snapshot } from '../stack';

const B = '.super/b';
const LONG = `${'a line\n'.repeat(20)}`;

test('git can apply the diff to a fresh copy of the stack, and gets the same files', async () => {
  const box = await cloned({
    a: { files: { old: LONG, gone: 'x\n', kept: '1\n', '.gitignore': 'ignored\n' } },
    b: {},
  });
  await box.out('mkdir ../copy; cp -r .super/a .super/b ../copy; rm -rf ../copy/*/.git');
  await sh(
    box,
    A,
    `git config diff.noprefix true
    git mv old 'né w'; rm gone; echo 2 > kept; git add kept; echo 3 >> kept; touch ignored empty
    mkdir -p 'x y'; printf 'caf\\351\\n' > 'x y/[z]'; git init -q inner; echo 'rename from b' > ../b/new`,
  );
  const before = snapshot(box, A);
  await box.out(
    'GIT_EXTERNAL_DIFF=false super diff > ../all.patch; cd ../copy; git apply ../all.patch',
  );
  expect(await box.out('diff -r -x .git -x _state .super ../copy || true')).toBe(
    'Only in .super/a: ignored\nOnly in .super/a: inner\n',
  );
  expect(snapshot(box, A)).toEqual(before);
  expect(await box.out('super diff --staged --stat')).toBe(
    ' a/kept          | 2 +-\n a/old => a/né w | 0\n 2 files changed in 1 repo, 1 insertion(+), 1 deletion(-)\n',
  );
  expect(await box.json('super diff --stat --json --filter b')).toEqual([
    { name: 'b', files: [{ path: 'new', added: 1, removed: 0 }] },
  ]);
});

test('--since shows the work of the branch, and names a repo that lacks the ref', async () => {
  const box = await cloned({ a: {}, b: {} });
  await sh(
    box,
    A,
    `git switch -qc base; echo 1 > theirs; git add -A; git commit -qm 'fix: theirs'; git switch -q main
    echo 1 > mine; git add -A; git commit -qm 'fix: mine'; echo 1 > new`,
  );
  const { stdout, stderr } = await box.run('super diff --stat --since base');
  expect(stdout).toMatch(/^ a\/mine .*\n a\/new .*\n 2 files/);
  expect(stderr).toContain('base is not in b');
  expect((await box.json('super log --since base --json')).map(({ subject }) => subject)).toEqual([
    'fix: mine',
  ]);
  for (const command of ['diff', 'log', 'exec true'])
    expect(await box.run(`super ${command.replace(/ |$/, ' --since=--nowhere ')}`)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('in any repo'),
    });
});

test('a repo with no commit has a diff and no log, and a broken one fails alone', async () => {
  const box = await cloned({ a: {}, b: {} });
  await sh(box, A, 'rm -rf .git; git init -q; rm -rf ../b/.git');
  expect(await box.run('super diff')).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('+++ b/a/README.md'),
    stderr: expect.stringContaining('is not a git repository'),
  });
  expect(await box.out('super log --filter a')).toBe('');
});

test("on a terminal, the diff has git's colours and goes through git's pager", async () => {
  const box = await cloned({ a: {} });
  await sh(
    box,
    A,
    `echo new > f; git config --global core.pager 'sed s/^/paged:/'; git config --global color.diff.new blue`,
  );
  const shown = async (env = {}) => {
    await (await box.terminal('super diff', { env })).done;
    return box.read('../paged');
  };
  const { stdout } = await (await box.terminal('super diff --stat')).done;
  expect(stdout).toContain('paged: a/f');
  box.git('.', 'config', '--global', 'pager.diff', 'cat > ../paged');
  expect(await shown()).toContain('\u001b[34mnew');
  expect(await shown({ NO_COLOR: '1' })).toContain('\n+new\n');
  expect(await box.out('super diff')).toMatch(/^diff --git a\/a\/f b\/a\/f\n.*\n\+new\n$/s);
});

test('a commit that went to several repos is one entry of the log', async () => {
  const box = await cloned({ a: {}, b: {}, notes: { type: 'reference' } });
  await box.out(
    `super exec touch f && super commit -m 'feat: both' && touch ${B}/g && super commit -m 'fix: one'`,
  );
  const short = (folder, ref) => box.git(folder, 'rev-parse', '--short=7', ref);
  expect((await box.out('super log -n 2')).replace(/^\d{4}-\d\d-\d\d \d\d:\d\d/gm, 'DATE')).toBe(
    `DATE  fix: one  (b ${short(B, 'HEAD')})  Test\nDATE  feat: both  (a ${short(A, 'HEAD')}, b ${short(B, 'HEAD~')})  Test\n`,
  );
  expect(await box.json('super log --json --filter notes')).toMatchObject([
    {
      author: 'Test',
      commits: [{ repo: 'notes', commit: box.git('.super/notes', 'rev-parse', 'HEAD') }],
    },
  ]);
});

test('grep prints paths that open from the current folder', async () => {
  const box = await cloned({
    a: { files: { 'é/x y.js': 'one\r\n-Needle: 1\r\n', bin: 'Needle\0' } },
    b: { files: { 'z.md': 'needle\n' } },
  });
  box.git(A, 'config', 'grep.column', 'true');
  box.write({ [`${B}/new.md`]: 'needle' });
  expect(await box.out('super grep -i needle')).toBe(
    '.super/a/é/x y.js:2:-Needle: 1\r\n.super/b/z.md:1:needle\n',
  );
  expect(await box.out("super grep -l --untracked needle '*.md'", { cwd: A })).toBe(
    '../b/new.md\n../b/z.md\n',
  );
  expect(await box.json('super grep --json -- -Needle')).toEqual([
    { repo: 'a', path: box.path(`${A}/é/x y.js`), line: 2, text: '-Needle: 1\r' },
  ]);
  expect(await box.out('super grep needle', { env: { FORCE_COLOR: '1' } })).toContain(
    '\u001b[1;31mneedle',
  );
  expect([
    (await box.run('super grep nothing')).code,
    (await box.run("super grep -E '('")).code,
  ]).toEqual([1, 2]);
});

test('grep takes the paths that it prints, and patterns for every repo', async () => {
  const files = { 'src/x.js': 'hit\n', 'y.md': 'hit\n' };
  const box = await cloned({ a: { files }, b: { files } });
  box.git('.', 'config', '--global', 'submodule.recurse', 'true');
  const found = (paths, cwd) => box.out(`super grep -l --untracked hit ${paths}`, { cwd });
  expect([await found(`${B}/y.md`), await found('src'), await found('.', `${A}/src`)]).toEqual([
    '.super/b/y.md\n',
    '.super/a/src/x.js\n.super/b/src/x.js\n',
    'x.js\n',
  ]);
});

test('a shallow clone cannot tell where its branch began, and a missing one is named', async () => {
  const box = await cloned({ a: { depth: 1 }, b: {} });
  box.remote('a', { theirs: '' });
  await sh(box, A, 'git fetch -q --depth 1; rm -rf ../b');
  expect(await box.run('super diff --since origin/main')).toMatchObject({
    code: 1,
    stdout: '',
    stderr: expect.stringMatching(/left out: b.*--unshallow/s),
  });
});

test('diff and grep write nothing into a repo, or into its submodule', async () => {
  const box = await cloned({ a: {} });
  await sh(
    box,
    A,
    `git -c protocol.file.allow=always submodule -q add ${box.remote('inner')} inner; git commit -qm x
    echo new > new; ln -s new link; touch -d '1 hour ago' README.md inner/README.md`,
  );
  const look = `find ${A}/.git -printf '%p %i %T@ %C@\\n' | sort`;
  const before = await box.out(look);
  const patch = await box.out('WATCHED_FOLDER= super diff');
  expect(patch).toMatch(/^diff --git a\/a\/link .*\nnew file mode 120000\n.*\+new\n$/s);
  await box.out('WATCHED_FOLDER= super grep --untracked new');
  expect(await box.json('WATCHED_FOLDER= super diff --json')).toMatchObject([{ name: 'a', patch }]);
  expect(await box.out(look)).toBe(before);
});
