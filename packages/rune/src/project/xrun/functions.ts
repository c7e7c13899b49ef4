import { parseOptions, settle } from '../../config/functions/call';
import type { TaskFunction } from '../../config/types';
import { run } from '../../run/xrun';
import { taskFolder } from './task-set';
import { isRunnable, translateStep } from './translate';
import type { XrunContext } from './types';

type AnyFunction = (...args: unknown[]) => unknown;

const adapted = new WeakSet<object>();

/** Gives an xrun function its context or its callback, and translates what it returns. */
export function adaptFunction(action: AnyFunction, name: string): TaskFunction {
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
      run,
      err,
      failed,
      signal,
    };
    const folder = process.cwd();
    const called = takesCallback(action)
      ? callWithCallback(action, context)
      : action.call(context, context);
    const value = await settle(await called, signal);
    if (process.cwd() !== folder) taskFolder.movedTo = process.cwd();
    return isRunnable(value) ? translateStep(value, name) : undefined;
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
  // A callback has no parts to take out, so `({ argv })` wants the context.
  return !/^(_?(ctx|context)|\{)/.test(parameter);
}
