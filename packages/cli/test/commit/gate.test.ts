import { fakeToken } from '@super-repo/testing';
import { expect, test } from 'vitest';
import { A, addRemote, COMMIT, cloned, configure, first, hook, refsOf, sh } from '../stack';

const TOKEN = fakeToken();
const START = { main: 'chore: change files' };
const one = (files) => cloned({ a: { files } });
const short = (id) => id.slice(0, 7);
const findings = ({ detail }) => detail.split('\n').slice(1);

test('staging stops every file and line at once, and makes no commit', async () => {
  const box = await one({ '.npmrc': 'save-exact=true\n' });
  box.write({
    [`${A}/.env.production`]: 'A=1',
    [`${A}/.npmrc`]: 'save-exact=true\n//host/:_authToken=abc\n',
    [`${A}/big.js`]: `${'// filler\n'.repeat(200_000)}${TOKEN}`,
    [`${A}/wide.txt`]: Buffer.from(`\ufeff${TOKEN}`, 'utf16le'),
    [`${A}/.env.example`]: 'A=',
    [`${A}/web/.npmrc`]: '//host/:_authToken=$TOKEN\n',
  });
  expect(await first(box, COMMIT)).toMatchObject({
    code: 'SENSITIVE_FILE',
    detail:
      'Refusing to commit .npmrc:2 (a login), .env.production (an env file), big.js:200001 (a GitHub token), wide.txt:1 (a GitHub token).',
  });
  expect(box.git(A, 'rev-list', '--count', 'HEAD')).toBe('1');
  expect(await first(box, `${COMMIT} --allow-sensitive`)).toMatchObject({ status: 'pushed' });
});

test('a push names each commit, file and line, but no secret, and its advice works', async () => {
  const box = await one();
  box.commit(A, { fine: '' }, 'feat: fine');
  const added = box.commit(A, { '.dev.vars': 'A=1', 'a b/é.js': `\n${TOKEN}` }, 'feat: add');
  await sh(box, A, `git rm -qr .dev.vars 'a b'; echo work > work; git add work`);
  const removed = box.commit(A, {}, `fix: remove\n\nIt was ${TOKEN}`);
  for (const command of ['super push --dry-run', 'super push', `${COMMIT} --allow-empty`]) {
    const result = await first(box, command);
    expect(findings(result)).toEqual([
      `${short(added)} .dev.vars: an env file`,
      `${short(added)} a b/é.js:2: a GitHub token`,
      `${short(removed)}: a GitHub token in its message`,
    ]);
    expect(JSON.stringify(result)).not.toContain(TOKEN);
  }
  expect(refsOf(box, 'a')).toEqual(START);
  await sh(box, A, /"(git reset \w+)"/.exec((await first(box, 'super push')).hint)[1]);
  expect(await first(box, COMMIT)).toMatchObject({ status: 'pushed', files: ['work'] });
});

test('what the remote tracks is judged by its added lines, even when it moves', async () => {
  const box = await one({ '.env.test': `A=${TOKEN}\n`, 'old.js': `${TOKEN}\n` });
  await sh(box, A, 'echo B=1 >> .env.test; mkdir app; mv .env.test app; mv old.js new.js');
  expect(await first(box, COMMIT)).toMatchObject({ status: 'pushed' });
  const id = box.commit(A, { 'app/.env.test': `A=${TOKEN}\r\nB=1\r\nC=${TOKEN}\r\n` });
  expect(findings(await first(box, 'super push'))).toEqual([
    `${short(id)} app/.env.test:3: a GitHub token`,
  ]);
});

test.each([
  [
    'in a merge',
    `git switch -qc side; git commit -qm side --allow-empty; git switch -q main
    git merge -q --no-ff --no-commit side; echo ${TOKEN} > x; git add x; git commit -qm merge`,
  ],
  [
    "behind git's settings for diffs",
    `echo '* -diff' > .gitattributes; echo ${TOKEN} > x; git add .; git commit -qm x
    git config diff.noprefix true; git config color.ui always; git config i18n.logOutputEncoding UTF-16`,
  ],
  [
    'behind "git replace"',
    `echo ${TOKEN} > x; git add x; git commit -qm x
    git replace HEAD $(git commit-tree -p HEAD^ -m x HEAD^^{tree})`,
  ],
])('a token %s is found', async (_, script) => {
  const box = await one();
  await sh(box, A, script);
  expect((await first(box, 'super push')).detail).toContain(' x:1: a GitHub token');
  expect(refsOf(box, 'a')).toEqual(START);
});

test('what a hook adds to the commit does not leave', async () => {
  const box = await one();
  box.write({ [`${A}/.git/hooks/pre-commit`]: hook('echo A=1 > .env; git add .env') });
  expect(await first(box, `touch ${A}/new; ${COMMIT}`)).toMatchObject({
    status: 'failed',
    detail: expect.stringContaining('.env: an env file'),
    hint: expect.stringMatching(/is kept\.$/),
  });
  expect(refsOf(box, 'a')).toEqual(START);
});

test('a remote that has lost a commit is not taken to have it', async () => {
  const box = await one();
  box.git(A, 'switch', '-qc', 'leak');
  box.commit(A, { '.env': 'A=1' });
  await sh(
    box,
    A,
    'git push -q origin leak; git switch -qc next; git commit -qm more --allow-empty',
  );
  box.git('../remotes/a.git', 'branch', '-f', 'leak', 'main');
  expect(await first(box, 'super push')).toMatchObject({ code: 'SENSITIVE_FILE' });
});

test.each([
  'file:node_modules/.super-links/0123456789abcdef.tgz',
  'http://127.0.0.1:4567/0123456789abcdef.tgz',
])('a lockfile that names %s is refused', async (resolved) => {
  const box = await one();
  box.commit(A, { 'web/package-lock.json': { resolved }, 'notes.md': resolved });
  expect(findings(await first(box, 'super push'))).toEqual([
    expect.stringMatching(/ web\/package-lock.json:\d: a link's tarball/),
  ]);
});

test("the stack's config and the repo's own both name paths to pass over", async () => {
  const box = await one({ 'czar.config.json': { allowSensitive: ['**/*.pem.txt'] } });
  configure(box, { allowSensitive: ['test/fixtures'] });
  box.write({ [`${A}/test/fixtures/a/.env`]: '', [`${A}/.keys/a.pem.txt`]: TOKEN });
  expect(await first(box, COMMIT)).toMatchObject({ status: 'pushed' });
  box.write({ [`${A}/test/.env`]: '' });
  expect(await first(box, COMMIT)).toMatchObject({ code: 'SENSITIVE_FILE' });
});

test.each([
  'git branch -m renamed',
  'git switch -qc next',
  'git switch -q main; git merge -q --no-ff -m merge embargo',
  'git config branch.embargo.pushRemote origin',
  'git switch -qc next; git config remote.pushDefault origin',
])('a commit that only another remote has stays there, after: %s', async (script) => {
  const box = await one();
  addRemote(box, 'private');
  box.git(A, 'switch', '-qc', 'embargo');
  const id = box.commit(A, { fix: '' }, 'fix: a hole');
  await sh(box, A, `git push -q private embargo; ${script}; touch more`);
  const result = await first(box, COMMIT);
  expect(result.code).toBe('WRONG_REMOTE');
  expect(findings(result)).toEqual([`${short(id)}: it is from the remote private`]);
  expect(refsOf(box, 'a')).toEqual(START);
  expect(await first(box, `${COMMIT} --allow-sensitive`)).toMatchObject({ status: 'pushed' });
});

test("upstream's base branch is public, fixtures and all, and its other branches are not", async () => {
  const box = await one();
  addRemote(box, 'upstream');
  box.commit(A, { 'test/.env': TOKEN });
  await sh(box, A, 'git push -q upstream main; git switch -qc mine; touch mine');
  expect(await first(box, COMMIT)).toMatchObject({ status: 'pushed' });
  box.commit(A, { draft: '' });
  box.git(A, 'push', '-q', 'upstream', 'mine:draft');
  expect(await first(box, 'super push')).toMatchObject({ code: 'WRONG_REMOTE' });
});

test('a submodule that git would push along passes the gate too', async () => {
  const box = await one();
  const url = box.remote('inner');
  await sh(
    box,
    A,
    `git -c protocol.file.allow=always submodule -q add ${url} inner; git commit -qm inner
    git config push.recurseSubmodules on-demand`,
  );
  box.commit(`${A}/inner`, { '.env': '' });
  expect((await first(box, COMMIT)).detail).toContain('inner/.env: an env file');
  expect([refsOf(box, 'a'), refsOf(box, 'inner')]).toEqual([START, START]);
});

test('czar push checks what is staged, and the earlier commits', async () => {
  const box = await one();
  const push = (flags = '') => box.run(`czar push -m 'fix: x' ${flags}`, { cwd: A });
  await sh(box, A, 'touch .env; git add .env');
  expect((await push()).stderr).toContain('Refusing to commit .env');
  await sh(box, A, 'git commit -qm env; touch a; git add a');
  expect((await push()).stderr).toContain(' .env: an env file');
  expect(refsOf(box, 'a')).toEqual(START);
  await push('--allow-sensitive');
  expect(refsOf(box, 'a')).toEqual({ main: 'fix: x' });
});

test.each([
  ['super release', '.'],
  ['czar release', A],
])('%s is refused before it makes anything', async (command, cwd) => {
  const box = await one({ 'package.json': { name: 'a', version: '1.0.0' } });
  box.commit(A, { '.env': '' }, 'feat: add');
  const { code, stdout, stderr } = await box.run(`${command} --yes`, { cwd });
  expect([code, stdout + stderr]).toEqual([1, expect.stringContaining(' .env: an env file')]);
  expect([box.git(A, 'tag'), refsOf(box, 'a')]).toEqual(['', START]);
  await box.out(`${command} --dry-run --no-push`, { cwd });
  await box.out(`${command} --yes --allow-sensitive`, { cwd });
  expect(refsOf(box, 'a').main).toMatch(/^chore\(release\)/);
});

test('a merge may bring in what the remote has', async () => {
  const box = await one();
  box.commit(A, { '.env.test': TOKEN });
  await sh(box, A, 'git push -q; git switch -qc side HEAD^; git merge -q --no-ff --no-commit main');
  await box.out("czar push -m 'chore: merge main'", { cwd: A });
  expect(refsOf(box, 'a').side).toBe('chore: merge main');
});

test("a partial clone does not fetch the remote's other branches for the check", async () => {
  const box = await one();
  const remote = box.path('../remotes/a.git');
  await box.out(
    `git -C ${remote} config uploadpack.allowFilter true; git clone -q --filter=blob:none file://${remote} ../part`,
  );
  box.commit(A, { theirs: '' });
  box.git(A, 'push', '-q', 'origin', 'main:theirs');
  await sh(
    box,
    '../part',
    "git switch -qc mine; touch x; GIT_TRACE=~/trace czar push -a -m 'fix: x'",
  );
  expect(await box.out('cat ~/trace')).not.toContain('git fetch');
});

test('what one push URL has is still checked for the other', async () => {
  const box = await one();
  await box.out('git clone -q --bare ../remotes/a.git ../remotes/mirror.git');
  box.git(A, 'switch', '-qc', 'feat');
  box.commit(A, { '.env': '' });
  box.git(A, 'push', '-q', 'origin', 'feat');
  for (const name of ['a', 'mirror'])
    box.git(A, 'config', '--add', 'remote.origin.pushurl', box.path(`../remotes/${name}.git`));
  expect(await first(box, 'super push')).toMatchObject({ code: 'SENSITIVE_FILE' });
});

test("a tag's message is checked", async () => {
  const box = await one();
  box.commit(A, { x: '' });
  await sh(box, A, `git config push.followTags true; git tag -am ${TOKEN} v1`);
  expect(findings(await first(box, 'super push'))).toEqual(['v1: a GitHub token in its message']);
});

test('a file is judged as its filter commits it', async () => {
  const box = await one({ '.gitattributes': 'hidden filter=hide\nplain filter=keep\n' });
  await sh(box, A, 'git config filter.hide.clean base64; git config filter.keep.clean cat');
  expect(await first(box, `echo ${TOKEN} > ${A}/hidden; ${COMMIT}`)).toMatchObject({
    status: 'pushed',
  });
  expect(await first(box, `echo ${TOKEN} > ${A}/plain; ${COMMIT}`)).toMatchObject({
    code: 'SENSITIVE_FILE',
  });
});

test("a file that the remote's base branch tracks may be added to an older branch", async () => {
  const box = await one();
  box.commit(A, { '.env.test': 'A=1' });
  await sh(box, A, 'git push -q; git switch -qc old HEAD^; git checkout -q main .env.test');
  expect(await first(box, COMMIT)).toMatchObject({ status: 'pushed' });
});

test('a secret is named before the advice to push with git', async () => {
  const box = await one();
  await sh(box, A, 'git switch -qc feat; git commit -qm x --allow-empty; git push -qu origin feat');
  await sh(box, A, 'touch .env; git add .env; git commit -q --amend -m x; touch y');
  const { stderr } = await box.run("czar push -a -m 'fix: y'", { cwd: A });
  expect(stderr).toContain('.env: an env file');
});
