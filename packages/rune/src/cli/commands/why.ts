import type { Task } from '@super-repo/core/scheduler';
import { outStyle, plainText, print, printJson, warn } from '@super-repo/core/terminal';
import { namedTasks } from '../../plan/rewrite';
import type { Prepared } from '../../run/execute';
import { recipeOf } from '../../run/up-to-date/recipe';
import { readRecord, recordPathOf } from '../../run/up-to-date/record';
import { inputWarnings } from '../../run/up-to-date/unmatched';
import { needsOf, observe, type Results, reasonsToRun } from '../../run/up-to-date/verdict';

const MOST_REASONS = 10;

/** Prints whether each named script and its dependencies would run, and why. Changes no files. */
export function explainWhy(prepared: Prepared, json: boolean | undefined): number {
  const results: Results = new Map();
  const verdicts = new Map<string, string[]>();
  const judge = (task: Task): void => {
    if (verdicts.has(task.name)) return;
    needsOf(task).forEach(judge);
    const recipe = recipeOf(task);
    const situation = {
      task,
      recipe,
      sources: prepared,
      request: { defaults: task.env ?? {}, changes: {} },
      results,
    };
    const last = readRecord(recordPathOf(prepared.project.root, task));
    const now = recipe.always ? undefined : observe(situation, last);
    for (const warning of inputWarnings(recipe.files, now?.inputs)) warn(warning);
    const reasons = now
      ? [...reasonsToRun(situation, last, now)]
      : [`it always runs: ${recipe.always}`];
    if (last && reasons.length === 0) results.set(task.name, last.digest);
    verdicts.set(task.name, reasons);
  };
  namedTasks(prepared.plan).forEach(judge);
  if (json)
    printJson(
      [...verdicts].map(([name, reasons]) => ({ name, upToDate: reasons.length === 0, reasons })),
    );
  for (const [name, reasons] of json ? [] : verdicts) {
    const more = reasons.length > MOST_REASONS ? [`and ${reasons.length - MOST_REASONS} more`] : [];
    print(
      [
        `${outStyle.bold(name)} ${reasons.length === 0 ? 'is up to date.' : 'would run:'}`,
        ...reasons.slice(0, MOST_REASONS).map(plainText),
        ...more,
      ].join('\n  '),
    );
  }
  return 0;
}
