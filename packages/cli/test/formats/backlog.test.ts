import { expect, test } from 'vitest';
import { fixedStack } from './repos';
import { sample } from './samples';

const BUMP = {
  slug: 'bump-the-version',
  title: 'Bump the version',
  priority: 2,
  repos: ['api', 'web'],
  after: [],
  body: 'Write 2 into each `v`.',
};

test('tasks: every field of an added, a proposed and an ended item is read', async () => {
  const box = fixedStack().write({
    'tasks/bump-the-version.md': sample('v1/tasks/added.md'),
    'tasks/announce-it.md': sample('v1/tasks/waiting.md'),
    'tasks/proposed.md': sample('v1/tasks/proposed.md'),
    'tasks/failed.md': sample('v1/tasks/failed.md'),
    'tasks/done.md': sample('v1/tasks/done.md'),
  });
  const { items, broken } = await box.json('super factory backlog --json');
  expect(broken).toEqual([]);
  expect(Object.fromEntries(items.map((item) => [item.slug, item]))).toMatchObject({
    'bump-the-version': { ...BUMP, status: 'accepted' },
    'announce-it': { repos: ['web'], after: [BUMP.slug], body: '' },
    proposed: {
      title: 'docs: say how to start',
      status: 'draft',
      priority: -1,
      repos: ['api'],
      body: 'The README has no commands.\n\n## Acceptance criteria\n\n- It names `npm test`.',
    },
    failed: { ...BUMP, slug: 'failed', status: 'failed' },
    done: { ...BUMP, slug: 'done', status: 'done' },
  });
});
