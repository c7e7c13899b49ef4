import { quoteArgument } from '@super-repo/core/process';
import { toScriptObject } from '../config/helpers';
import { summarize } from '../config/summarize';
import type { ScriptSpec } from '../config/types';
import { RESERVED_COMMANDS } from '../project/proxy';

export interface SyncChanges {
  added: string[];
  /** Scripts whose command in package.json is replaced by a proxy. */
  replaced: { name: string; command: string }[];
  /** Proxies whose script is gone. */
  removed: string[];
  /** Scripts of the config that get no proxy, because one would loop. */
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
): SyncChanges {
  const changes: SyncChanges = { added: [], replaced: [], removed: [], leftOut: [] };
  for (const [name, spec] of Object.entries(scripts)) {
    const command = Object.hasOwn(existing, name) ? existing[name] : undefined;
    if (isLifecycleKey(name) || callsPackageScript(name, spec)) changes.leftOut.push(name);
    else if (command === undefined) changes.added.push(name);
    else if (command !== proxyFor(name, configFlag)) {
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

/**
 * Whether the script calls the package.json script of the same name. A proxy would overwrite the
 * command that it calls.
 */
function callsPackageScript(name: string, spec: ScriptSpec): boolean {
  return summarize(toScriptObject(spec))
    .split(/&&|\|\||[;(),]/)
    .map((part) => part.trim())
    .some(
      (part) =>
        part === `npm/${name}` ||
        (/^(?:npm|pnpm|yarn) (?:run )?(\S+)/.exec(part)?.[1] === name &&
          (/^\w+ run /.test(part) || /^(test|start|stop|restart)$/.test(name))),
    );
}
