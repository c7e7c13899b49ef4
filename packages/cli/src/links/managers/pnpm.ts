import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isFile } from '@super-repo/core/files';
import { lockfileOf, type Package, type Project } from '../../stack/manifests/projects';
import { installCall } from './frozen';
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

/**
 * Installs a project from its lockfile, but with these tarballs. `followsLockfile` says that what
 * is installed now came from an earlier link with the same lockfile.
 */
export async function linkWithPnpm(
  project: Project,
  { packages, tarballs }: { packages: readonly Package[]; tarballs: Tarballs },
  followsLockfile: boolean,
  run: RunProgram,
): Promise<void> {
  if (!followsLockfile) startFromLockfile(project);
  const paths = saveTarballs(project, tarballs);
  const data: HookData = {
    siblings: packages.map(({ name, version }) => ({
      name,
      version: version || '0.0.0',
      spec: `file:${paths.get(name)}`,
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
  if (!lockfile) return;
  const [note, wanted] = [
    join(project.folder, 'node_modules', '.pnpm', 'lock.yaml'),
    readFileSync(lockfile),
  ];
  if (isFile(note) && readFileSync(note).equals(wanted)) return;
  // pnpm trusts the note, so nothing may stay that it does not describe.
  removeModules(project);
  mkdirSync(dirname(note), { recursive: true });
  writeFileSync(note, wanted);
}
