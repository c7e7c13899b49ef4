import { once } from 'node:events';
import { readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { exists } from '@super-repo/core/files';
import { hasScript, installCall, lockfileOf } from '@super-repo/core/projects';
import satisfies from 'semver/functions/satisfies';
import type { Project } from '../../stack/manifests/projects';
import { spellPath } from '../../stack/paths';
import type { Wanted } from '../wanted';
import type { RunProgram } from './program';
import { fileNameOf, saveTarballs, type Tarballs } from './tarballs';

/** Installs a project from its lockfile, but with these tarballs. */
export async function linkWithNpm(
  wanted: Wanted,
  tarballs: Tarballs,
  run: RunProgram,
): Promise<void> {
  const { project } = wanted;
  // Like "npm ci", follow the lockfile even where package-lock=false is set.
  const flags = lockfileOf(project) ? ['--package-lock=true'] : [];
  const install = (more: string[], env?: NodeJS.ProcessEnv): Promise<string> =>
    run(installCall(project, 'npm install --no-save', [...flags, ...more], env));
  if (membersTakeRoots(wanted)) {
    const paths = [...saveTarballs(project, tarballs).values()];
    await install(paths.map((path) => `./${spellPath(project.folder, path)}`));
  } else await addToEachMember(tarballs, install);
  // Otherwise npm would copy the tarballs' places from here into the first lockfile that it writes.
  if (!lockfileOf(project))
    rmSync(join(project.folder, 'node_modules', '.package-lock.json'), { force: true });
  if (tarballs.size > 0) await runOwnScripts(project, run);
}

/** Whether each member of the workspace, if there is one, would use the packages of the root. */
function membersTakeRoots({ project, needs }: Wanted): boolean {
  const own = needs.filter(
    ({ from }) => from.project === project && from.folder !== project.folder,
  );
  const lockfile = own.length > 0 && lockfileOf(project);
  const locked = lockfile ? readFileSync(lockfile, 'utf8') : '';
  return own.every(({ from, to, range }) => {
    const nested = `${spellPath(project.folder, from.folder)}/node_modules/${to.name}`;
    return (
      satisfies(to.version, range) &&
      !locked.includes(`"${nested}"`) &&
      !exists(join(project.folder, nested))
    );
  });
}

/** With several members npm mixes up the paths of files, so the tarballs are served on loopback. */
async function addToEachMember(
  tarballs: Tarballs,
  install: (more: string[], env: NodeJS.ProcessEnv) => Promise<string>,
): Promise<void> {
  const byPath = new Map([...tarballs.values()].map((each) => [`/${fileNameOf(each)}`, each]));
  const server = createServer(({ url = '' }, response) => {
    const tarball = byPath.get(url);
    response.writeHead(tarball ? 200 : 404, { 'cache-control': 'no-store' }).end(tarball);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const specs = [...tarballs].map(([name, each]) => `${name}@${origin}/${fileNameOf(each)}`);
  const exempt = [process.env.no_proxy ?? process.env.NO_PROXY, '127.0.0.1'].filter(Boolean).join();
  try {
    const more = ['--workspaces', '--include-workspace-root', ...specs];
    await install(more, { NO_PROXY: exempt, no_proxy: exempt });
  } finally {
    server.close().closeAllConnections();
  }
}

/** npm leaves out the project's own install scripts when it is given packages to add. */
async function runOwnScripts({ repo, folder, packages }: Project, run: RunProgram): Promise<void> {
  const [root] = packages;
  const has = (name: string): boolean => root !== undefined && hasScript(root, name);
  // "npm run install" runs the two around it as well.
  const hooks = has('install') ? ['install'] : ['preinstall', 'postinstall'];
  const names = [...hooks, 'prepare'].filter(has);
  const npm = (text: string): Promise<string> =>
    run({ repo, text, argv: text.split(' '), cwd: folder });
  if (names.length === 0 || /^true$/m.test(await npm('npm config get ignore-scripts'))) return;
  for (const name of names) await npm(`npm run ${name}`);
}
