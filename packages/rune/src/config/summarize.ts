import { isHelper } from './helpers';
import type { ScriptObject, Step } from './types';

/** A script's steps, in one line. `between` goes between those of an array. */
export function summarize({ run, deps = [] }: ScriptObject, between = ' && '): string {
  return run === undefined ? `deps: ${deps.join(', ')}` : summarizeStep(run, between);
}

/** One line for each step of an array. */
export function summarizeSteps(step: Step | undefined): string[] {
  if (step === undefined) return [];
  return Array.isArray(step) ? step.flatMap(summarizeSteps) : [summarizeStep(step, ' && ')];
}

function summarizeStep(step: Step, between: string): string {
  const each = (inner: Step): string => summarizeStep(inner, between);
  if (typeof step === 'string') return step;
  if (typeof step === 'function') return '(function)';
  if (!isHelper(step)) return step.map(each).join(between);
  if (step.$rune === 'exec') return step.command;
  if (step.$rune === 'env') return `env(${Object.keys(step.env).join(', ')})`;
  return step.$rune === 'stop' ? 'stop()' : `${step.$rune}(${step.steps.map(each).join(', ')})`;
}
