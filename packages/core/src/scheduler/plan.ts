import type { Failure } from './events';
/** A plan is a graph of steps. One task object may be reached by many routes. */
export type Step = CommandStep | CallStep | SerialStep | ConcurrentStep | EnvStep | StopStep | Task;

/** Null unsets a variable. */
export type EnvChanges = Readonly<Record<string, string | null>>;

/**
 * How a script ended, as passed to its `finally`. `stopped` means that another script's failure, or
 * `stop()`, cut it short.
 */
export type Outcome = 'success' | 'failure' | 'timeout' | 'interrupted' | 'stopped';

export interface CommandStep {
  kind: 'command';
  /** The prefix of its output. */
  label: string;
  /** The command as people read it. */
  text: string;
  argv: readonly string[];
  cwd: string;
  /** If set, the command follows `RunOptions.movedTo`: this gives its `cwd` after the move. */
  cwdAfterMove?: (folder: string) => string;
  /** Variables that override those from every other source. */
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
  /** Inside a `finally`, the message of the task's failure, if it failed. */
  error: string | undefined;
  /** Runs a step from inside the function. A failure is returned, and stops nothing else. */
  run(step: Step): Promise<Failure | undefined>;
  /** Fails the whole run. Call it when background work that the function started goes wrong. */
  failLate(cause: unknown): void;
}

export interface CallStep {
  kind: 'call';
  label: string;
  cwd: string;
  /** The function may return a step, which runs next. */
  call(context: CallContext): Promise<Step | undefined>;
}

export interface SerialStep {
  kind: 'serial';
  steps: readonly Step[];
  /** Keep going after a step fails: the steps run in order but do not depend on each other. */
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
  /** Keep the outputs and the log, and restore them when the same inputs come back. */
  cache?: true;
  /** Delete the outputs before each attempt. */
  clean?: true;
  /** Another tool has decided that the task must run, so it is neither skipped nor recorded. */
  isForced?: true;
}

/** The package that a task belongs to, in a plan that spans a workspace. */
export interface Owner {
  /** What other packages call it: `ui` in `ui#build`. */
  label: string;
  /** What its tasks' names start with. Empty for the package that the user is in. */
  prefix: string;
  root: string;
  /** The root of its workspace. */
  workspace: string;
  /** Its package.json, as text. */
  manifest: string;
  /** The current folder of its function steps. */
  folder: string;
  /** What its config and functions have changed in `process.env`. Undefined unsets. */
  variables: Record<string, string | undefined>;
}

export interface Task {
  kind: 'task';
  /** Dependencies are matched by name, so tasks with the same name count as one dependency. */
  name: string;
  deps: readonly Task[];
  /** Names those of `deps` that only have to come first. The task does not use their results. */
  onlyAfter?: ReadonlySet<string> | undefined;
  /** Folders whose files the task depends on, in place of a dependency's result. */
  reads?: readonly string[] | undefined;
  owner?: Owner | undefined;
  /** Hooks. The task's variables, timeout and retries do not apply to them. */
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
  /**
   * If true, a step that names this task reuses its earlier run as a dependency. If unset, the step
   * reuses that run only while it is still going. If false, the task runs again.
   */
  once?: boolean;
}

/** The command as it runs after a move to `folder`. Most commands stay where they are. */
export function afterMove(step: CommandStep, folder: string | undefined): CommandStep {
  return folder && step.cwdAfterMove ? { ...step, cwd: step.cwdAfterMove(folder) } : step;
}

/** A task's name within its own package. */
export function ownName({ name, owner }: Pick<Task, 'name' | 'owner'>): string {
  return name.slice(owner?.prefix.length ?? 0);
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

/** Every task of a plan, once each. */
export function tasksIn(plan: Step): Task[] {
  return [...walkPlan(plan)].filter((step) => step.kind === 'task');
}
