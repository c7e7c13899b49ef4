import type { Helper } from '../../config/types';

export type XrunCallback = (error?: Error | null) => void;

/** What a function in an xrun task gets, as its argument and as `this`. */
export interface XrunContext {
  /** The task's name, then its arguments. */
  argv: string[];
  /** The arguments that are not options. */
  args: string[];
  argOpts: Record<string, string | number | boolean>;
  run(task: XrunStep, done?: XrunCallback): void;
  /** Inside `finally`: what went wrong. */
  err: Error | undefined;
  failed: boolean;
  signal: AbortSignal;
}

/**
 * A function's only parameter is a callback unless it is named `ctx` or `context`. Types cannot see
 * the name, so the first parameter is typed as both.
 */
type XrunFunction = (
  this: XrunContext,
  context: XrunContext & XrunCallback,
  done: XrunCallback,
) => unknown;

export type XrunStep = string | Helper | XrunFunction | readonly XrunStep[];

export type XrunTasks = Readonly<
  Record<string, XrunStep | { desc?: string; task?: XrunStep; dep?: XrunStep; finally?: XrunStep }>
>;
