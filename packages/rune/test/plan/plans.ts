import { walkPlan } from '@super-repo/core/scheduler';
import { emptyConfig } from '../../src/config/load';
import { Planner } from '../../src/plan/planner';
import { planSelection } from '../../src/plan/selection';
import { bareProject } from '../../src/project/project';

/** A project in memory, whose scripts run in `/app`. */
export function projectWith(scripts, config = {}) {
  return bareProject({ ...emptyConfig(), root: '/app', shell: 'sh', scripts, ...config });
}

/** The plan of the script `main`. */
export function planMain(scripts, { args = [], config = {}, isRunByCaller = undefined } = {}) {
  const project = projectWith(scripts, config);
  const planner = new Planner(project, isRunByCaller);
  return planner.checked(() => planner.task(project.scripts.find('main'), args));
}

/** The plan of what a command line names. */
export function planChosen(project, selection, choice = {}) {
  const planner = new Planner(project);
  return planner.checked(() => planSelection(planner, selection, choice));
}

/** A plan in one line: `main{needs lint{$ biome}; serial($ tsc, test{$ vitest})}`. */
export function outline(step) {
  if (step.kind === 'command') return `$ ${step.text}`;
  if (step.steps) return `${step.kind}(${step.steps.map(outline).join(', ')})`;
  if (step.kind !== 'task') return step.kind;
  const parts = [
    ...step.deps.map((dep) => `needs ${outline(dep)}`),
    step.before && `pre ${outline(step.before)}`,
    step.body && outline(step.body),
    step.after && `post ${outline(step.after)}`,
    step.cleanup && `finally ${outline(step.cleanup)}`,
  ];
  return `${step.name}{${parts.filter(Boolean).join('; ')}}`;
}

export function stepsOfKind(kind, plan) {
  return [...walkPlan(plan)].filter((step) => step.kind === kind);
}

/** The error that `action` throws. */
export function errorOf(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown.');
}
