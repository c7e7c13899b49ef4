import { SuperRepoError } from '@super-repo/core/errors';
import { exists } from '@super-repo/core/files';
import { hasScript, isInOtherRepo, type Project } from '@super-repo/core/projects';
import type { ToolCall } from '@super-repo/core/tools';
import type { Member, Need } from '@super-repo/czar/cli';
import { releaseRecordOf } from '@super-repo/czar/cli';
import { gitDirOf, isPinned } from '@super-repo/git';
import { dropLinks, keepEditedCopies } from '../install/apply';
import { configuredBuild } from '../install/build';
import { Linker } from '../links/linker';
import { changeModules } from '../links/managers/modules';
import { quietRunner, stackVariables } from '../links/managers/program';
import { hasOwnScript, runeArgv } from '../run/commands';
import { isPresent } from '../stack/checkout';
import { readGraph } from '../stack/graph';
import { hasLinks } from '../stack/links-path';
import type { Siblings } from '../stack/manifests/siblings';
import type { Repo, Stack } from '../stack/stack';
import type { Work } from '../stack/work';

/** Reads the stack's repos as a release needs to know them, in dependency order. */
export async function readMembers(
  stack: Stack,
  work: Work,
  chosen: readonly Repo[],
): Promise<Member[]> {
  const { order, waitsFor, siblings } = await readGraph(stack);
  const { signal } = work.options;
  const linker = new Linker(stack, siblings, {
    run: quietRunner(stack.root, signal),
    signal,
    onNote: (text) => work.note(text),
  });
  const members: Member[] = [];
  for (const repo of order.filter(({ type }) => type === 'stack')) {
    const isChosen = chosen.includes(repo);
    const gitDir = gitDirOf(repo.path);
    if (isChosen && gitDir && exists(releaseRecordOf(gitDir)))
      throw new SuperRepoError(`"czar release" is unfinished in ${repo.name}.`, {
        code: 'UNFINISHED',
        hint: 'Run it there again to finish it, or with --abandon to give it up.',
      });
    members.push({
      name: repo.name,
      git: work.git(repo),
      isChosen,
      absence: await absenceOf(repo, work, isChosen),
      waitsFor: waitsFor.get(repo.name) ?? [],
      needs: needsOf(siblings, repo),
      env: stackVariables(stack.root, repo),
      pusher: (settings) => work.pusher(repo, settings),
      unlink: hasLinks(repo) ? () => unlink(linker, repo) : undefined,
      sideProjects: siblings.projectsOf(repo).filter(({ folder }) => folder !== repo.path),
      ownBuild: (project) => ownBuild(stack, repo, project),
    });
  }
  return members;
}

async function absenceOf(repo: Repo, work: Work, isChosen: boolean): Promise<string | undefined> {
  if (!(isChosen ? isPresent(repo) : gitDirOf(repo.path))) return 'not cloned';
  return repo.branch && (await isPinned(work.git(repo), repo.branch))
    ? `pinned to ${repo.branch}`
    : undefined;
}

/** What a repo needs of the packages that get another repo's version. */
function needsOf(siblings: Siblings, repo: Repo): Need[] {
  return siblings
    .projectsOf(repo)
    .flatMap((project) => siblings.needsOfProject(project))
    .flatMap(({ from, to, range, list, rivals }): Need[] => {
      const owner = to.project.repo;
      const isPublic = !to.manifest.private;
      const isVersioned =
        to.project.folder === owner.path &&
        to.version !== '' &&
        (isPublic || to.folder === owner.path);
      return owner !== repo && rivals.length === 0 && isVersioned && ![from, to].some(isInOtherRepo)
        ? [{ from, list, name: to.name, range, repo: owner.name, isPublic }]
        : [];
    });
}

async function unlink(linker: Linker, repo: Repo): Promise<void> {
  for (const project of (await linker.linkedProjects(repo)).keys()) {
    for (const text of await keepEditedCopies(linker, project))
      linker.options.onNote?.(`warning: ${repo.name}: ${text}`);
    await linker.locked(repo, () =>
      changeModules(project, linker.checkouts, () => dropLinks(project)),
    );
  }
}

/**
 * A build from the stack's config, or from a rune config. `project` may be in a temporary checkout.
 */
async function ownBuild(
  stack: Stack,
  repo: Repo,
  { folder: cwd, packages }: Project,
): Promise<ToolCall[] | undefined> {
  const configured = configuredBuild(stack, { ...repo, path: cwd });
  if (configured) return configured;
  if (packages.some((each) => each.folder === cwd && hasScript(each, 'build'))) return undefined;
  if (!(await hasOwnScript(stack, cwd, 'build'))) return undefined;
  return [
    { text: 'rune build', argv: runeArgv('--quiet', '--if-present', '--run', '--', 'build'), cwd },
  ];
}
