import type { ProjectFacts } from './facts';

/** The commands that a script of the same name cannot take over. */
export const RESERVED_COMMANDS: readonly string[] = ['list', 'init', 'sync'];

/** The commands that yield to a script of the same name. */
export const LATER_COMMANDS: readonly string[] = ['doctor', 'runtimes', 'completions', 'create'];

const WORD = String.raw`(?:[^\s'"\\;&|<>()$\x60]|'[^']*'|"[^"]*"|\\.)+`;
const PROXY = new RegExp(`^rune (?:-c (${WORD}) )?(?:--run (?:-- )?)?(${WORD})(?: |$)(.*)`, 's');

interface Proxy {
  /** The config that it names with `-c`. */
  config: string | undefined;
  /** What follows the name. */
  rest: string;
}

/** Reads `command` as `rune NAME`, in any of the spellings that sync writes. */
export function parseProxy(name: string, command: string | undefined): Proxy | undefined {
  const [, config, target, rest = ''] = command?.startsWith('rune ')
    ? (PROXY.exec(command) ?? [])
    : [];
  if (target === undefined || unquote(target) !== name) return undefined;
  return { config: config && unquote(config), rest };
}

/** Whether the package.json script only hands over to the script of its own name. */
export function isPlainProxy(name: string, command: string | undefined): boolean {
  const proxy = parseProxy(name, command);
  return proxy?.rest === '' && proxy.config === undefined;
}

/** Whether a package manager started this rune through `"NAME": "rune NAME"`. */
export function startedByProxy(name: string): boolean {
  const { npm_lifecycle_event, npm_lifecycle_script } = process.env;
  return npm_lifecycle_event === name && parseProxy(name, npm_lifecycle_script) !== undefined;
}

/** Whether whoever ran the proxy runs this hook too. Yarn 2 and later run none. */
export function callerRunsHook(project: ProjectFacts, name: string, hook: string): boolean {
  const modernYarn = /^yarn\/(?!1\.)/.test(process.env.npm_config_user_agent ?? '');
  return hook in project.packageScripts && !modernYarn && startedByProxy(name);
}

function unquote(word: string): string {
  return word.replace(/'([^']*)'|"([^"]*)"|\\(.)/gs, '$1$2$3');
}
