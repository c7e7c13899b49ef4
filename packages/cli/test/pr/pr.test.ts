import { lacksGh } from '@super-repo/testing';
import { test as anyTest, expect } from 'vitest';
import { pullsOf } from '../../../factory/test/shop';
import { outcome, refsOf } from '../stack';
import { API, onBranch, WEB } from './world';

const test = anyTest.skipIf(lacksGh);

test('it pushes, opens and links one pull request for each repo that is ahead, in order', async () => {
  const box = await onBranch();
  box.commit(WEB, { b: '' }, 'fix: count from 1');
  expect(await outcome(box, 'super pr --dry-run')).toBe('0 api:planned docs:skipped web:planned');
  expect(pullsOf(box)).toEqual([]);

  expect(await box.out('super pr')).toMatch(
    /api +opened +\S+api\/pull\/1; pushed 1 commit on paging/,
  );
  const [api, web] = box.github.pulls;
  expect(box.github.pulls).toMatchObject([
    { repo: 'team/api', title: 'feat: page lists', body: expect.stringMatching(/^They grew long/) },
    { title: 'feat: show pages', body: expect.stringMatching(/^- feat: show pages\n- fix: count/) },
  ]);
  for (const { body } of [api, web])
    expect(body).toContain(`1. api: ${api.url}\n2. web: ${web.url}`);
  expect(refsOf(box, 'docs')).not.toHaveProperty('paging');
  expect(await outcome(box, 'super pr')).toBe('0 api:up-to-date docs:skipped web:up-to-date');
});

test("a commit's text stays text, and a secret keeps its branch at home", async () => {
  const box = await onBranch();
  box.git(API, 'commit', '-q', '--amend', '-m', 'feat: a', '-m', '# Use <b> and `a<b`');
  box.commit(WEB, { '.env': '' }, 'fix: call __init__ <!--');
  expect(await outcome(box, 'super pr')).toBe('1 api:opened docs:skipped web:failed');
  expect(refsOf(box, 'web')).not.toHaveProperty('paging');
  await box.out('super pr --allow-sensitive');
  expect(box.github.pulls.map(({ body }) => body.split('\n\n')[0])).toEqual([
    '\\# Use &lt;b&gt; and `a<b`',
    '- feat: show pages\n- fix: call \\_\\_init\\_\\_ &lt;!--',
  ]);
});
