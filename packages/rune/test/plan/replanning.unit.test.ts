import { expect, test } from 'vitest';
import { serial } from '../../src/config/helpers';
import { Planner } from '../../src/plan/planner';
import { errorOf, outline, projectWith } from './plans';

// One planner serves a whole run, so it plans again when a function step is retried.
function plannerFor(scripts) {
  const project = projectWith(scripts);
  const planner = new Planner(project);
  return (name, args = []) => planner.checked(() => planner.task(project.scripts.find(name), args));
}

test('a script with an unknown step is refused every time, not only the first', () => {
  const plan = plannerFor({ broken: serial('typo', 'ok'), ok: 'true' });
  expect(errorOf(() => plan('broken')).message).toContain('no script "typo"');
  expect(errorOf(() => plan('broken')).message).toContain('no script "typo"');
});

test('a script whose arguments were refused can still be planned without them', () => {
  const plan = plannerFor({ all: { deps: ['ok'] }, ok: 'true' });
  expect(errorOf(() => plan('all', ['-x'])).message).toContain('could take the arguments');
  expect(outline(plan('all'))).toBe('all{needs ok{$ true}}');
});
