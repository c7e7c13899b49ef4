import type { Step } from '@super-repo/core/scheduler';
import { namedTasks } from '../plan/rewrite';
import { type ScriptTask, scriptsIn } from '../plan/script-task';
import { indexOfDashes } from '../project/words';
import { isYes, type Words } from './words';

/**
 * Returns the words without the `--yes` that follows a script's name, if that flag is rune's. It is
 * rune's if the script has `args` or the plan has a `confirm`, and no script declares the flag.
 */
export async function takeYes(
  typed: Words,
  planOf: (words: Words) => Promise<Step>,
): Promise<Words | undefined> {
  const end = indexOfDashes(typed.tail);
  const head = typed.head.slice(1);
  const early = typed.tail.slice(0, end);
  const flags = [...head, ...early].filter(isYes);
  if (flags.length === 0) return undefined;
  const words = {
    ...typed,
    head: [...typed.head.slice(0, 1), ...head.filter((word) => !isYes(word))],
    tail: [...early.filter((word) => !isYes(word)), ...typed.tail.slice(end)],
  };
  const asTyped = await planOf(typed).then(scriptsIn, () => []);
  const declared = asTyped.flatMap((task) => task.arguments?.declared ?? []);
  if (declared.some((each) => each.flags.some((flag) => flags.includes(flag)))) return undefined;
  const plan = await planOf(words);
  const named: ScriptTask[] = namedTasks(plan);
  const isWanted =
    scriptsIn(plan).some(({ question }) => question) || named.some((task) => task.arguments);
  return isWanted ? words : undefined;
}
