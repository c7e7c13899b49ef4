import type { Failure } from './events';
/** A plan is a graph of steps. One task object may be reached by many routes. */
export type Step = CommandStep | CallStep | SerialStep | ConcurrentStep | EnvStep | StopStep | Task;

/** Null unsets a variable. */
export type EnvChanges = Readonly<Record<string, string | null>>;

/** How a script ended, as its `finally` is told. `stopped` means by another's failure or by `stop()`. */
export type Outcome = 'success' | 'failure' | 'timeout' | 'interrupted' | 'stopped';

export interface CommandStep {
  kind: 'command';
  /** The prefix of its output. */
  label: string;
  /** The command as people read it. */
  text: string;
  argv: readonly string[];
  cwd: string;
  /** Makes the command follow `CallContext.moveTo`. Gives its folder after such a move. */
  cwdAfterMove?: (folder: string) => string;
  /** Variables that beat every other source. */
  env?: EnvChanges;
  /** Variables that describe the command, such as npm's. */
  about?: Readonly<Record<string, string>>;
  /** Inherit no variables. */
  cleanEnv?: boolean;
  /** Own the terminal even beside other commands. */
  terminal?: boolean;
}

export interface CallContext {
  env: NodeJS.ProcessEnv;
  signal: AbortSignal;
  outcome: Outcome | undefined;
  /** The message of the failure that a `finally` follows. */
  error: string | undefined;
  /** Runs a step within the function. Its failure is given back, and stops nothing else. */
  run(step: Step): Promise<Failure | undefined>;
  /** Fails the whole run, for what goes wrong in work that the function left behind. */
  failLate(cause: unknown): void;
  /** Moves the later commands of this run that have a `cwdAfterMove`. */
  moveTo(folder: string): void;
}

export interface CallStep {
  kind: 'call';
  label: string;
  cwd: string;
  /** May give a step to run next. */
  call(context: CallContext): Promise<Step | undefined>;
}

export interface SerialStep {
  kind: 'serial';
  steps: readonly Step[];
  /** The steps only wait their turn: one does not need another to succeed. */
  independent?: boolean;
}

export interface ConcurrentStep {
  kind: 'concurrent';
  steps: readonly Step[];
}

export interface EnvStep {
  kind: 'env';
  env: EnvChanges;
}

export interface StopStep {
  kind: 'stop';
}

export type Readiness = { timeoutMs: number } & (
  | { port: number }
  | { url: string }
  | { log: RegExp }
);

/** What a task reads and writes, as globs. */
export interface TaskFiles {
  /** The script's own name, without arguments. */
  name: string;
  cwd: string;
  inputs: readonly string[] | undefined;
  outputs: readonly string[];
  variables: readonly string[];
}

export interface Task {
  kind: 'task';
  /** Tasks of one name are one task, as far as dependencies go. */
  name: string;
  deps: readonly Task[];
  /** Hooks. They are outside the task's variables, timeout and retries. */
  before?: Task | undefined;
  after?: Task | undefined;
  body?: Step | undefined;
  cleanup?: Step | undefined;
  /** Defaults for the body and for the tasks that it calls. */
  env?: Readonly<Record<string, string>> | undefined;
  timeoutMs?: number | undefined;
  retries?: { count: number; delayMs: number } | undefined;
  files?: TaskFiles | undefined;
  /** Makes the task a service. */
  ready?: Readiness | undefined;
  /** A run as another task's dependency counts as this run. */
  once?: boolean;
}

export function childrenOf(step: Step): readonly Step[] {
  if (step.kind === 'serial' || step.kind === 'concurrent') return step.steps;
  if (step.kind !== 'task') return [];
  return [...step.deps, step.before, step.body, step.after, step.cleanup].filter(
    (child) => child !== undefined,
  );
}

/** Every step of a plan, once each. */
export function walkPlan(plan: Step): Set<Step> {
  const steps = new Set([plan]);
  for (const step of steps) for (const child of childrenOf(step)) steps.add(child);
  return steps;
}
