import { readdirSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { hasScript } from '@super-repo/core/projects';
import { entryOf } from './manifest';
import type { Source } from './sources';

const NOT_BUILT = /(^|[\\/])(\.|__\w+__|node_modules)|\.(test|spec|stories)\.|\.md$/;

/**
 * Names a file in a package's `src` that is newer than all that its build has made, if there is one.
 * A copy would then hold old code. This is a guess from the usual layout, and only fit for a warning.
 */
export function findUnbuilt({ package: own, manifest, listing }: Source): string | undefined {
  const output = `${posix.dirname(entryOf(manifest) ?? '').split('/')[0]}/`;
  const hasBuild = hasScript(own, 'build') || hasScript(own, 'prepare');
  if (!hasBuild || output === './' || output === 'src/') return undefined;
  const times = listing.files.filter(([path]) => path.startsWith(output)).map(([, time]) => time);
  // A time of -1 means that the file has only just been written.
  if (times.includes(-1)) return undefined;
  const builtAt = times.reduce((newest, time) => Math.max(newest, time), 0);
  const folder = join(own.folder, 'src');
  try {
    const newer = readdirSync(folder, { recursive: true, encoding: 'utf8' }).find((path) => {
      if (NOT_BUILT.test(path)) return false;
      const stats = statSync(join(folder, path));
      return stats.isFile() && stats.mtimeMs > builtAt;
    });
    return newer && join('src', newer);
  } catch {
    // There is no such folder, or it is being changed.
    return undefined;
  }
}
