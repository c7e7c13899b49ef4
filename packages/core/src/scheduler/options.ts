import type { RunEvent } from './events';
import type { CommandStep, EnvChanges, Owner, Task } from './plan';

export type StopOnError = 'full' | 'soft' | 'no';

export interface EnvRequest {
  name: string;
  owner?: Owner | undefined;
  cwd: string;
  /** The tasks whose variables apply: the task itself, after those that called it. */
  within: readonly Task[];
  changes: EnvChanges;
  about?: CommandStep['about'];
  /** In a task's clean-up: how the task has ended. */
  outcome?: string | undefined;
}

/** Takes the output of one concurrent command. */
export interface OutputSink {
  /** If this returns a promise, reading from that stream pauses until the promise resolves. */
  write(fd: 1 | 2, chunk: Buffer): Promise<void> | undefined;
  end(): Promise<void> | undefined;
  /** Called if the command fails by itself, and not because it was stopped. */
  onFailure?(): void;
}

export type OutputListener = (fd: 1 | 2, chunk: Buffer) => void;

export interface UpToDateAnswer {
  upToDate: boolean;
  /** Set if the task's outputs have just been restored: what its commands printed at the time. */
  log?: Iterable<[fd: 1 | 2, chunk: Buffer]>;
  /** Called before each attempt at the body. */
  beforeAttempt?(): Promise<void>;
  /** Receives all that the body's commands print. */
  onOutput?: OutputListener;
  /** Called when the work has ended, or has been skipped. */
  close(succeeded: boolean): void | Promise<void>;
}

export interface RunOptions {
  /** Called before a task's hooks and body. Says whether another process has done them. */
  claim?: ((task: Task, signal: AbortSignal) => Promise<UpToDateAnswer>) | undefined;
  /** Called before the body of each task that has inputs, `cache` or `clean`. */
  checkUpToDate?(
    task: Task,
    request: Pick<EnvRequest, 'within' | 'changes'>,
    signal: AbortSignal,
  ): Promise<UpToDateAnswer>;
  /** If this throws a `SuperRepoError`, the step that asked fails. */
  environment(request: EnvRequest): NodeJS.ProcessEnv;
  /** Names the cause when the system refuses a command for its size, if the variables are that. */
  explainTooLarge?(request: EnvRequest, command: string): Promise<string | undefined>;
  /** The most commands to run at once. If unset, only dependencies have a limit, a high one. */
  jobs?: number | undefined;
  /** The folder that a function step has moved to, if any. Asked before each command. */
  movedTo?(): string | undefined;
  stopOnError?: StopOnError | undefined;
  onEvent?: ((event: RunEvent) => void) | undefined;
  /** Without it, concurrent commands write straight to our stdout and stderr. */
  openOutput?:
    | ((label: string, command: { task: string; readsStdin: boolean }) => Promise<OutputSink>)
    | undefined;
  /** Treat even a lone command as concurrent. */
  alwaysConcurrent?: boolean;
  /** Stops the run, as SIGTERM would. */
  signal?: AbortSignal | undefined;
}
