import type { RunRecord } from './record';
import { ctimeOf, type Files, hashOf } from './scan';
import type { Present } from './verdict';

// An incremental compiler trusts its own cache, and does not write again an output that someone has
// deleted or changed. It succeeds, but its result is not that of a clean build.

interface Judgement {
  /** An output of the last run that was spoilt before this one, and that this one did not mend. */
  lost: string | undefined;
  leftovers: string[];
}

/** Compares the outputs `after` a run with those `before` it, and with the `last` record. */
export function judgeOutputs(
  last: RunRecord | undefined,
  before: Present,
  after: Files,
): Judgement {
  const isWritten = (file: string): boolean =>
    after.has(file) && ctimeOf(before.outputs.get(file)) !== ctimeOf(after.get(file));
  const unwritten = [...after.keys()].filter((file) => !isWritten(file));
  if (!last?.leftovers) return { lost: undefined, leftovers: unwritten };
  const known = new Set(last.leftovers);
  // The script may now make other files: a source is gone, or names hold a hash of the contents.
  const isReshaped =
    JSON.stringify(last.settings) !== JSON.stringify(before.settings) ||
    [...last.inputs.keys()].some((file) => !before.inputs.has(file)) ||
    (last.inputs.size === before.inputs.size &&
      [...after.keys()].some((file) => isWritten(file) && !last.outputs.has(file)));
  if (isReshaped) return { lost: undefined, leftovers: unwritten };
  const wroteNothing = unwritten.length === after.size;
  const isLost = ([file, entry]: [string, string]): boolean => {
    if (hashOf(before.outputs.get(file)) === hashOf(entry) || isWritten(file)) return false;
    // A formatter's outputs are its inputs, which the user edits.
    return !last.inputs.has(file) && (!known.has(file) || (wroteNothing && !after.has(file)));
  };
  return {
    lost: [...last.outputs].find(isLost)?.[0],
    leftovers: unwritten.filter((file) => known.has(file) || !last.outputs.has(file)),
  };
}
