import type { ErrorCode } from '../errors';

export interface Failure {
  code: ErrorCode;
  kind: 'exit' | 'spawn' | 'throw' | 'timeout' | 'service';
  /** The script that failed. */
  name: string;
  exitCode: number;
  /** The rest of a sentence that starts with the name, such as "exited with code 3". */
  message: string;
  /** What a step has thrown, in words that can stand alone. */
  reason?: string;
  cause?: unknown;
}

/** `skipped`: a dependency did not succeed. `stopped`: cut short through no fault of its own. */
export type TaskStatus = 'succeeded' | 'failed' | 'stopped' | 'skipped';

export type RunEvent =
  | { type: 'task-start'; name: string }
  | {
      type: 'task-end';
      name: string;
      status: TaskStatus;
      durationMs: number;
      /** The task was up to date, so its body did not run. */
      upToDate: boolean;
      /** It is up to date because its outputs were restored from the cache. */
      restored?: true;
      failure?: Failure;
    }
  | { type: 'task-reused'; name: string }
  | { type: 'command-start'; name: string; command: string; cwd: string; concurrent: boolean }
  | { type: 'command-end'; name: string; command: string; exitCode: number }
  | { type: 'retry'; name: string; attempt: number; attempts: number; failure: Failure }
  | { type: 'service-ready'; name: string; durationMs: number };

export interface RunResult {
  /** The first failure's code, or 128 + n if signal n cut the run short. */
  exitCode: number;
  failures: readonly Failure[];
  signal?: NodeJS.Signals;
}
