import { summarize } from '../config/summarize';
import type { ScriptObject } from '../config/types';
import type { Project } from './project';
import { parseProxy } from './proxy';

/** Options that make a package manager run the script of other packages. */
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
  const callsConfig = wordsOfEach(command).some(
    (words) => words.some((word) => /^(rune|xrun)$/.test(word)) && words.includes(name),
  );
  const isUsed =
    callsConfig ||
    parseProxy(name, command) ||
    command === summarize(script.spec) ||
    callsPackageScript(name, script.spec);
  return isUsed ? undefined : command;
}

/** Whether the script calls the package.json script of the same name. */
export function callsPackageScript(name: string, spec: ScriptObject): boolean {
  // Each step has a shell of its own, so a `cd` in one does not move the next.
  const steps = summarize(spec, '\0').split('\0');
  return steps.some(
    (text) =>
      text.split(/[\s(),]+/).includes(`npm/${name}`) || packageScriptsCalledBy(text).includes(name),
  );
}

/** The names that a command gives to `npm run` and its like, for the package that it runs in. */
export function packageScriptsCalledBy(command: string): string[] {
  // All that follows a lone `cd` runs elsewhere. After a second one, or a subshell, it may be back.
  const staysAway = command.match(/\bcd /g)?.length === 1 && !command.includes(')');
  return wordsOfEach(staysAway ? command.replace(/\bcd .*/s, '') : command).flatMap((words) => {
    const start = words.findIndex((word) => /^(npm|pnpm|yarn|bun|node|\$npm_execpath)$/.test(word));
    const [runner, ...rest] = start < 0 ? [] : words.slice(start);
    if (runner === 'node') return rest[0] === '--run' ? rest.slice(1, 2) : [];
    const [first = '', second] = rest.filter((word) => !word.startsWith('-'));
    const isShort = runner !== 'npm' || /^(test|start|stop|restart)$/.test(first);
    const name = first === 'run' || first === 'run-script' ? second : isShort && first;
    // Only npm also reads its own options after the name.
    const options = runner === 'npm' || !name ? rest : rest.slice(0, rest.indexOf(name));
    return name && !options.some((word) => ELSEWHERE.test(word)) ? name : [];
  });
}

/** Roughly splits shell text into its commands, and each into its words up to a `--`. */
function wordsOfEach(text: string): string[][] {
  return text.split(/[&|;(),\n]+/).map((part) =>
    part
      .replace(/ -- .*/, '')
      .trim()
      .split(/\s+/)
      .map((word) => word.replace(/^(['"])(.*)\1$/, '$2')),
  );
}
