import { isFile } from '@super-repo/core/files';
import type { Owner } from '@super-repo/core/scheduler';
import type { Project } from '../../project/project';
import type { Packages } from '../../project/workspace/packages';
import { defaultEnvFiles, type EnvFile, envFileCalled, envPath } from './files';
import type { EnvSources } from './sources';

/** Gives each package its own settings and env files. `names` are those given to `-e`. */
export function memberSources(
  holder: { packages: Packages | undefined },
  names: readonly string[],
  startedIn: string,
): (owner: Owner) => EnvSources {
  const known = new Map<Owner, EnvSources>();
  const others = (owner: Owner): EnvSources => {
    const { packages } = holder;
    if (!packages) throw new Error(`The workspace of ${owner.label} has not been read.`);
    const project = packages.projectOf(owner);
    const sources = known.get(owner) ?? {
      project,
      envFiles: [
        ...defaultEnvFiles(project),
        ...names.flatMap((name) => memberEnvFiles(packages, project, name)),
      ],
      viaProxy: false,
      startedIn,
      others,
    };
    known.set(owner, sources);
    return sources;
  };
  return others;
}

/** The files that `-e NAME` means for a package, weakest first: the root's, and then its own. */
export function memberEnvFiles(packages: Packages, project: Project, name: string): EnvFile[] {
  const { root } = packages.workspace;
  const top = packages.loaded.find((each) => each.root === root) ?? { cwd: root };
  return [...new Set([top, project])]
    .filter((place) => isFile(envPath(name, place)))
    .map((place) => envFileCalled(name, place, project.config.expandEnv));
}
