import { SuperRepoError } from '@super-repo/core/errors';
import type { Project } from '../../stack/manifests/projects';
import type { Source } from '../sources';
import { tarballOf } from '../tarball';
import { linkWithNpm } from './npm';
import { linkWithPnpm } from './pnpm';
import type { RunProgram } from './program';

/** Has the project's manager install it with the sources in place of the registry's packages. */
export async function installLinked(
  project: Project,
  sources: readonly Source[],
  followsLockfile: boolean,
  run: RunProgram,
): Promise<void> {
  const refusal = refusalOf(project);
  if (refusal) throw refusal;
  const packages = sources.map((source) => source.package);
  const tarballs = new Map<string, Buffer>();
  for (const source of sources) tarballs.set(source.package.name, await tarballOf(source));
  if (project.manager === 'npm') await linkWithNpm(project, tarballs, run);
  else await linkWithPnpm(project, { packages, tarballs }, followsLockfile, run);
}

/** Yarn and bun can replace an indirect dependency only through an edit of package.json. */
export function refusalOf({ manager }: Project): SuperRepoError | undefined {
  if (manager === 'npm' || manager === 'pnpm') return undefined;
  return new SuperRepoError(`it uses ${manager}, which cannot link without changing its files`, {
    hint: 'Only npm and pnpm repos can use working copies. Leave it out with --filter.',
  });
}
