import type { Owner } from '@super-repo/core/scheduler';
import type { ScriptObject } from '../config/types';

/** A script that can be planned, whichever source it came from. */
export interface Script {
  name: string;
  spec: ScriptObject;
  /** As `rune list --json` shows it. */
  source: 'config' | 'package.json' | 'folder';
  /** The file that defines it. For a script of the config, see `fileThatDefines`. */
  file?: string;
  /** Where its commands run. */
  cwd: string;
  /** The names of the scripts that run before and after it, if those exist. */
  hooks?: { pre: string; post: string } | undefined;
  /** If true, its commands run in the folder that an earlier function step has changed to. */
  followsMoves?: boolean;
  /** Returns what `rune list` shows, for a script whose `spec` would be hard to read. */
  listing?(): { command: string; description: string | null };
}

/** One place that scripts come from, such as the config or a script folder. */
export interface ScriptSource {
  /** The names to list. `find` may accept other spellings too. */
  names(): string[];
  find(name: string): Script | undefined;
}

/** All the scripts of a project. The planner uses only this, and never a source directly. */
export interface ScriptTable extends ScriptSource {
  /** Why `name` cannot be run, and what to do. `others` are further words to suggest. */
  explainMissing(name: string, others?: readonly string[]): [cause: string, fix: string];
}

/** Combines sources. If two have a script of the same name, the earlier source wins. */
export function joinSources(sources: readonly ScriptSource[]): ScriptSource {
  return {
    names: () => [...new Set(sources.flatMap((source) => source.names()))],
    find(name) {
      for (const source of sources) {
        const script = source.find(name);
        if (script) return script;
      }
      return undefined;
    },
  };
}

/** `build` has the hooks `prebuild` and `postbuild`, as under npm. */
export function hooksOf(name: string): Script['hooks'] {
  return { pre: `pre${name}`, post: `post${name}` };
}

/** The shell that runs a project's commands. */
export interface ScriptShell {
  /** The program and arguments that run `command`. */
  invocation(command: string): string[];
  /** Quotes `word` so that it arrives as one argument. */
  quote(word: string): string;
  /** Adds arguments to a command that will run in `cwd`. */
  append(command: string, words: readonly string[], cwd: string): string;
}

/** What the packages of a workspace call its root: `//` in `//#build`. */
export const ROOT_LABEL = '//';

/** The part of a project that planning needs. */
export interface ScriptHome {
  scripts: ScriptTable;
  shell: ScriptShell;
  /** Says why a script's hook must not run, if it must not. */
  whyHookIsOff(script: string, hook: string): string | undefined;
  /** Set once a plan spans the packages of a workspace. */
  owner?: Owner | undefined;
}

export interface Refusal {
  cause: string;
  fix: string;
}

/** Finds the other packages of a workspace. Both functions may throw `NotLoaded`. */
export interface OtherPackages {
  /** The packages that `from` depends on directly. */
  upstreamOf(from: ScriptHome): ScriptHome[] | Refusal;
  named(word: string): ScriptHome | Refusal;
}

/** Loading a package takes time, and planning does not wait. Call `load`, and plan again. */
export class NotLoaded {
  constructor(readonly load: () => Promise<unknown>) {}
}
