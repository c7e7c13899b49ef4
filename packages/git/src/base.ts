import type { Git } from './git';
import { readRefs } from './refs';
import type { Settings } from './settings';

/** These are never feature branches, whatever a repo's default branch is. */
export const USUAL_BASES = ['main', 'master'];

/** The remotes whose base branch everyone who works on the repo has. */
export function sharedRemotes({ mainRemote, remotes }: Settings): string[] {
  return remotes.filter((name) => name === mainRemote || name === 'upstream');
}

/**
 * The names of the branches that work is merged into: the one that a config names, the default
 * branches that the clone has recorded, main and master.
 */
export async function baseBranchesOf(
  git: Git,
  settings: Settings,
  configured?: string,
): Promise<string[]> {
  const folders = sharedRemotes(settings).map((remote) => `refs/remotes/${remote}/`);
  const heads =
    folders.length > 0
      ? await readRefs(
          git,
          folders.map((folder) => `${folder}HEAD`),
        )
      : undefined;
  const defaults = folders.map((folder) =>
    heads?.get(`${folder}HEAD`)?.pointsTo.slice(folder.length),
  );
  return [configured, ...defaults, ...USUAL_BASES].flatMap((name) => name || []);
}

export async function isBaseBranch(
  git: Git,
  settings: Settings,
  branch: string,
  configured?: string,
): Promise<boolean> {
  return (
    [configured, ...USUAL_BASES].includes(branch) ||
    (await baseBranchesOf(git, settings)).includes(branch)
  );
}
