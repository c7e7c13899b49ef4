import { dirname } from 'node:path';
import { mergeByKey, type PackageJson } from '@super-repo/core/config';
import { isRecord } from '@super-repo/core/files';
import { isPlainProxy } from './proxy';
import { hooksOf, type Script, type ScriptSource } from './table';

/** The scripts of package.json, except proxies such as `"build": "rune build"`. */
export function packageSource(
  manifest: PackageJson | undefined,
  commands: Readonly<Record<string, string>>,
): ScriptSource {
  const find: ScriptSource['find'] = (name) => {
    const run = commands[name];
    if (run === undefined || !manifest || isPlainProxy(name, run)) return undefined;
    const cwd = dirname(manifest.path);
    return {
      name,
      spec: { run },
      source: 'package.json',
      file: manifest.path,
      cwd,
      hooks: packageHooksOf(name),
    };
  };
  return { names: () => Object.keys(commands).filter(find), find };
}

export function scriptsOf(manifest: PackageJson | undefined): Record<string, string> {
  const scripts = manifest?.data.scripts;
  const entries = Object.entries(isRecord(scripts) ? scripts : {});
  return mergeByKey([
    Object.fromEntries(
      entries.filter((entry): entry is [string, string] => typeof entry[1] === 'string'),
    ),
  ]);
}

/** The hooks of `npm/build` are `npm/prebuild` and `npm/postbuild`. */
export function packageHooksOf(name: string): Script['hooks'] {
  if (!name.startsWith('npm/')) return hooksOf(name);
  const bare = name.slice('npm/'.length);
  return { pre: `npm/pre${bare}`, post: `npm/post${bare}` };
}
