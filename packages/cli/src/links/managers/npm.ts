import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join, relative } from 'node:path';
import { isRecord } from '@super-repo/core/files';
import { isWorkspace, lockfileOf, type Project } from '../../stack/manifests/projects';
import { installCall } from './frozen';
import type { RunProgram } from './program';
import { fileNameOf, saveTarballs, type Tarballs } from './tarballs';

const INSTALL = 'npm install --no-save';

/** Installs a project from its lockfile, but with these tarballs. */
export async function linkWithNpm(
  project: Project,
  tarballs: Tarballs,
  run: RunProgram,
): Promise<void> {
  if (isWorkspace(project)) await linkWorkspace(project, tarballs, run);
  else {
    const paths = [...saveTarballs(project, tarballs).values()];
    await run(
      installCall(
        project,
        INSTALL,
        paths.map((path) => `./${relative(project.folder, path)}`),
      ),
    );
  }
  // Otherwise npm would copy the tarballs' places from here into the first lockfile that it writes.
  if (!lockfileOf(project))
    rmSync(join(project.folder, 'node_modules', '.package-lock.json'), { force: true });
  if (tarballs.size > 0) await runOwnScripts(project, run);
}

/**
 * Each member must be given the tarballs, or one whose range does not fit gets the registry's copy.
 * With several members npm mixes up the paths of files, so they are served on loopback instead.
 */
async function linkWorkspace(project: Project, tarballs: Tarballs, run: RunProgram): Promise<void> {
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
    await run(installCall(project, INSTALL, more, { NO_PROXY: exempt, no_proxy: exempt }));
  } finally {
    server.close().closeAllConnections();
  }
}

/** npm leaves out the project's own install scripts when it is given packages to add. */
async function runOwnScripts({ repo, folder, packages }: Project, run: RunProgram): Promise<void> {
  const scripts = packages[0]?.manifest.scripts;
  const has = (name: string): boolean => isRecord(scripts) && name in scripts;
  // "npm run install" runs the two around it as well.
  const hooks = has('install') ? ['install'] : ['preinstall', 'postinstall'];
  const names = [...hooks, 'prepare'].filter(has);
  const npm = (text: string): Promise<string> =>
    run({ repo, text, argv: text.split(' '), cwd: folder });
  if (names.length === 0 || /^true$/m.test(await npm('npm config get ignore-scripts'))) return;
  for (const name of names) await npm(`npm run ${name}`);
}
