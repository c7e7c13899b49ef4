import type { Candidate } from '@super-repo/core/completion';
import { type Argument, labelOf, negated } from '../config/arguments';
import type { ArgumentReader } from '../plan/argument-reader';

/**
 * The completions of `typed`, the next word for a script that declares `args`. `asks` is true if it
 * has `confirm`.
 */
export function completeArgument(
  reader: ArgumentReader,
  typed: string,
  asks: boolean,
): Candidate[] {
  const { pending, declared, given, nextPositional } = reader;
  const [, flag = ''] = /^(--[\w-]+)=/.exec(typed) ?? [];
  if (pending) return valuesOf(pending);
  if (flag) return valuesOf(reader.optionFor(flag), `${flag}=`);
  // With nothing to offer for a positional, the shell completes file names.
  if (!typed.startsWith('-') && (nextPositional || typed !== '')) return valuesOf(nextPositional);
  const options = declared
    .filter((each) => !each.positional && !given.has(each))
    .map((each) => ({
      word: each.default === true ? negated(labelOf(each)) : labelOf(each),
      description: each.description,
    }));
  const yes = asks && !reader.optionFor('--yes') ? [{ word: '--yes' }] : [];
  return [...options, ...yes, { word: '--help' }];
}

function valuesOf(argument: Argument | undefined, lead = ''): Candidate[] {
  const values = argument?.type === 'boolean' ? [true, false] : (argument?.choices ?? []);
  return values.map((value) => ({ word: lead + String(value) }));
}
