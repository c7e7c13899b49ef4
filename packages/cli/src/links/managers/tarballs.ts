import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { LINKS_STAMP } from '@super-repo/core/packages';
import type { Project } from '../../stack/manifests/projects';
import { digest } from '../digest';

/** Maps a package's name to its tarball. */
export type Tarballs = ReadonlyMap<string, Buffer>;

/** The name changes with the contents, because the managers cache a tarball by its place. */
export function fileNameOf(tarball: Buffer): string {
  return `${digest(tarball)}.tgz`;
}

/** Saves the tarballs in the project's node_modules, in place of older ones. Gives name -> path. */
export function saveTarballs(project: Project, tarballs: Tarballs): Map<string, string> {
  const folder = dirname(join(project.folder, 'node_modules', LINKS_STAMP));
  mkdirSync(folder, { recursive: true });
  for (const name of readdirSync(folder)) if (name.endsWith('.tgz')) rmSync(join(folder, name));
  return new Map(
    [...tarballs].map(([name, tarball]) => {
      const path = join(folder, fileNameOf(tarball));
      writeFileSync(path, tarball);
      return [name, path];
    }),
  );
}
