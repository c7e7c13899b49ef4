import type { Outcome } from '@super-repo/core/scheduler';

/** Numbers and booleans are passed as text. */
export type EnvValues = Readonly<Record<string, string | number | boolean>>;
/** Null unsets a variable. */
export type EnvUpdates = Readonly<Record<string, string | number | boolean | null | undefined>>;
/** Milliseconds, or text such as `'500ms'`, `'30s'`, `'5m'` or `'1h'`. */
export type Duration = number | `${number}${'ms' | 's' | 'm' | 'h'}`;
/** `tty` keeps the terminal beside other commands; `noenv` inherits no variables. */
export type ExecFlag = 'tty' | 'noenv' | 'spawn' | 'sync';

export interface TaskContext {
  /** The script's arguments, as typed. */
  args: string[];
  /** The options among them: `--port 80 -v --no-open` is `{ port: '80', v: true, open: false }`. */
  argOpts: Record<string, string | boolean>;
  /** The variables that a command in this place would get. */
  env: Record<string, string | undefined>;
  cwd: string;
  /** Aborted on Ctrl-C, on a timeout, and when a failure stops the run. */
  signal: AbortSignal;
  /** Inside `finally`: how the script ended. */
  outcome?: Outcome | undefined;
  /** Inside `finally`: what went wrong, if anything did. */
  error?: string | undefined;
}

/** A returned promise or stream is awaited. A returned name, array, function or helper runs next. */
export type TaskFunction = (this: TaskContext, context: TaskContext) => unknown;

export interface ExecOptions {
  /** These beat the shell's exports. */
  env?: EnvUpdates;
  /** Relative to the script's folder. */
  cwd?: string;
  flags?: ExecFlag | readonly ExecFlag[];
}

/** What `serial`, `concurrent`, `exec`, `env` and `stop` give. */
export type Helper =
  | { $rune: 'serial' | 'concurrent'; steps: readonly Step[] }
  | ({ $rune: 'exec'; command: string } & ExecOptions)
  | { $rune: 'env'; env: EnvUpdates }
  | { $rune: 'stop' };

/** A shell command, a function, a helper, or an array of them that runs in order. */
export type Step = string | TaskFunction | Helper | readonly Step[];

export interface ScriptObject {
  /** Optional where there are `deps`. */
  run?: Step;
  description?: string;
  /** Relative to where scripts run. */
  cwd?: string;
  env?: EnvValues;
  /** Scripts that run first, concurrently, each once however many need it. */
  deps?: readonly string[];
  /** Runs after success, failure, timeout and Ctrl-C. `RUNE_OUTCOME` says which. */
  finally?: Step;
  /** Globs, relative to the script's folder; `!` excludes. With them, an unchanged script is skipped. */
  inputs?: readonly string[];
  /** What it writes. If that has changed or gone, it runs again. */
  outputs?: readonly string[];
  /** The shell variables that its result depends on. */
  inputEnv?: readonly string[];
  /** For each attempt. */
  timeout?: Duration;
  retries?: number | { count: number; delay?: Duration };
  /** Makes the script a service: its dependents start once it is ready. */
  ready?: ({ port: number } | { url: string } | { log: RegExp | string }) & { timeout?: Duration };
}

export type ScriptSpec = Step | ScriptObject;

export interface RuneConfig {
  $schema?: string;
  /** Paths relative to this file, or names of installed packages. Later ones win. */
  extends?: string | readonly string[];
  scripts?: Readonly<Record<string, ScriptSpec>>;
  /** Default: `/bin/sh`, or `ComSpec` on Windows. */
  shell?: string;
  /** Where scripts run, relative to this file. */
  defaultCwd?: string;
  /** Folders whose files are scripts, relative to this file: `dev/start.sh` is `dev:start`. */
  scriptDirs?: readonly string[];
  /** Variables for every script. */
  env?: EnvValues;
  /** Name -> path for `-e`: absolute, or relative to the package root. */
  envFiles?: Readonly<Record<string, string>>;
  /** Name -> text. Beats any other description. */
  descriptions?: Readonly<Record<string, string>>;
  /** For `rune --ai`. */
  ai?: { model?: string };
}

/** A config merged with all that it extends. */
export interface ResolvedConfig {
  scripts: Record<string, ScriptSpec>;
  env: Record<string, string>;
  envFiles: Record<string, string>;
  descriptions: Record<string, string>;
  shell?: string | undefined;
  defaultCwd?: string | undefined;
  scriptDirs?: readonly string[] | undefined;
  ai?: RuneConfig['ai'];
  /** Where scripts run without `defaultCwd`. Known if the config came from `loadConfig`. */
  root?: string | undefined;
  /** The namespaces of xrun tasks, in the order that a bare name is looked for. */
  namespaces?: readonly string[];
  /** The files that were merged, weakest first, each with the names of the scripts it defines. */
  sources: { path: string; names: string[] }[];
}

export interface LoadedConfig {
  config: ResolvedConfig;
  /** The config file, or the package.json that holds it or points to it. */
  path: string;
}
