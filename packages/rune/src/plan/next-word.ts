import { UsageError } from '@super-repo/core/errors';
import { argumentsOf } from '../config/arguments';
import type { ScriptHome } from '../project/table';
import type { Named } from '../project/task-array';
import { withoutDashes } from '../project/words';
import { ArgumentReader } from './argument-reader';
import { resolveMention } from './names';

/** Reads a call that is not finished. Undefined if the script declares no `args`. */
export function readSoFar(
  { text, args }: Named,
  homes: readonly ScriptHome[],
): ArgumentReader | undefined {
  const mentions = homes.map(({ scripts }) => resolveMention(scripts, text));
  const declared = mentions.flatMap(({ scripts }) => scripts).find(({ spec }) => spec.args);
  if (!declared) return undefined;
  const reader = new ArgumentReader(text, argumentsOf(declared.spec.args));
  for (const word of [...(mentions[0]?.args ?? []), ...withoutDashes(args)]) {
    try {
      reader.read(word);
    } catch (error) {
      // The planner reports it.
      if (!(error instanceof UsageError)) throw error;
    }
  }
  return reader;
}

/** In `rune -s deploy prod test`, tells a value of the script before it from the next script. */
export function isValueFor(named: Named, word: string, homes: readonly ScriptHome[]): boolean {
  const reader = readSoFar(named, homes);
  if (reader?.pending) return true;
  const next = reader?.nextPositional;
  if (!next) return false;
  if (next.required && !reader.given.has(next)) return true;
  const namesScripts =
    /^[[?]/.test(word) || homes.some(({ scripts }) => resolveMention(scripts, word).scripts.length);
  return !namesScripts;
}
