import type { PackageJson } from '@super-repo/core/config';
import { isRecord, quoteSource } from '@super-repo/core/files';
import type { ManagerName } from '../project/manager/detect';
import { scriptsOf } from '../project/package-source';
import { parseProxy } from '../project/proxy';
import { findLeftAlone, type LeftAlone } from './left-alone';
import { isLifecycleKey } from './plan';

const STARTER = [
  '// ─── examples ───',
  "hello: 'echo Hello from rune', // A comment here describes the script",
  "steps: ['echo first', 'echo second'], // An array runs in order",
];

interface Scaffold {
  source: string;
  imported: string[];
  /** Keys that npm runs by itself, which stay in package.json. */
  leftOut: string[];
  /** Scripts that stay in package.json because they would not work behind a proxy. */
  leftAlone: LeftAlone[];
  /** Proxies in package.json, whose commands are not there to import. */
  proxies: string[];
}

/**
 * Builds the text of a first rune.config.ts. The config extends `taskFile`, because rune stops
 * looking for a task file once there is a config.
 */
export function scaffoldConfig(
  manifest: PackageJson | undefined,
  taskFile?: string,
  manager?: ManagerName,
): Scaffold {
  const all = scriptsOf(manifest);
  const scripts = Object.entries(all).filter(
    ([name, command]) =>
      name.trim() && !parseProxy(name, taskFile ? command.replace(/^xrun /, 'rune ') : command),
  );
  const reasons = findLeftAlone(all, manager);
  const movable = scripts.filter(([name]) => !isLifecycleKey(name));
  const imported = movable.filter(([name]) => !reasons.has(name));
  const entries = imported.map(([name, command]) => `${spellKey(name)}: ${quoteSource(command)},`);
  const body = `{\n${taskFile ? `  extends: ${quoteSource(taskFile)},\n` : ''}  scripts: {\n${(movable.length > 0 || taskFile ? entries : STARTER).map((line) => `    ${line}\n`).join('')}  },\n}`;
  const from = installedEntry(manifest);
  return {
    // An import that the project cannot resolve would break its own `tsc`.
    source: from
      ? `import { defineConfig } from '${from}';\n\nexport default defineConfig(${body});\n`
      : `export default ${body};\n`,
    imported: imported.map(([name]) => name),
    leftOut: scripts.map(([name]) => name).filter(isLifecycleKey),
    leftAlone: [...reasons].map(([name, reason]) => ({ name, reason })),
    proxies: taskFile ? [] : Object.keys(all).filter((name) => parseProxy(name, all[name])),
  };
}

function installedEntry(manifest: PackageJson | undefined): string | undefined {
  const has = (name: string): boolean =>
    [manifest?.data.dependencies, manifest?.data.devDependencies].some(
      (list) => isRecord(list) && name in list,
    );
  if (has('@super-repo/cli')) return '@super-repo/cli/rune';
  return has('@super-repo/rune') ? '@super-repo/rune' : undefined;
}

function spellKey(name: string): string {
  if (name === '__proto__') return "['__proto__']";
  return /^[A-Za-z_$][\w$]*$/.test(name) ? name : quoteSource(name);
}
