import type { Outcome } from '@super-repo/core/scheduler';

/** Numbers and booleans are passed as text. */
export type EnvValues = Readonly<Record<string, string | number | boolean>>;
/** Null unsets a variable. */
export type EnvUpdates = Readonly<Record<string, string | number | boolean | null | undefined>>;
/** Milliseconds, or text such as `'500ms'`, `'30s'`, `'5m'` or `'1h'`. */
export type Duration = number | `${number}${'ms' | 's' | 'm' | 'h'}`;
/**
 * `tty` lets a command use the terminal even while other commands run. `noenv` starts it without
 * inherited variables.
 */
export type ExecFlag = 'tty' | 'noenv' | 'spawn' | 'sync';

export type ArgumentValue = string | number | boolean | readonly string[] | readonly number[];

/** One of a script's `args`. It is an option such as `--note`, unless it is `positional`. */
export interface ArgumentSpec {
  /** Default: `string`. */
  type?: 'string' | 'number' | 'boolean';
  description?: string;
  default?: ArgumentValue;
  /** If it is missing, rune asks for it on a terminal, and fails anywhere else. */
  required?: boolean;
  choices?: readonly (string | number)[];
  /** Given without a flag. Positionals are read in the order in which they are declared. */
  positional?: boolean;
  /** Lets the last positional take all the remaining words. */
  variadic?: boolean;
  /** One letter: `'f'` for `-f`. */
  short?: string;
}

export interface TaskContext {
  /** The script's arguments, as typed. If it declares `args`, only the words after `--`. */
  args: string[];
  /**
   * The values of the script's `args`; `defineScript` gives them their types. Without `args`:
   * `--port 80 -v --no-open` gives `{ port: '80', v: true, open: false }`.
   */
  argOpts: Record<string, string | boolean>;
  /** The environment variables that a command would get at this point in the script. */
  env: Record<string, string | undefined>;
  cwd: string;
  /** Aborted on Ctrl-C, on a timeout, and when a failure stops the run. */
  signal: AbortSignal;
  /** Inside `finally`: how the script ended. */
  outcome?: Outcome | undefined;
  /** Inside `finally`: what went wrong, if anything did. */
  error?: string | undefined;
}

/**
 * A step written as a function. rune waits for a promise or stream that it returns. If it returns a
 * script's name, an array, a function or a helper, rune runs that next.
 */
export type TaskFunction = (this: TaskContext, context: TaskContext) => unknown;

export interface ExecOptions {
  /** Variables for this command. They override variables exported in your shell. */
  env?: EnvUpdates;
  /** Relative to the script's folder. */
  cwd?: string;
  flags?: ExecFlag | readonly ExecFlag[];
}

/** The value that `serial`, `concurrent`, `exec`, `env` and `stop` return. */
export type Helper =
  | { $rune: 'serial' | 'concurrent'; steps: readonly Step[] }
  | ({ $rune: 'exec'; command: string } & ExecOptions)
  | { $rune: 'env'; env: EnvUpdates }
  | { $rune: 'stop' };

/** A shell command, a function, a helper, or an array of them that runs in order. */
export type Step = string | TaskFunction | Helper | readonly Step[];

export interface ScriptObject {
  /** You can leave this out if the script has `deps`. */
  run?: Step;
  description?: string;
  /** The arguments that it takes. Each step gets them as `RUNE_ARG_NAME` variables. */
  args?: Readonly<Record<string, ArgumentSpec>>;
  /** A question to ask before anything runs. `--yes` answers it. */
  confirm?: string | boolean;
  /** The script's folder, relative to the folder where scripts run by default. */
  cwd?: string;
  env?: EnvValues;
  /** Folders to put in front of PATH, relative to this file. They come before the config's. */
  path?: readonly string[];
  /**
   * Scripts that run first, at the same time. Each runs once, even if several scripts need it. In a
   * workspace, `'^build'` is that script in the packages that this one depends on, `'ui#build'` is
   * one package's, and `'//#build'` is the root's.
   */
  deps?: readonly string[];
  /** Runs after success, failure, timeout and Ctrl-C. `RUNE_OUTCOME` says which. */
  finally?: Step;
  /**
   * Globs for the files that the script reads, relative to its folder; `!` excludes. If you set
   * them, rune skips the script when nothing has changed.
   */
  inputs?: readonly string[];
  /** Globs for the files that the script writes. If one changes or is deleted, it runs again. */
  outputs?: readonly string[];
  /** Names of shell variables that affect the result. If one changes, the script runs again. */
  inputEnv?: readonly string[];
  /** Keep the outputs and the log, and restore them when the same `inputs` come back. */
  cache?: boolean;
  /** Delete the `outputs` before each run. Inputs and files that git tracks are never deleted. */
  clean?: boolean;
  /** The time limit for each attempt. */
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
  /** Maps a name for `-e` to an env file. Paths are absolute, or relative to the package root. */
  envFiles?: Readonly<Record<string, string>>;
  /** Env files for every run, relative to the package root. A later one wins, and may be missing. */
  defaultEnv?: readonly string[];
  /** Expand `${NAME}` and `${NAME:-default}` in env files and in each `env` key. */
  expandEnv?: boolean;
  /** Folders to put in front of PATH for every script, relative to this file. */
  path?: readonly string[];
  /** Maps a script's name to its description. This overrides any other description. */
  descriptions?: Readonly<Record<string, string>>;
  /** The default `cache` of each script that has `inputs`. */
  cache?: boolean;
  /** For `rune --ai`. */
  ai?: { model?: string };
}

/** A config after it has been merged with every config that it extends. */
export interface ResolvedConfig {
  scripts: Record<string, ScriptSpec>;
  env: Record<string, string>;
  envFiles: Record<string, string>;
  descriptions: Record<string, string>;
  defaultEnv?: readonly string[] | undefined;
  expandEnv?: boolean | undefined;
  path?: readonly string[] | undefined;
  shell?: string | undefined;
  defaultCwd?: string | undefined;
  scriptDirs?: readonly string[] | undefined;
  ai?: RuneConfig['ai'];
  cache?: boolean | undefined;
  /** Where scripts run if there is no `defaultCwd`. Set when the config came from `loadConfig`. */
  root?: string | undefined;
  /**
   * The namespaces of xrun tasks, in the order they are searched for a name without a namespace.
   */
  namespaces?: readonly string[];
  /**
   * The merged files, each with the `names` of its scripts and the `variables` of its `env`. Later
   * files override earlier ones.
   */
  sources: { path: string; names: string[]; variables?: string[] }[];
}

export interface LoadedConfig {
  config: ResolvedConfig;
  /** The config file, or the package.json that holds it or points to it. */
  path: string;
}
