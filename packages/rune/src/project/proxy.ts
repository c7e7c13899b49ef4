import type { ProjectFacts } from './facts';
import { callingManager } from './manager/detect';

/** Built-in commands that always win over a script of the same name. */
export const RESERVED_COMMANDS: readonly string[] = ['list', 'init', 'sync'];

/** Built-in commands that a script of the same name overrides. */
export const OVERRIDABLE_COMMANDS: readonly string[] = [
  'doctor',
  'cache',
  'runtimes',
  'completions',
  'create',
  'help',
];

export const ALL_COMMANDS: readonly string[] = [...RESERVED_COMMANDS, ...OVERRIDABLE_COMMANDS];

const PIECE = String.raw`[^\s'"\\;&|<>()$\x60]|'[^']*'|"[^"]*"|\\.`;
const WORD = `(?:${PIECE})+`;
const PROXY = new RegExp(`^rune (?:-c (${WORD}) )?(?:--run (?:-- )?)?(${WORD})(?: |$)(.*)`, 's');

interface Proxy {
  /** The config path that the proxy passes with `-c`. */
  config: string | undefined;
  /** The text after the script's name. */
  rest: string;
}

/**
 * Parses a proxy: a package.json script such as `"build": "rune build"`, in any form that
 * `rune sync` writes. Returns undefined if `command` is not a proxy for `name`.
 */
export function parseProxy(name: string, command: string | undefined): Proxy | undefined {
  const [, config, target, rest = ''] = command?.startsWith('rune ')
    ? (PROXY.exec(command) ?? [])
    : [];
  if (target === undefined || unquote(target) !== name) return undefined;
  return { config: config && unquote(config), rest };
}

/**
 * Whether the package.json script is just `rune NAME` for its own name, with no `-c` or arguments.
 */
export function isPlainProxy(name: string, command: string | undefined): boolean {
  const proxy = parseProxy(name, command);
  return proxy?.rest === '' && proxy.config === undefined;
}

/** Whether package.json hands any of its scripts to rune. */
export function hasProxies({ packageScripts }: ProjectFacts): boolean {
  return Object.entries(packageScripts).some(([name, command]) => parseProxy(name, command));
}

/** How many words a hand-written proxy such as `rune dev -e local` has after the script's name. */
export function countOwnWords(name: string, command: string | undefined): number {
  const rest = parseProxy(name, command)?.rest ?? '';
  return [...rest.matchAll(new RegExp(String.raw`\s*(?:${PIECE}|\$)+`, 'gy'))].length;
}

/** Whether a package manager started this rune through `"NAME": "rune NAME"`. */
export function startedByProxy(name: string): boolean {
  const { npm_lifecycle_event, npm_lifecycle_script } = process.env;
  return npm_lifecycle_event === name && parseProxy(name, npm_lifecycle_script) !== undefined;
}

/**
 * Whether the package manager that started rune runs this hook itself. Yarn 2 and later run no
 * hooks.
 */
export function callerRunsHook(project: ProjectFacts, name: string, hook: string): boolean {
  const modernYarn =
    callingManager() === 'yarn' && /^yarn\/(?!1\.)/.test(process.env.npm_config_user_agent ?? '');
  return hook in project.packageScripts && !modernYarn && startedByProxy(name);
}

function unquote(word: string): string {
  return word.replace(/'([^']*)'|"([^"]*)"|\\(.)/gs, '$1$2$3');
}
