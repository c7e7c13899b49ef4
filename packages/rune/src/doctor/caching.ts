import { ownName, type Task } from '@super-repo/core/scheduler';
import type { Project } from '../project/project';
import { recipeOf } from '../run/up-to-date/recipe';
import type { Problem } from './problem';

/** Finds a `cache` or a `clean` that can have no effect. */
export function checkCaching({ scripts }: Project, tasks: readonly Task[]): Problem[] {
  return tasks.flatMap((task) => {
    const { cache, clean, outputs = [] } = scripts.find(ownName(task))?.spec ?? {};
    const always = cache && recipeOf(task).always;
    const problems: Pick<Problem, 'problem' | 'fix'>[] = [];
    if (always)
      problems.push({
        problem: `it is never cached: ${always}`,
        fix: 'Change that, or give it "cache: false".',
      });
    if (clean && outputs.length === 0)
      problems.push({ problem: '"clean" has nothing to delete', fix: 'List its "outputs".' });
    return problems.map((each): Problem => ({ level: 'warning', place: task.name, ...each }));
  });
}
