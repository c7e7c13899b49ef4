import { UsageError } from '@super-repo/core/errors';
import { quoteWords } from '@super-repo/core/process';
import { type Step, walkPlan } from '@super-repo/core/scheduler';
import type { Planner } from '../plan/planner';
import { DASHES, type Word } from '../project/words';
import type { Options } from './options';

/** The command line from the first script's name on, with rune's own options taken out. */
export interface Words {
  /** Names and their arguments, up to `--`. */
  head: string[];
  /** The words that are surely not rune's: those from `--` on, and those that a proxy hands on. */
  tail: Word[];
  /** True if a package manager started rune through a proxy such as `"build": "rune build"`. */
  viaProxy: boolean;
}

/** Moves `-c` and `-e` from after the name into `options`. */
export function takeOwnOptions(
  words: readonly string[],
  options: Options,
  viaProxy = false,
): Words {
  const [first, ...rest] = words;
  const head = words.slice(0, 1);
  for (let index = 0; index < rest.length; index++) {
    const word = rest[index] ?? '';
    if (word === '--') return { head, tail: afterDashes(rest.slice(index + 1)), viaProxy };
    const [, flag, attached] = /^(-[ce](?!=)|--config|--env)(?:=(.*))?$/s.exec(word) ?? [];
    const isConfig = flag === '-c' || flag === '--config';
    if (flag === undefined || (isConfig && viaProxy)) {
      head.push(word);
      continue;
    }
    const value = attached ?? rest[++index];
    if (!value || value === '--') {
      throw new UsageError(`${flag} needs ${isConfig ? 'a path' : 'the name of an env file'}.`, {
        hint: `To give it to the script, write: rune ${quoteWords([first ?? '', '--', flag])}`,
      });
    }
    if (isConfig) options.config = value;
    else options.env = [...(options.env ?? []), value];
  }
  return { head, tail: [], viaProxy };
}

export function isYes(word: Word): word is string {
  return word === '--yes' || word === '-y';
}

export function afterDashes(words: readonly string[]): Word[] {
  return words.length > 0 ? [DASHES, ...words] : [];
}

/**
 * Refuses `rune deploy --dry-run` (or `--help`) when the script has several steps. Only the last
 * step would get the flag, and the others would really run.
 */
export function refuseMisplacedFlag(
  { head }: Words,
  plan: Step,
  { looseWords }: Planner,
  options: Options,
): void {
  const flag = head
    .slice(1)
    .find((word) => /^--(dry-run|help)$/.test(word) && looseWords.has(word));
  if (!flag) return;
  const actions = [...walkPlan(plan)].filter(({ kind }) => kind === 'command' || kind === 'call');
  if (actions.length <= 1) return;
  const others = head.filter((word) => word !== flag);
  if (options.parallel) others.unshift('-p');
  else if (options.serial) others.unshift('-s');
  if (options.filter) others.unshift(...options.filter.flatMap((each) => ['--filter', each]));
  else if (options.recursive) others.unshift('-r');
  const ours = flag === '--help' ? '--help' : `--dry-run ${quoteWords(others)}`;
  throw new UsageError(
    `${flag} after the name would go to the last step only; the other steps would really run.`,
    {
      hint: `For rune's own ${flag}: rune ${ours}\nTo pass it to the script: rune ${quoteWords([...others, '--', flag])}`,
    },
  );
}
