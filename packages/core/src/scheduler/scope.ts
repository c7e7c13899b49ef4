import type { Interrupt, Job } from '../process';
import type { Failure, RunEvent } from './events';
import type { CommandStep, EnvChanges, Outcome, Step, Task } from './plan';
import type { Services } from './services';
import type { Slots } from './slots';
import type { Zone } from './zone';

export type StopOnError = 'full' | 'soft' | 'no';

export interface EnvRequest {
  name: string;
  cwd: string;
  /** The variables of the task and of those that called it. */
  defaults: Readonly<Record<string, string>>;
  changes: EnvChanges;
  about?: CommandStep['about'];
}

/** Takes the output of one concurrent command. */
export interface OutputSink {
  /** No more is read from that stream until the promise, if any, resolves. */
  write(fd: 1 | 2, chunk: Buffer): Promise<void> | undefined;
  end(): Promise<void> | undefined;
}

/** A guard's answer. It is closed when the task's body has ended, or been skipped. */
export interface Pass {
  upToDate: boolean;
  close(succeeded: boolean): void;
}

export interface RunOptions {
  /** Asked before the body of each task that has inputs. */
  guard?(
    task: Task,
    request: Pick<EnvRequest, 'defaults' | 'changes'>,
    signal: AbortSignal,
  ): Promise<Pass>;
  environment(request: EnvRequest): NodeJS.ProcessEnv;
  /** Caps running commands. Without it only dependencies are capped, and generously. */
  jobs?: number | undefined;
  stopOnError?: StopOnError | undefined;
  onEvent?: ((event: RunEvent) => void) | undefined;
  /** Without it, concurrent commands write straight to our stdout and stderr. */
  openOutput?: ((label: string) => Promise<OutputSink>) | undefined;
  /** Treat even a lone command as concurrent. */
  alwaysConcurrent?: boolean;
  /** Stops the run, as SIGTERM would. */
  signal?: AbortSignal | undefined;
}

export type Result = { status: 'ok' | 'cancelled' } | { status: 'failed'; failure: Failure };

export const OK: Result = { status: 'ok' };
export const CANCELLED: Result = { status: 'cancelled' };

/** One execution of a task. */
export interface TaskRun {
  name: string;
  /** What it is waiting for, to catch a cycle that a function makes while running. */
  awaited: Set<TaskRun>;
  done: Promise<Result>;
  result?: Result;
  /** It was started by a task that needs it, and no mention by name has been matched to it yet. */
  unclaimed: boolean;
}

/** What the steps of one run share. */
export interface Run {
  plan: Step;
  options: RunOptions;
  root: Zone;
  emit(event: RunEvent): void;
  runStep(step: Step, scope: Scope): Promise<Result>;
  /** The latest execution of each task. */
  tasks: Map<string, TaskRun>;
  unfinished: Set<Promise<unknown>>;
  slots: Slots;
  services?: Services;
  /** Commands that have ended, and may have left something running. */
  leftovers: Map<Job, { concurrent: boolean; release(): Promise<void> }>;
  /** Told of each signal after the first. */
  insisted: Set<(interrupt: Interrupt) => void>;
  /** A function has added steps that were not checked for cycles beforehand. */
  grown: boolean;
  /** Some command's output has passed through us. */
  piped: boolean;
  /** How its function steps have ended, taken together. */
  functions?: 'finished' | 'stopped';
  isOver?: boolean;
}

/** Where in the run a step stands. */
export interface Scope {
  run: Run;
  zone: Zone;
  /** The zone for dependencies, which outlive the task that first needed them. */
  base: Zone;
  task?: TaskRun;
  defaults: Readonly<Record<string, string>>;
  /** Shared along a serial run of steps, so that `env()` holds for the later ones. */
  env: { changes: EnvChanges };
  concurrent: boolean;
  /** Its commands take a slot. */
  capped: boolean;
  /** How many returned steps deep it is. */
  depth: number;
  /** Inside a `finally`: what it follows. */
  ending?: { outcome: Outcome; error: string | undefined };
  /** Called as a command or a function starts. */
  onWork?: (() => void) | undefined;
  /** Inside a service: sees its output. */
  tap?: ((chunk: Buffer) => void) | undefined;
}

export function fail(scope: Scope, details: Omit<Failure, 'name'>): Result {
  const failure = { name: scope.task?.name ?? 'the run', ...details };
  scope.zone.report(failure);
  return { status: 'failed', failure };
}

/** The first failure, or else the first cancellation, or else success. */
export function worst(results: readonly Result[]): Result {
  return (
    results.find(({ status }) => status === 'failed') ??
    results.find(({ status }) => status !== 'ok') ??
    OK
  );
}

export function environmentOf(
  scope: Scope,
  step: Pick<CommandStep, 'cwd' | 'env' | 'about'>,
): NodeJS.ProcessEnv {
  return scope.run.options.environment({
    name: scope.task?.name ?? '',
    cwd: step.cwd,
    defaults: scope.defaults,
    changes: { ...scope.env.changes, ...step.env },
    about: scope.ending ? { ...step.about, RUNE_OUTCOME: scope.ending.outcome } : step.about,
  });
}
