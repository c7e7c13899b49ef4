import { SuperRepoError } from '@super-repo/core/errors';
import { displayPath } from '@super-repo/core/files';
import { type Git, listSome, readStatus } from '@super-repo/git';
import type { Linker } from '../links/linker';
import { changeModules, removeModules } from '../links/managers/modules';
import { LinkRecords } from '../links/record';
import type { Source } from '../links/sources';
import type { Project } from '../stack/manifests/projects';
import type { Planning, ProjectPlan, RepoPlan } from './plan';

/** Installs, links and builds one repo. Returns the warnings for the user. */
export async function applyPlan(
  { linker, purpose }: Planning,
  plan: RepoPlan,
  git: Git,
): Promise<string[]> {
  const seen = async (): Promise<string[]> =>
    (await readStatus(git, 'normal')).changes.map(({ path }) => path);
  const before = new Set(await seen());
  const warnings: string[] = [];
  for (const each of plan.projects) {
    const { project, links, install, unlinks } = each;
    if (links || unlinks) warnings.push(...(await keepEditedCopies(linker, project)));
    if (!install) await linker.link(project, purpose === 'install');
    else if (!links) await installPlain(linker, each);
    // The registry may not have the siblings yet. Then their unbuilt working copies must do.
    else await installPlain(linker, each).catch(() => linker.link(project));
  }
  for (const call of plan.calls) await linker.options.run(call);
  await linker.siblings.readAgain(plan.repo);
  const changed = (await seen()).filter((path) => !before.has(path));
  if (changed.length > 0)
    warnings.push(`Its own scripts have changed ${listSome(changed)}, which git does not ignore.`);
  return warnings;
}

/** Gives each project in a circle the siblings that were built after it. Returns what is linked. */
export async function finishLinks(linker: Linker, { projects }: RepoPlan): Promise<Source[]> {
  const sources: Source[] = [];
  for (const { project, links } of projects)
    if (links) sources.push(...(await linker.link(project)));
  return sources;
}

/** Removes a project's links, and all else that is installed. */
export async function dropLinks(project: Project): Promise<void> {
  // In this order, a kill leaves a link that is undone, and never a copy that nobody knows of.
  removeModules(project);
  await new LinkRecords(project.repo).set(project, undefined);
}

/** Copies the files that were edited in linked packages to a safe place, and says where. */
export async function keepEditedCopies(linker: Linker, project: Project): Promise<string[]> {
  // A broken sibling must not keep the user from unlinking, and `link` reports it.
  const kept = await linker.repair(project).catch(() => undefined);
  return kept
    ? [`Files that were edited in its node_modules are kept in ${displayPath(kept)}.`]
    : [];
}

function installPlain(linker: Linker, { project, install, unlinks }: ProjectPlan): Promise<void> {
  return linker.locked(project.repo, () =>
    changeModules(project, linker.checkouts, async () => {
      if (unlinks) await dropLinks(project);
      try {
        if (install) await linker.options.run(install);
      } catch (error) {
        if (!(error instanceof SuperRepoError) || error.hint) throw error;
        const hints = [
          unlinks && 'Its links are gone, and nothing is installed.',
          linker.siblings.needsOfProject(project).length > 0 &&
            'If it needs a sibling that is not published, run "super link".',
        ];
        throw new SuperRepoError(error.message, {
          code: error.code,
          hint: hints.filter(Boolean).join(' ') || undefined,
        });
      }
    }),
  );
}
