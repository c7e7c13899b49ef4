import { packageScriptsCalledBy } from '../project/hidden';
import type { ManagerName } from '../project/manager/detect';
import { parseProxy } from '../project/proxy';

/** A script of package.json that would not work behind a proxy. */
export interface LeftAlone {
  name: string;
  reason: string;
}

/** Tools that find their own command in package.json. */
const READERS: readonly [tool: string, command: RegExp][] = [
  ['wireit', /^(\S*\/|yarn run -TB )?wireit$/],
  ['Nx', /(^|\s)nx exec\s/],
];
const INSTALL_HOOKS = ['preinstall', 'install', 'postinstall'];
/** A command that starts by installing, as one for a fresh clone does. */
const INSTALLS = /^(npm|pnpm|yarn|bun) (ci|i|install)( --?[\w=-]+)*\s*($|&&|;)/;
const UNINSTALLS = /\b(rm|rimraf|del)\b[^&|;]* (\.\/)?node_modules\/?(\s|$)/;

/** Names the tool that reads this command's text in package.json, if there is one. */
export function readerOf(command: string): string | undefined {
  return READERS.find(([, pattern]) => pattern.test(command.trim()))?.[0];
}

/** Finds the scripts of a package.json that must keep their own command, each with the reason. */
export function findLeftAlone(
  scripts: Readonly<Record<string, unknown>>,
  manager: ManagerName | undefined,
): Map<string, string> {
  const commands = new Map(
    Object.entries(scripts).filter(
      (entry): entry is [string, string] =>
        typeof entry[1] === 'string' && !parseProxy(entry[0], entry[1]),
    ),
  );
  const hooksOf = (name: string): string[] =>
    [`pre${name}`, `post${name}`].filter((hook) => Object.hasOwn(scripts, hook));
  const reasons = new Map<string, string>();
  const withoutRune = new Set(INSTALL_HOOKS);
  for (const [name, command] of commands) {
    // pnpm skips a hook that the script's text mentions. Behind a proxy it would run it.
    const mentionsHook = manager === 'pnpm' && hooksOf(name).some((hook) => command.includes(hook));
    const reader = mentionsHook ? 'pnpm' : readerOf(command);
    if (reader) reasons.set(name, `${reader} reads its text`);
    if (isComment(name, command)) reasons.set(name, 'it is a comment');
    if (INSTALLS.test(command) || (UNINSTALLS.test(command) && commands.has(`post${name}`)))
      withoutRune.add(name);
  }
  for (const name of withoutRune) {
    const command = commands.get(name);
    if (command === undefined) continue;
    if (!INSTALL_HOOKS.includes(name)) reasons.set(name, 'it runs where rune may not be installed');
    // What follows an install has rune again.
    const called = INSTALLS.test(command) ? [] : packageScriptsCalledBy(command);
    for (const other of [...hooksOf(name), ...called]) withoutRune.add(other);
  }
  return reasons;
}

/** JSON has no comments, so people write `"//": "text"`, or `"--- tests ---": ""` as a heading. */
function isComment(name: string, command: string): boolean {
  return /^(\/\/|#)/.test(name) || (/^\W/.test(name) && command.trim() === '');
}
