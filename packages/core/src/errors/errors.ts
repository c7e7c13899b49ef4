import type { ErrorCode } from './codes';

interface ErrorDetails {
  code: ErrorCode;
  /** Tells the user how to fix the problem. */
  hint?: string | undefined;
  cause?: unknown;
}

/** A failure that we expect and explain. Any other error is reported as a bug of ours. */
export class SuperRepoError extends Error {
  override name = 'SuperRepoError';
  readonly exitCode: number = 1;
  /** Decide on this, and never on the message, whose words may change. */
  readonly code: ErrorCode;
  readonly hint: string | undefined;

  /** Our own errors always give `details`. A user's function step may throw one without. */
  constructor(message: string, details: ErrorDetails = { code: 'COMMAND_FAILED' }) {
    super(message, details.cause === undefined ? undefined : { cause: details.cause });
    this.code = details.code;
    this.hint = details.hint;
  }
}

/** The command line is wrong. */
export class UsageError extends SuperRepoError {
  override name = 'UsageError';
  override readonly exitCode: number = 2;

  constructor(message: string, details: Omit<ErrorDetails, 'code'> = {}) {
    super(message, { ...details, code: 'USAGE' });
  }
}

/** A config cannot be loaded. `problems` holds everything that is wrong with it. */
export class ConfigError extends SuperRepoError {
  override name = 'ConfigError';
  readonly problems: readonly string[];

  constructor(problems: string | readonly string[], details: Partial<ErrorDetails> = {}) {
    const all = typeof problems === 'string' ? [problems] : problems;
    const list = all.map((problem) => `\n  - ${problem}`).join('');
    super(all.length === 1 ? all.join('') : `${all.length} problems in the config:${list}`, {
      code: 'INVALID_CONFIG',
      ...details,
    });
    this.problems = all;
  }
}

/** The error for work that Ctrl-C or a signal has stopped. */
export function interruptedError(): SuperRepoError {
  return new SuperRepoError('interrupted', { code: 'INTERRUPTED' });
}

/** A failure as it stands in a row of results, and in what `--json` prints. */
export interface Fault {
  code: ErrorCode;
  detail: string;
  hint?: string | undefined;
}

/** The code under which any error is reported. */
export function codeOf(error: unknown): ErrorCode {
  if (error instanceof SuperRepoError) return error.code;
  const fromSystem = systemCodeOf(error);
  if (fromSystem === 'ENOSPC' || fromSystem === 'EDQUOT') return 'DISK_FULL';
  return isSystemError(error) ? 'SYSTEM_ERROR' : 'INTERNAL_ERROR';
}

export function faultOf(error: unknown): Fault {
  const hint = error instanceof SuperRepoError ? error.hint : undefined;
  return { code: codeOf(error), detail: messageOf(error), hint };
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Joins an error's message and its hint. */
export function withHint({ message, hint = '' }: SuperRepoError): string {
  return hint ? `${message.replace(/(?<![.?!:\s])$/, '.')} ${hint}` : message.trim();
}

/** The `code` of a system error, such as `ENOENT`. */
export function systemCodeOf(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | null | undefined)?.code;
  return typeof code === 'string' ? code : undefined;
}

/** Whether the system has refused a call, as for a missing file or a full disk. */
export function isSystemError(error: unknown): error is Error {
  return error instanceof Error && 'syscall' in error;
}
