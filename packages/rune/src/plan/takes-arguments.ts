import { isHelper } from '../config/helpers';
import type { Step } from '../config/types';

/** Where `names` is set a string is a script's name, and takes arguments only if it `exists`. */
export function takesArguments(
  step: Step | undefined,
  functionsToo: boolean,
  exists: (name: string) => boolean = () => true,
  names = false,
): boolean {
  if (step === undefined) return false;
  if (typeof step === 'string') return !names || exists(step);
  if (typeof step === 'function') return functionsToo;
  if (isHelper(step) && !('steps' in step)) return step.$rune === 'exec';
  return (isHelper(step) ? step.steps : step).some((inner) =>
    takesArguments(inner, functionsToo, exists, names || isHelper(step)),
  );
}
