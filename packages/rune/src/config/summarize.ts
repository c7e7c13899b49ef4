import { isHelper } from './helpers';
import type { ScriptObject, Step } from './types';

/** A script's steps, in one line. */
export function summarize({ run, deps = [] }: ScriptObject): string {
  return run === undefined ? `deps: ${deps.join(', ')}` : summarizeStep(run);
}

function summarizeStep(step: Step): string {
  if (typeof step === 'string') return step;
  if (typeof step === 'function') return '(function)';
  if (!isHelper(step)) return step.map(summarizeStep).join(' && ');
  if (step.$rune === 'exec') return step.command;
  if (step.$rune === 'env') return `env(${Object.keys(step.env).join(', ')})`;
  return step.$rune === 'stop'
    ? 'stop()'
    : `${step.$rune}(${step.steps.map(summarizeStep).join(', ')})`;
}
