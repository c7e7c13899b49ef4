import { summarize } from '../config/summarize';
import type { ScriptObject } from '../config/types';
import type { Project } from './project';

/** Options that, before the name, make a package manager run the script of other packages. */
const ELSEWHERE = /^(-[rwFC]|-ws|--(recursive|workspaces?|filter|prefix|dir|cwd)(=.*)?)$/;

/**
 * The command in package.json that `rune NAME` does not run, because the config has another script
 * of that name. Undefined if nothing is hidden.
 */
export function hiddenCommand(
  { scripts, packageScripts }: Project,
  name: string,
): string | undefined {
  const command = packageScripts[name];
  const script = command === undefined ? undefined : scripts.find(name);
  if (command === undefined || script?.source !== 'config') return undefined;
  const callsConfig = /\b(rune|xrun)\b/.test(command) && command.includes(name);
  const isUsed =
    callsConfig || command === summarize(script.spec) || callsPackageScript(name, script.spec);
  return isUsed ? undefined : command;
}

/** Whether the script calls the package.json script of the same name. */
export function callsPackageScript(name: string, spec: ScriptObject): boolean {
  const text = summarize(spec);
  return (
    text.split(/[\s(),]+/).includes(`npm/${name}`) || packageScriptsCalledBy(text).includes(name)
  );
}

/** The names that a command gives to `npm run` and its like, for the package that it runs in. */
export function packageScriptsCalledBy(command: string): string[] {
  return command.split(/[&|;(),\n]+/).flatMap((part) => {
    const words = part
      .replace(/ -- .*/, '')
      .trim()
      .split(/\s+/)
      .map((word) => word.replace(/^(['"])(.*)\1$/, '$2'));
    const start = words.findIndex((word) => /^(npm|pnpm|yarn|bun|node|\$npm_execpath)$/.test(word));
    const [runner, ...rest] = start < 0 ? [] : words.slice(start);
    if (runner === 'node') return rest[0] === '--run' ? rest.slice(1, 2) : [];
    const [first = '', second] = rest.filter((word) => !word.startsWith('-'));
    const isShort = runner !== 'npm' || /^(test|start|stop|restart)$/.test(first);
    const name = first === 'run' || first === 'run-script' ? second : isShort && first;
    return name && !rest.slice(0, rest.indexOf(name)).some((word) => ELSEWHERE.test(word))
      ? name
      : [];
  });
}
