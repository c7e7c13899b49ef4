import { messageOf, SuperRepoError, UsageError, withHint } from '../errors';
import type { Interrupt, Job } from '../process';
import type { Failure, RunEvent } from './events';
import type { EnvRequest, OutputListener, RunOptions } from './options';
import type { CommandStep, EnvChanges, Outcome, Owner, Step, Task } from './plan';
import type { Slots } from './slots';
import type { Zone } from './zone';

export type Result = { status: 'ok' | 'cancelled' } | { status: 'failed'; failure: Failure };

export const OK: Result = { status: 'ok' };
export const CANCELLED: Result = { status: 'cancelled' };

/** One execution of a task. */
export interface TaskRun {
  name: string;
  owner: Owner | undefined;
  /** The tasks that this one waits for. Used to detect a cycle that a function step creates. */
  awaited: Set<TaskRun>;
  done: Promise<Result>;
  result?: Result;
  /** True if it was started as a dependency, and no step that names the task has reused it yet. */
  unclaimed: boolean;
}

/** Starts each service once, and stops it when the last task that needs it has ended. */
export interface Services {
  readonly running: number;
  /** Resolves when the service is ready. If it dies later, the scope's zone is stopped. */
  need(task: Task, scope: Scope): Promise<Result>;
  /** Resolves when the service ends, or is stopped with the scope. */
  keepUp(task: Task, scope: Scope): Promise<Result>;
  /** Called when a task ends. Stops each of its services that nothing else needs. */
  release(task: Task, zone: Zone): Promise<void>;
  stopAll(): Promise<void>;
}

/** What the steps of one run share. */
export interface Run {
  plan: Step;
  options: RunOptions;
  root: Zone;
  emit(event: RunEvent): void;
  /** Steps and tasks run each other. They call through these two, to avoid circular imports. */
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
  /** True once we have piped any command's output through this process. */
  piped: boolean;
  /** `stopped` if any function step was told to stop, or else `finished` once one has returned. */
  functions?: 'finished' | 'stopped';
  isOver?: boolean;
}

/** The context that one step runs in: its run, zone, task and variables. */
export interface Scope {
  run: Run;
  zone: Zone;
  /** The zone for dependencies, which outlive the task that first needed them. */
  base: Zone;
  task?: TaskRun;
  /** The task whose body or `finally` this is, after the tasks that called it. */
  within: readonly Task[];
  /** Steps that run in series share this object, so that an `env()` step affects the later ones. */
  env: { changes: EnvChanges };
  concurrent: boolean;
  /** Whether each command must wait for a free job slot. */
  capped: boolean;
  /** How deeply this step is nested in steps that functions returned or ran. */
  depth: number;
  /** Set inside a `finally`: how the task ended. */
  ending?: { outcome: Outcome; error: string | undefined };
  /** Called as a command or a function starts. */
  onWork?: (() => void) | undefined;
  /** Set inside a service: receives its output, to look for the line that says it is ready. */
  tap?: ((chunk: Buffer) => void) | undefined;
  /** Set inside a task whose log is kept. */
  onOutput?: OutputListener | undefined;
}

/** A function step's error that fails the run for good: no retry or caller can clear it. */
export class FinalError extends SuperRepoError {}

export function fail(scope: Scope, details: Omit<Failure, 'name'>): Result {
  const failure = { name: scope.task?.name ?? 'the run', ...details };
  if (failure.cause instanceof FinalError) scope.run.root.report(failure);
  scope.zone.report(failure);
  return { status: 'failed', failure };
}

/** Turns an error from a function step or from the up-to-date check into a failure. */
export function describeThrow(cause: unknown): Omit<Failure, 'name'> {
  const text = cause instanceof SuperRepoError ? withHint(cause) : messageOf(cause);
  const exitCode =
    cause instanceof SuperRepoError && !(cause instanceof UsageError) ? cause.exitCode : 1;
  // Any other error comes from the user's own function.
  const code = cause instanceof SuperRepoError ? cause.code : 'COMMAND_FAILED';
  return { kind: 'throw', code, exitCode, message: `failed: ${text}`, reason: text, cause };
}

/** Whether other commands may be printing while this scope's do. */
export function hasCompany({ concurrent, run }: Scope): boolean {
  return concurrent || (run.services?.running ?? 0) > 0;
}

/** The first failure, or else the first cancellation, or else success. */
export function worst(results: readonly Result[]): Result {
  return (
    results.find(({ status }) => status === 'failed') ??
    results.find(({ status }) => status !== 'ok') ??
    OK
  );
}

export function envRequestOf(
  scope: Scope,
  step: Pick<CommandStep, 'cwd' | 'env' | 'about'>,
): EnvRequest {
  return {
    name: scope.task?.name ?? '',
    owner: scope.task?.owner,
    cwd: step.cwd,
    within: scope.within,
    changes: { ...scope.env.changes, ...step.env },
    about: step.about,
    outcome: scope.ending?.outcome,
  };
}
