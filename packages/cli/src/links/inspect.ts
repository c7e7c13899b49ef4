import { SuperRepoError } from '@super-repo/core/errors';
import { listSome } from '@super-repo/git';
import type { Package } from '../stack/manifests/projects';
import { type Copy, findCopies } from './copies';
import { inputsOf, type LinkRecord } from './record';
import { hasFile, type Source, type Sources } from './sources';
import type { Wanted } from './wanted';

/** How a project's node_modules compare with the working copies that it is to use. */
export interface Inspection {
  wanted: Wanted;
  record: LinkRecord | undefined;
  inputs: ReturnType<typeof inputsOf>;
  sources: Source[];
  /** The copies that were installed from the manifest as it is, so that files are all they need. */
  fitting: { copy: Copy; source: Source }[];
  /** The packages that have only copies of an older manifest. */
  outdated: Package[];
  undone: Package[];
  /** Says which manifest has changed since the last install, if one has. */
  change: string | undefined;
}

/** It changes nothing, and starts no process. */
export async function inspect(
  wanted: Wanted,
  record: LinkRecord | undefined,
  all: Sources,
): Promise<Inspection> {
  const { copies, undone } = findCopies(wanted);
  const inputs = inputsOf(wanted.project);
  const found: Omit<Inspection, 'change'> = {
    wanted,
    record,
    inputs,
    sources: [],
    fitting: [],
    outdated: [],
    undone: [...undone],
  };
  for (const each of wanted.packages) {
    const own = copies.filter((copy) => copy.package === each);
    const source = await all.of(each, own[0]?.folder);
    const fitting = own.filter(
      ({ mark }) =>
        mark.installed === source.mark.installed &&
        !mark.lackedBins.some((path) => hasFile(source.listing, path)),
    );
    found.sources.push(source);
    found.fitting.push(...fitting.map((copy) => ({ copy, source })));
    if (own.length > 0 && fitting.length === 0) found.outdated.push(each);
  }
  return { ...found, change: changeOf(found) };
}

export function namesOf(packages: readonly { name: string }[]): string {
  return listSome(packages.map(({ name }) => name));
}

export function recordedPackages({ packages }: Wanted): LinkRecord['packages'] {
  return packages
    .map(({ name, project }) => ({ name, repo: project.repo.name }))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** Throws if an install has ended well, and yet has not put the copies where they are used. */
export function refuseUnlinked({ wanted, undone, outdated }: Inspection): void {
  const missed = [...new Set([...undone, ...outdated])];
  if (missed.length > 0)
    throw new SuperRepoError(
      `${wanted.project.manager} has not installed the working copy of ${namesOf(missed)}`,
      {
        code: 'CANNOT_LINK',
        hint: 'Look for an override of that package, and for a setting such as NODE_ENV=production that leaves it out.',
      },
    );
}

function changeOf({
  wanted,
  record,
  inputs,
  outdated,
}: Omit<Inspection, 'change'>): string | undefined {
  if (!record?.manifests) return 'its last install has not finished';
  if (outdated.length > 0) return `the package.json of ${namesOf(outdated)} has changed`;
  if (record.manifests !== inputs.manifests) return 'its package.json has changed';
  if (record.lockfile !== inputs.lockfile) return 'its lockfile has changed';
  return JSON.stringify(record.packages) === JSON.stringify(recordedPackages(wanted))
    ? undefined
    : `its siblings are now ${namesOf(wanted.packages) || 'none'}`;
}
