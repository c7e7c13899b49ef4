import { UsageError } from '@super-repo/core/errors';
import type { Step } from '@super-repo/core/scheduler';
import { labelOf, usageOf } from '../config/arguments';
import { choicesOf } from './argument-reader';
import { type ScriptTask, scriptsIn } from './script-task';

/** Says which required arguments a task of `plan` lacks, and where to give them. */
export function missingError(task: ScriptTask, plan: Step): UsageError {
  const { missing = [], declared = [], rest = [] } = task.arguments ?? {};
  const dependent = scriptsIn(plan).find(({ deps }) => deps.includes(task) && !task.once);
  const problems = missing.map((each) => `${labelOf(each)} is missing. ${choicesOf(each)}`.trim());
  const usage = declared.filter(({ required }) => required).map(usageOf);
  return new UsageError(`${task.name}: ${problems.join(' ')}`, {
    hint: dependent
      ? `Give it in the "deps" of ${dependent.name}: '${[task.name, ...usage].join(' ')}'`
      : `Usage: rune ${[task.name, ...usage].join(' ')}${rest.length > 0 ? '\nWords after -- go to the last step, and are no arguments.' : ''}`,
  });
}
