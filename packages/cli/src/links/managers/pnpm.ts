import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isFile } from '@super-repo/core/files';
import { LINKS_STAMP } from '@super-repo/core/packages';
import { installCall, lockfileOf } from '@super-repo/core/projects';
import type { Project } from '../../stack/manifests/projects';
import { spellPath } from '../../stack/paths';
import type { Wanted } from '../wanted';
import { removeModules } from './modules';
import type { HookData } from './pnpm-hook';
import type { RunProgram } from './program';
import { saveTarballs, type Tarballs } from './tarballs';

const FLAGS = [
  '--no-frozen-lockfile',
  // The copies must be the project's own, and not in a folder that other projects share.
  '--config.enable-global-virtual-store=false',
  '--config.virtual-store-dir=node_modules/.pnpm',
  // Delete the copies that are replaced.
  '--config.modules-cache-max-age=0',
];

/** Installs a project from its lockfile, but with these tarballs. */
export async function linkWithPnpm(
  { project, packages }: Wanted,
  tarballs: Tarballs,
  run: RunProgram,
): Promise<void> {
  startFromLockfile(project);
  const paths = saveTarballs(project, tarballs);
  const data: HookData = {
    siblings: packages.map(({ name, version }) => ({
      name,
      version: version || '0.0.0',
      spec: `file:${paths.get(name)}`,
      id: `${name}@file:${spellPath(project.folder, paths.get(name) ?? '')}`,
    })),
    own: project.packages.map(({ name, version, folder }) => ({
      name,
      version,
      spec: folder === project.folder ? undefined : `link:${folder}`,
    })),
  };
  // A global pnpmfile runs beside the project's own. `__dirname` is the package's dist folder.
  const hook = `--global-pnpmfile=${join(__dirname, 'pnpm-hook.js')}`;
  await run(
    installCall(project, 'pnpm install --no-lockfile', [...FLAGS, hook], {
      SUPER_LINKS: JSON.stringify(data),
    }),
  );
}

/** With --no-lockfile, pnpm takes its versions from its note of what is installed. */
function startFromLockfile(project: Project): void {
  const lockfile = lockfileOf(project);
  const note = join(project.folder, 'node_modules', '.pnpm', 'lock.yaml');
  const [wanted, installed] = [lockfile, note].map((path) =>
    path && isFile(path) ? readFileSync(path) : undefined,
  );
  // Without a lockfile, keep the versions of a plain install. Those of an earlier link cannot be
  // kept: pnpm 11 would go on using its tarballs.
  const isFit = wanted ? installed?.equals(wanted) : !installed?.includes(dirname(LINKS_STAMP));
  if (isFit) return;
  // pnpm trusts the note, so nothing may stay that it does not describe.
  removeModules(project);
  mkdirSync(dirname(note), { recursive: true });
  if (wanted) writeFileSync(note, wanted);
}
