import { messageOf, SuperRepoError, UsageError } from '../errors';
import type { Interrupt, Job } from '../process';
import type { Failure, RunEvent } from './events';
import type { RunOptions } from './options';
import type { CommandStep, EnvChanges, Outcome, Step, Task } from './plan';
import type { Slots } from './slots';
import type { Zone } from './zone';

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

/** Starts each service once, and stops it when the last task that needs it has ended. */
export interface Services {
  readonly running: number;
  /** Resolves when the service is ready. If it dies later, the scope's zone is stopped. */
  need(task: Task, scope: Scope): Promise<Result>;
  /** Resolves when the service ends, or is stopped with the scope. */
  keepUp(task: Task, scope: Scope): Promise<Result>;
  /** Called when a task ends, as it then needs its services no more. */
  release(task: Task, zone: Zone): Promise<void>;
  stopAll(): Promise<void>;
}

/** What the steps of one run share. */
export interface Run {
  plan: Step;
  options: RunOptions;
  root: Zone;
  emit(event: RunEvent): void;
  /** Steps and tasks contain each other. They call back through these two, so that no imports go in a circle. */
  runStep(step: Step, scope: Scope): Promise<Result>;
  runDependency(task: Task, scope: Scope): Promise<Result>;
  /** The latest execution of each task. */
  tasks: Map<string, TaskRun>;
  unfinished: Set<Promise<unknown>>;
  slots: Slots;
  /** Made when the first service is needed. */
  services?: Services;
  /** Commands that have ended, and may have left something running. */
  leftovers: Map<Job, { concurrent: boolean; release(): Promise<void> }>;
  /** Called when the user presses Ctrl-C again, to stop waiting and kill. */
  onRepeatedSignal: Set<(interrupt: Interrupt) => void>;
  /** A function has added steps that were not checked for cycles beforehand. */
  grown: boolean;
  /** Some command's output has passed through us. */
  piped: boolean;
  /** How its function steps have ended, taken together. */
  functions?: 'finished' | 'stopped';
  /** The folder that a function step last gave to `moveTo`. */
  movedTo?: string;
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

/** The failure that stands for an error thrown by a function step or by the up-to-date check. */
export function describeThrow(cause: unknown): Omit<Failure, 'name'> {
  const hint = cause instanceof SuperRepoError && cause.hint ? ` ${cause.hint}` : '';
  const exitCode =
    cause instanceof SuperRepoError && !(cause instanceof UsageError) ? cause.exitCode : 1;
  return { kind: 'throw', exitCode, message: `failed: ${messageOf(cause)}${hint}`, cause };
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
