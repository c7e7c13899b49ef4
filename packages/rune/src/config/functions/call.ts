import { AsyncLocalStorage } from 'node:async_hooks';
import { ChildProcess } from 'node:child_process';
import { finished } from 'node:stream/promises';
import type { CallContext, Failure, Owner } from '@super-repo/core/scheduler';
import { checkShape } from '@super-repo/core/schema';
import { RuneConfigError } from '../error';
import { isHelper } from '../helpers';
import { stepSchema } from '../schema';
import type { ArgumentValue, Step, TaskContext, TaskFunction } from '../types';

import { contain } from './escapes';
import { parseOptions } from './options';
import { Turn } from './turns';

interface Call {
  /** Runs another step inside this function step. Returns any failure for the caller to handle. */
  run(step: Step): Promise<Failure | undefined>;
  /** Keeps the function step running until `work` ends. If `work` rejects, the step fails. */
  waitFor(work: Promise<unknown>): void;
}

interface Controls extends Pick<Call, 'run'>, Pick<CallContext, 'failLate'> {
  owner: Owner | undefined;
  isService: boolean;
  /** The values of the script's `args`, if it declares any. */
  values: Record<string, ArgumentValue> | undefined;
}

const calls = new AsyncLocalStorage<Call>();

/** Returns the function step that the calling code is running in, if any. */
export function currentCall(): Call | undefined {
  return calls.getStore();
}

/** Calls a function step and waits for its work. If the function returns a step, returns it. */
export async function callFunction(
  action: TaskFunction,
  given: Omit<TaskContext, 'argOpts'>,
  script: string,
  { run: runStep, failLate, owner, isService, values }: Controls,
): Promise<Step | undefined> {
  const turn = new Turn(owner, given.signal);
  let hasReturned = false;
  // The step may belong to another package, whose functions then need their turn.
  const run: Call['run'] = async (step) => {
    turn.release();
    const failure = await runStep(step);
    if (!hasReturned) await turn.take();
    if (hasReturned) turn.release();
    return failure;
  };
  const release = (): void => {
    hasReturned = true;
    turn.release();
  };
  const callAction = async (): Promise<unknown> => {
    const called = action.call(context, context);
    // A service's function may never return, so it has the folder only until its first `await`.
    if (isService) release();
    const returned = await called;
    if (returned instanceof ChildProcess) release();
    return settle(returned, context.signal);
  };
  await turn.take();
  const argOpts = structuredClone(values) ?? parseOptions(given.args).options;
  const context = { ...given, argOpts } as TaskContext;
  let isOver = false;
  const value = await contain(
    script,
    async () => {
      const started: Promise<unknown>[] = [];
      const returned = await new Promise((resolve, reject) => {
        const waitFor = (work: Promise<unknown>): void => {
          started.push(work);
          work.catch(isOver ? failLate : reject);
        };
        calls.run({ run, waitFor }, callAction).then(resolve, reject);
      });
      for (const work of started) await work;
      isOver = true;
      return returned;
    },
    failLate,
  ).finally(release);
  // An array of other values, such as the result of Promise.all, is not a step.
  const isStep = (item: unknown): boolean =>
    Array.isArray(item)
      ? item.every(isStep)
      : (typeof item === 'string' && item !== '') || typeof item === 'function' || isHelper(item);
  if (!isStep(value)) return undefined;
  const problems = checkShape(stepSchema, value, `what ${script} returned`);
  if (problems.length > 0) throw new RuneConfigError(problems);
  return value as Step;
}

/** Waits for a stream or a child process to finish. Returns any other value unchanged. */
export async function settle(value: unknown, signal: AbortSignal): Promise<unknown> {
  if (value instanceof ChildProcess) return waitForChild(value, signal);
  const stream = value as Partial<NodeJS.ReadWriteStream> | null | undefined;
  if (typeof stream?.on !== 'function' || !(stream.pipe || stream.write)) return value;
  // `source.pipe(process.stdout)` returns stdout, which never finishes.
  if (value === process.stdout || value === process.stderr) return undefined;
  // A stream that nobody reads would never end.
  stream.resume?.();
  return finished(stream as NodeJS.ReadableStream, { signal });
}

function waitForChild(child: ChildProcess, signal: AbortSignal): Promise<undefined> {
  return new Promise((resolve, reject) => {
    const onExit = (code: number | null, killedBy: string | null): void => {
      if (code === 0) resolve(undefined);
      else
        reject(
          new Error(
            `its child process ${killedBy ? `was killed by ${killedBy}` : `exited with code ${code}`}`,
          ),
        );
    };
    if (child.exitCode !== null || child.signalCode !== null)
      return onExit(child.exitCode, child.signalCode);
    child.stdout?.resume();
    child.stderr?.resume();
    signal.addEventListener('abort', () => child.kill(), { once: true });
    child.on('error', reject).on('exit', onExit);
  });
}
