import { lacksGh } from '@super-repo/testing';
import { test as anyTest, expect } from 'vitest';
import { pullsOf } from '../../../factory/test/shop';
import { hook, outcome, refsOf, sh, stack } from '../stack';
import { API, onBranch, WEB } from './world';

const test = anyTest.skipIf(lacksGh);

test('a second run adds new commits and repos, and keeps what people have written', async () => {
  const box = await onBranch();
  await box.out('super pr');
  const [api] = box.github.pulls;
  Object.assign(api, {
    title: 'Mine',
    body: `Above.\n${api.body}\nBelow.`.replaceAll('\n', '\r\n'),
  });
  expect(await outcome(box, 'super pr --filter api')).toBe('0 api:up-to-date');
  box.commit('.super/docs', { a: '' });
  box.commit(WEB, { b: '' }, 'fix: more');
  expect(await outcome(box, 'super pr')).toBe('0 api:updated docs:opened web:updated');
  expect(api).toMatchObject({
    title: 'Mine',
    body: expect.stringMatching(/^Above.*1\. api.*2\. docs.*3\. web[^>]*>\r\nBelow.$/s),
  });
  expect(refsOf(box, 'web').paging).toBe('fix: more');
});

test('the title and body stay text, and a new body keeps the links', async () => {
  const box = await onBranch();
  await box.out(`super pr --draft --title='--web {owner} $(id)' --body '@file'`);
  const [api, web] = box.github.pulls;
  expect(api).toMatchObject({
    isDraft: true,
    title: '--web {owner} $(id)',
    body: expect.stringMatching(/^@file\n/),
  });
  await box.out(`super pr --filter api --title New --body '$& "new"'`);
  expect(api).toMatchObject({ title: 'New', body: expect.stringMatching(/^\$& "new"\n/) });
  expect(api.body).toContain(web.url);
});

test('neither an upstream remote, GH_REPO nor a stranger with the same branch misleads it', async () => {
  const box = await onBranch();
  box.git(API, 'remote', 'add', 'upstream', box.github.copy('team/api', 'vendor/api'));
  box.github.parents.set('team/api', 'vendor/api');
  box.github.add({ repo: 'team/api', headRepo: 'vendor/api', headRefName: 'paging' });
  await box.out('GH_REPO=vendor/api GH_FORCE_TTY=80 CLICOLOR_FORCE=1 super pr --filter api');
  expect(pullsOf(box).slice(1)).toEqual(['team/api:paging -> team/api:main']);
});

test.each([
  [true, 'me/api:paging -> team/api:main'],
  [false, 'me/api:paging -> me/api:main'],
])('a branch that is pushed to another repo (a fork: %s) opens %s', async (isFork, opened) => {
  const box = await onBranch();
  box.git(API, 'remote', 'add', 'mine', box.github.copy('team/api', 'me/api', { isFork }));
  box.git(API, 'config', 'remote.pushDefault', 'mine');
  box.github.newNames.set('team/api', 'team/renamed');
  await box.out('super pr --filter api; super pr --filter api');
  expect(pullsOf(box)).toEqual([opened]);
});

test('the base branch is never pushed to', async () => {
  const box = await onBranch();
  await sh(box, API, 'git switch -q main; git merge -q paging');
  box.git(WEB, 'config', 'remote.origin.push', 'HEAD:refs/heads/main');
  expect(await outcome(box, 'super pr')).toBe('1 api:skipped docs:skipped web:failed');
  for (const name of ['api', 'web'])
    expect(refsOf(box, name)).toEqual({ main: 'chore: change files' });
});

test('a merged pull request is not opened again, and stays in the list of the others', async () => {
  const box = await onBranch();
  await box.out('super pr');
  const [api, web] = box.github.pulls;
  box.github.squash(api);
  expect(await outcome(box, 'super pr')).toBe('0 api:skipped docs:skipped web:up-to-date');
  expect(refsOf(box, 'api')).not.toHaveProperty('paging');
  expect(web.body).toContain(api.url);
});

test("a merge is seen though it holds a reviewer's commit that was never fetched", async () => {
  const box = await onBranch();
  await box.out('super pr');
  await sh(
    box,
    '../elsewhere/api',
    'git pull -q ../../remotes/api.git paging; echo x > a; git commit -qam x; git push -q ../../remotes/api.git HEAD:paging',
  );
  expect(await box.json('super pr status --json')).toMatchObject([{ unpushed: 0 }, {}, {}]);
  box.commit(API, { b: '' });
  expect(await box.json('super pr status --json')).toMatchObject([{ unpushed: 1 }, {}, {}]);
  box.git(API, 'reset', '-q', '--hard', 'HEAD~');
  box.github.squash(box.github.pulls[0]);
  expect(await outcome(box, 'super pr')).toBe('0 api:skipped docs:skipped web:up-to-date');
});

test('a commit after a merge gets a pull request under its own subject', async () => {
  const box = await onBranch();
  await box.out('super pr --filter api');
  box.github.squash(box.github.pulls[0]);
  box.commit(API, { b: '' }, 'fix: the last page');
  await box.out(`git -C ${API} push -q origin paging; super pr --filter api`);
  expect(box.github.pulls[1].title).toBe('fix: the last page');
});

test('a description that someone edits during the run keeps that edit', async () => {
  const box = await onBranch();
  await box.out('super pr --filter api');
  const [api] = box.github.pulls;
  const bodies = [];
  box.github.onChange = (pull) => {
    if (pull === api) bodies.push(api.body);
    else api.body += ' Edited.';
  };
  await box.out('super pr');
  expect(bodies).toEqual([expect.stringMatching(/Edited.*2\. web/s)]);
});

test('without a login nothing is pushed', async () => {
  const box = await onBranch();
  expect(await box.run('GH_TOKEN=old super pr')).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/401.*gh auth login/s),
  });
  expect(refsOf(box, 'api')).not.toHaveProperty('paging');
});

test('a repo that fails holds back its dependents, and what was done is still reported', async () => {
  const box = await onBranch();
  box.write({ '../remotes/api.git/hooks/pre-receive': hook('test -e ~/go') });
  expect(await outcome(box, 'super pr')).toBe('1 api:failed docs:skipped web:skipped');
  box.write({ '../home/go': '' });
  box.github.onChange = ({ body }) => (body.includes('1. api') ? [502, {}] : undefined);
  expect(await box.run('super pr')).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/api +failed.*502.*api\/pull\/1; pushed 1 commit on paging/),
  });
});

test("status shows each one's review and checks", async () => {
  const box = await onBranch();
  await box.out('super pr');
  const run = (name, conclusion, day = 1) => ({
    __typename: 'CheckRun',
    name,
    conclusion,
    status: conclusion ? 'COMPLETED' : 'QUEUED',
    startedAt: conclusion && `2026-01-0${day}T00:00:00Z`,
  });
  const [api, web] = box.github.pulls;
  api.latestReviews = { nodes: [{ state: 'COMMENTED' }, { state: 'APPROVED' }] };
  api.checks = [run('test', 'SUCCESS', 2), run('test', 'FAILURE'), run('docs', 'SKIPPED')];
  web.reviewDecision = 'CHANGES_REQUESTED';
  web.checks = [run('e2e', null), { __typename: 'StatusContext', context: 'lint', state: 'ERROR' }];
  box.commit(WEB, { b: '' });
  expect(await box.out('super pr status')).toBe(`✓ api   open     approved; checks: 2 passed
    ${api.url}
- docs  skipped  paging has no pull request
✗ web   open     changes requested; checks: 1 failed, 1 pending
    ${web.url}
    failed: lint
    It lacks 1 local commit.
`);
  expect(await box.json('super pr status --filter web --json')).toMatchObject([
    { status: 'open', number: 1, review: 'changes-requested', checks: { failed: ['lint'] } },
  ]);
  expect(await outcome(box, 'GH_TOKEN=old super pr status --filter api')).toBe('1 api:failed');
});

test.each(['stats', 'status --draft', 'status api', "--title ' '"])(
  '"super pr %s" is wrong usage, and opens nothing',
  async (words) => {
    const box = await onBranch();
    expect((await box.run(`super pr ${words}`)).code).toBe(2);
    expect(pullsOf(box)).toEqual([]);
  },
);

anyTest('a remote that is not on GitHub is named', async () => {
  const box = stack({ a: {} });
  await box.out('super pull; super switch --create paging');
  box.commit('.super/a', { a: '' });
  expect((await box.run('super pr')).stdout).toMatch(/a\.git, which is no repo on GitHub/);
});
