import { SuperRepoError } from '@super-repo/core/errors';
import type { Project } from '../../stack/manifests/projects';
import type { Source } from '../sources';
import { tarballOf } from '../tarball';
import type { Wanted } from '../wanted';
import { linkWithNpm } from './npm';
import { linkWithPnpm } from './pnpm';
import type { RunProgram } from './program';

/** Has the project's manager install it with the sources in place of the registry's packages. */
export async function installLinked(
  wanted: Wanted,
  sources: readonly Source[],
  run: RunProgram,
): Promise<void> {
  const { project } = wanted;
  const refusal = refusalOf(project);
  if (refusal) throw refusal;
  const tarballs = new Map<string, Buffer>();
  for (const source of sources) tarballs.set(source.package.name, await tarballOf(source));
  if (project.manager === 'npm') await linkWithNpm(wanted, tarballs, run);
  else await linkWithPnpm(wanted, tarballs, run);
}

/** Yarn and bun can replace an indirect dependency only through an edit of package.json. */
export function refusalOf({ manager }: Project): SuperRepoError | undefined {
  if (manager === 'npm' || manager === 'pnpm') return undefined;
  return new SuperRepoError(`it uses ${manager}, which cannot link without changing its files`, {
    code: 'CANNOT_LINK',
    hint: 'Only npm and pnpm repos can use working copies. Leave it out with --filter.',
  });
}
