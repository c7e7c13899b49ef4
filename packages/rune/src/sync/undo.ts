import { dirname, resolve } from 'node:path';
import { isHelper } from '../config/helpers';
import type { Step } from '../config/types';
import type { Project } from '../project/project';
import { parseProxy } from '../project/proxy';
import type { Script } from '../project/table';

export interface UndoPlan {
  restored: { name: string; command: string }[];
  /** Proxies that stay, because no plain command would do the same. */
  kept: { name: string; reason: string }[];
}

const RUNE_ONLY_KEYS = [
  'args',
  'confirm',
  'deps',
  'env',
  'path',
  'finally',
  'timeout',
  'retries',
  'ready',
] as const;
/** Each step has a shell of its own, so joining these with `&&` would change what they do. */
const NEEDS_OWN_SHELL =
  /[;&|#\n]|^\s*(\w+=.*['"]|(\w+=\S*\s+)*\w+=\S*\s*$|(cd|pushd|export|unset|set|umask|ulimit|trap|alias|exit|exec|eval|source|\.)(\s|$)|$)/;

/** Decides which proxies of package.json can be replaced by the command that they run. */
export function planUndo(project: Project): UndoPlan {
  const plan: UndoPlan = { restored: [], kept: [] };
  const folder = dirname(project.package?.path ?? '');
  for (const [name, text] of Object.entries(project.packageScripts)) {
    const proxy = parseProxy(name, text);
    if (!proxy) continue;
    const script = project.scripts.find(name);
    const command = plainCommand(script?.spec.run, false);
    const isOurs =
      proxy.config === undefined || resolve(folder, proxy.config) === project.configPath;
    let reason: string | undefined;
    if (!isOurs) reason = `it belongs to ${proxy.config}; undo it with -c`;
    else if (proxy.rest !== '') reason = 'it passes words of its own to rune';
    else if (script?.source === 'folder') reason = 'it is a file in a script folder';
    else if (script?.source !== 'config') reason = 'the config has no such script';
    // Under -c, a script runs in the folder that it is called from.
    else reason = whatNeedsRune(project, script, proxy.config ? project.root : folder);
    if (reason === undefined && command !== undefined) plan.restored.push({ name, command });
    else plan.kept.push({ name, reason: reason ?? 'its steps are not one shell command' });
  }
  return plan;
}

function whatNeedsRune(
  { config, scripts, packageScripts }: Project,
  { spec, cwd, hooks }: Script,
  folder: string,
): string | undefined {
  const key = RUNE_ONLY_KEYS.find((each) => spec[each] !== undefined);
  if (key) return `it has "${key}"`;
  if (Object.keys(config.env).length > 0) return `it gets the config's "env"`;
  const needed = (['shell', 'path', 'defaultEnv'] as const).find((each) => config[each]?.length);
  if (needed) return `it needs the config's "${needed}"`;
  if (cwd !== folder) return 'it runs in another folder';
  const hook = Object.values(hooks ?? {}).find(
    (name) => scripts.find(name) && !(name in packageScripts),
  );
  return hook && `its hook ${hook} is not in package.json`;
}

/** Where `names` is set, a string is a script's name and not a command. */
function plainCommand(step: Step | undefined, names: boolean): string | undefined {
  if (typeof step === 'string') return names ? undefined : step;
  if (step === undefined || typeof step === 'function') return undefined;
  if (!isHelper(step)) return joined(step.map((inner) => plainCommand(inner, names)));
  if (step.$rune === 'serial') return joined(step.steps.map((inner) => plainCommand(inner, true)));
  if (step.$rune !== 'exec') return undefined;
  const hasOptions =
    step.cwd || Object.keys(step.env ?? {}).length > 0 || [step.flags].flat().includes('noenv');
  return hasOptions ? undefined : step.command;
}

function joined(commands: readonly (string | undefined)[]): string | undefined {
  if (commands.length <= 1) return commands[0];
  return commands.every((command) => command !== undefined && !NEEDS_OWN_SHELL.test(command))
    ? commands.join(' && ')
    : undefined;
}
