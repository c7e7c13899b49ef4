import { quoteArgument } from '@super-repo/core/process';
import { toScriptObject } from '../config/helpers';
import { summarize } from '../config/summarize';
import type { ScriptSpec } from '../config/types';
import { callsPackageScript } from '../project/hidden';
import type { ManagerName } from '../project/manager/detect';
import { parseProxy, RESERVED_COMMANDS } from '../project/proxy';
import { findLeftAlone, readerOf } from './left-alone';

export interface SyncChanges {
  added: string[];
  /** Scripts whose command in package.json is replaced by a proxy. */
  replaced: { name: string; command: string }[];
  /** Proxies whose script is gone. */
  removed: string[];
  /** Scripts of the config that get no proxy: one would loop, or would not work. */
  leftOut: string[];
}

/** npm runs these keys by itself, so `"publish": "rune publish"` would call itself. */
export function isLifecycleKey(name: string): boolean {
  return /^((pre|post)?(install|prepare|publish|version)|prepack|postpack|prepublishOnly|dependencies)$/.test(
    name,
  );
}

/**
 * Builds a proxy's command. `configFlag` is the path to pass with `-c`, when rune would not find
 * the config from the package root.
 */
export function proxyFor(name: string, configFlag: string | undefined): string {
  const run: string[] = [];
  if (name.startsWith('-')) run.push('--run', '--');
  else if (RESERVED_COMMANDS.includes(name)) run.push('--run');
  // package.json is shared between systems, so prefer double quotes, which work in sh and cmd.exe.
  const quote = (word: string): string => {
    const quoted = quoteArgument(word, 'sh');
    return quoted !== word && !/["$`\\%!]/.test(word) ? `"${word}"` : quoted;
  };
  return ['rune', ...(configFlag ? ['-c', quote(configFlag)] : []), ...run, quote(name)].join(' ');
}

export function planSync(
  scripts: Readonly<Record<string, ScriptSpec>>,
  existing: Readonly<Record<string, unknown>>,
  configFlag: string | undefined,
  leftAlone: ReadonlyMap<string, string> = new Map(),
): SyncChanges {
  const changes: SyncChanges = { added: [], replaced: [], removed: [], leftOut: [] };
  for (const [name, spec] of Object.entries(scripts)) {
    const command = Object.hasOwn(existing, name) ? existing[name] : undefined;
    if (wouldLoop(name, spec, command) || leftAlone.has(name)) changes.leftOut.push(name);
    else if (command === undefined) changes.added.push(name);
    else if (command !== proxyFor(name, configFlag) && !hasOwnWords(name, command)) {
      changes.replaced.push({
        name,
        command: typeof command === 'string' ? command : JSON.stringify(command),
      });
    }
  }
  for (const [name, command] of Object.entries(existing)) {
    const isStale = !Object.hasOwn(scripts, name) && command === proxyFor(name, configFlag);
    if (isStale && !isLifecycleKey(name)) changes.removed.push(name);
  }
  return changes;
}

/** Which of the config's scripts must not get a proxy, each with the reason. */
export function leftAloneAmong(
  scripts: Readonly<Record<string, ScriptSpec>>,
  existing: Readonly<Record<string, unknown>>,
  manager: ManagerName | undefined,
): Map<string, string> {
  const found = findLeftAlone(existing, manager);
  return new Map(
    Object.entries(scripts).flatMap(([name, spec]): [string, string][] => {
      const reader = readerOf(summarize(toScriptObject(spec)));
      const reason = found.get(name) ?? (reader && `${reader} reads its text`);
      return reason ? [[name, reason]] : [];
    }),
  );
}

/** A proxy that was written by hand, such as `rune dev -e local`, keeps its words. */
function hasOwnWords(name: string, command: unknown): boolean {
  return typeof command === 'string' && Boolean(parseProxy(name, command)?.rest);
}

/**
 * A proxy must not replace the command that the script itself calls. `audit: 'pnpm audit'` looks
 * like such a call and is none, so it keeps a proxy that it already has.
 */
function wouldLoop(name: string, spec: ScriptSpec, command: unknown): boolean {
  const isProxy = typeof command === 'string' && parseProxy(name, command) !== undefined;
  return isLifecycleKey(name) || (!isProxy && callsPackageScript(name, toScriptObject(spec)));
}
