import type { Task } from '@super-repo/core/scheduler';
import { namedTasks } from '../plan/rewrite';
import { cacheKeyOf, findHit } from '../run/cache/lookup';
import { sourcesOf } from '../run/env/sources';
import type { Prepared } from '../run/execute';
import { Outputs } from '../run/outputs/outputs';
import { Checker } from '../run/up-to-date/checker';
import { madeFrom } from '../run/up-to-date/key';
import { recipeOf } from '../run/up-to-date/recipe';
import { readRecord, recordPathOf } from '../run/up-to-date/record';
import { inputWarnings } from '../run/up-to-date/unmatched';
import {
  needsOf,
  observe,
  type Present,
  reasonsToRun,
  type ScriptToCheck,
} from '../run/up-to-date/verdict';

/** One script, as `--why --json` prints it. */
export interface Verdict {
  name: string;
  upToDate: boolean;
  reasons: string[];
  /** It would be restored from the cache, and not run. */
  cached?: true;
}

/** Judges each named script, after its dependencies. */
export async function judgePlan(
  prepared: Prepared,
  warn: (text: string) => void,
): Promise<Verdict[]> {
  const checker = new Checker(prepared.plan, { note: warn, warn });
  const { results } = checker;
  const verdicts = new Map<string, Verdict>();
  const judge = async (task: Task): Promise<void> => {
    const { name } = task;
    if (verdicts.has(name)) return;
    for (const dep of needsOf(task)) await judge(dep);
    const recipe = recipeOf(task);
    const subject = {
      task,
      recipe,
      sources: sourcesOf(prepared, task.owner),
      request: { within: [task], changes: {} },
      results,
    };
    const last = readRecord(recordPathOf(prepared.project.root, task));
    const now = recipe.always ? undefined : observe(subject, last);
    for (const warning of inputWarnings(recipe.files, now?.inputs)) warn(warning);
    const reasons = now
      ? [...reasonsToRun(subject, last, now)]
      : [`it always runs: ${recipe.always}`];
    const upToDate = reasons.length === 0;
    if (last && now && upToDate) results.set(name, madeFrom(subject, now, last.digest));
    const result = !upToDate && now && (await cachedResult(subject, now, checker));
    if (result) results.set(name, { digest: result, portable: () => result });
    verdicts.set(name, { name, upToDate, reasons, ...(result && { cached: true }) });
  };
  for (const task of namedTasks(prepared.plan)) await judge(task);
  return [...verdicts.values()];
}

async function cachedResult(
  subject: ScriptToCheck,
  now: Present,
  checker: Checker,
): Promise<string | undefined> {
  if (!subject.task.files?.cache) return undefined;
  const store = await checker.storeFor(subject);
  const key = cacheKeyOf(subject, now, store);
  const hit =
    key === undefined
      ? undefined
      : await findHit(store, key, new Outputs(subject, checker.surroundings), now);
  if (typeof hit !== 'object') return undefined;
  hit.entry.close();
  return hit.manifest.result;
}
