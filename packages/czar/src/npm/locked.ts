import { posix, relative, sep } from 'node:path';
import { parseYaml, readText, tableAt } from '@super-repo/core/files';
import { lockfileOf } from '@super-repo/core/projects';
import { valid } from 'semver';
import type { Dependency } from './manifests';

/** A repo's dependencies are asked for in turn, and a large YAML file is slow to parse. */
let last: { text: string; data: unknown } | undefined;

/** The version that npm's or pnpm's lockfile has for a dependency, if it names one. */
export function lockedVersion({ from, list, name }: Dependency): string | undefined {
  const lockfile = lockfileOf(from.project);
  if (!lockfile || !/\.(json|yaml)$/.test(lockfile)) return undefined;
  const member = relative(from.project.folder, from.folder).replaceAll(sep, '/') || '.';
  try {
    const data = readLockfile(lockfile);
    const version = [
      ['importers', member, list, name],
      ['packages', posix.join(member, 'node_modules', name)],
      ['packages', `node_modules/${name}`],
    ]
      .map((keys) => tableAt(data, ...keys).version)
      .find(Boolean);
    // pnpm adds the peers in parentheses.
    return valid(String(version).replace(/\(.*/, '')) ?? undefined;
  } catch {
    // The package manager says what is wrong with its own file, if the release needs it.
    return undefined;
  }
}

function readLockfile(path: string): unknown {
  const text = readText(path, true);
  if (last?.text !== text)
    last = { text, data: path.endsWith('.json') ? JSON.parse(text) : parseYaml(text, path) };
  return last.data;
}
