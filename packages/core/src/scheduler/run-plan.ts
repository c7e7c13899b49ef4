import { exitCodeOfSignal, type Interrupt, onInterrupt } from '../process';
import { awaitBackgroundWork, onOutputClosed } from '../terminal';
import type { Failure, RunResult } from './events';
import type { RunOptions } from './options';
import type { Step } from './plan';
import type { Run } from './scope';
import { runDependency } from './sharing';
import { Slots } from './slots';
import { runStep } from './step';
import { applyStopRule } from './task';
import { Zone } from './zone';

/** High enough for a set of watchers, low enough to stay within the limit on open files. */
const DEFAULT_DEPENDENCY_JOBS = 32;

/** Runs a plan. It resolves only when every process that it had to stop is gone. */
export async function runPlan(plan: Step, options: RunOptions): Promise<RunResult> {
  const failures = new Set<Failure>();
  const root: Zone = new Zone((failure) => {
    failures.add(failure);
    applyStopRule(root, failure, options.stopOnError);
  });
  const run: Run = {
    plan,
    options,
    root,
    runStep,
    runDependency,
    emit: options.onEvent ?? (() => {}),
    tasks: new Map(),
    unfinished: new Set(),
    slots: new Slots(options.jobs ?? DEFAULT_DEPENDENCY_JOBS),
    leftovers: new Map(),
    onRepeatedSignal: new Set(),
    grown: false,
    piped: false,
  };

  let signal: NodeJS.Signals | undefined;
  const stopListening = onInterrupt((interrupt) => {
    if (signal || root.halt) for (const listener of [...run.onRepeatedSignal]) listener(interrupt);
    signal ??= interrupt.signal;
    root.stop({ reason: 'signal', interrupt });
  });
  const cancel = (cause: NodeJS.Signals): void => {
    signal ??= cause;
    root.stop({ reason: 'stop' });
  };
  const abort = (): void => cancel('SIGTERM');
  if (options.signal?.aborted) abort();
  options.signal?.addEventListener('abort', abort);
  // Stop the run if we pipe commands' output and our reader has gone, as after `| head`.
  const stopWatchingOutput = onOutputClosed(() => run.piped && cancel('SIGPIPE'));
  try {
    await runStep(plan, {
      run,
      zone: root,
      base: root,
      within: [],
      env: { changes: {} },
      concurrent: options.alwaysConcurrent ?? false,
      capped: options.jobs !== undefined,
      depth: 0,
    });
    await run.services?.stopAll();
    while (run.unfinished.size > 0) await Promise.all(run.unfinished);
    await settleLeftovers(run, failures.size > 0);
    if (run.functions === 'finished' && !root.halt) awaitBackgroundWork();
  } finally {
    run.isOver = true;
    stopListening();
    stopWatchingOutput();
    options.signal?.removeEventListener('abort', abort);
  }
  const [first] = failures;
  if (signal) return { exitCode: exitCodeOfSignal(signal), failures: [...failures], signal };
  return { exitCode: first?.exitCode ?? 0, failures: [...failures] };
}

/**
 * Deals with background processes such as `server &`. As under npm, they outlive a run that ends
 * normally. An interrupt stops them all; a failure or a stop ends those of concurrent commands.
 */
async function settleLeftovers(
  { leftovers, root, onRepeatedSignal }: Run,
  failed: boolean,
): Promise<void> {
  const interrupt: Interrupt | undefined =
    root.halt?.reason === 'signal' ? root.halt.interrupt : undefined;
  await Promise.all(
    [...leftovers].map(async ([job, { concurrent, release }]) => {
      onRepeatedSignal.add(() => job.kill());
      if (interrupt || (concurrent && (failed || root.halt))) await job.stop(interrupt);
      await release();
    }),
  );
}
