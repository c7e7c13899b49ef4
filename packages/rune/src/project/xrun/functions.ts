import { AsyncLocalStorage } from 'node:async_hooks';
import { settle } from '../../config/functions/call';
import { parseOptions } from '../../config/functions/options';
import { library } from '../../config/provided';
import type { Step, TaskFunction } from '../../config/types';
import { MoveTracker } from './moves';
import type { XrunContext } from './types';

type AnyFunction = (...args: unknown[]) => unknown;

const adapted = new WeakSet<object>();
const trackers = new AsyncLocalStorage<MoveTracker>();

/** Call before running a task from inside an xrun function, so that the task follows its `chdir`. */
export function noteCallersMove(): void {
  trackers.getStore()?.update();
}

/**
 * Wraps an xrun function as a rune step. The wrapper passes the function its context or callback,
 * and passes the function's result to `translate`.
 */
export function adaptFunction(
  action: AnyFunction,
  name: string,
  translate: (returned: unknown) => Step | undefined,
): TaskFunction {
  if (adapted.has(action)) return action as TaskFunction;
  const step: TaskFunction = async ({ args, argOpts, signal, outcome, error }) => {
    const failed = outcome !== undefined && outcome !== 'success';
    const err = failed ? new Error(error ?? outcome) : undefined;
    const context: XrunContext = {
      argv: [name, ...args],
      args: parseOptions(args).operands,
      argOpts: Object.fromEntries(
        Object.entries(argOpts).map(([key, value]) => [
          key,
          typeof value === 'string' && /^-?\d+(\.\d+)?$/.test(value) ? Number(value) : value,
        ]),
      ),
      run: (task, done) => library().run(task, done),
      err,
      failed,
      signal,
    };
    const moves = new MoveTracker();
    try {
      const called = trackers.run(moves, () =>
        takesCallback(action) ? callWithCallback(action, context) : action.call(context, context),
      );
      const value = await settle(await called, signal);
      moves.update();
      return translate(value);
    } finally {
      // A function that fails may still have gone back from a folder that it ran a task in.
      if (moves.hasMoved) moves.update();
    }
  };
  adapted.add(step);
  return Object.defineProperty(step, 'name', { value: action.name === 'task' ? '' : action.name });
}

function callWithCallback(action: AnyFunction, context: XrunContext): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const done = (error: unknown, value: unknown): void => (error ? reject(error) : resolve(value));
    const returned =
      action.length > 1 ? action.call(context, context, done) : action.call(context, done);
    Promise.resolve(returned).catch(reject);
  });
}

function takesCallback(action: AnyFunction): boolean {
  if (action.length !== 1 || action.constructor.name === 'AsyncFunction') return action.length > 1;
  const parameter = /^(?:[^(=]*\(\s*)?([\w$]+|[{[])/.exec(action.toString())?.[1] ?? '';
  // Nobody destructures a callback, so a parameter such as `({ argv })` means the context.
  return !/^(_?(ctx|context)|\{)/.test(parameter);
}
