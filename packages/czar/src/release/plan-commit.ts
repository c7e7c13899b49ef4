import { realpathSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { SuperRepoError } from '@super-repo/core/errors';
import {
  displayPath,
  EMPTY_FILE,
  exists,
  isDirectory,
  isFile,
  isInside,
  readTextFile,
} from '@super-repo/core/files';
import { hasDependencies, lockfileOf, type Project } from '@super-repo/core/projects';
import { homeOf } from '../history/home';
import { spanFor, today } from '../history/sections';
import { relockCalls } from '../npm/calls';
import { Edits } from '../npm/edits';
import { moveOverrides, setRange, setVersion } from '../npm/manifests';
import { addToChangelog, hasSection } from '../versions/changelog';
import { preOf } from '../versions/next';
import { writeNotes } from '../versions/notes';
import type { CommitPlan } from './job';
import type { Followed } from './journal';
import type { Survey } from './survey';
import type { Need, ReleaseRow } from './types';
import { distinct, type Update } from './updates';

/** The subject of a commit that only moves ranges. */
export const UPDATE_SUBJECT = 'chore: update dependencies';

export interface Wanted {
  updates: readonly Update[];
  /** The updates that the release's users get. The notes name them. */
  shipped: readonly Followed[];
  /** What the repo needs, within its ranges, of the versions that this release publishes. */
  fresh: readonly (Need & { version: string })[];
  publishes: boolean;
  /** Its node_modules is removed with its links, or has been. */
  isUnlinked: boolean;
}

/** Works out the commit that sets `row.version` and makes the updates. It fills in `row.notes`. */
export async function planCommit(
  survey: Survey,
  row: ReleaseRow,
  wanted: Wanted,
): Promise<CommitPlan> {
  const { project, settings, member } = survey;
  const { version } = row;
  const { updates, fresh, isUnlinked } = wanted;
  const edits = new Edits();
  const isStale = version !== null && project && (await setVersion(edits, project, version));
  for (const update of updates) {
    await setRange(edits, update, update.to);
    await moveOverrides(edits, update.from.project, update.name, update.version);
  }
  if (version) await addNotes(edits, survey, row, wanted);

  const plan: CommitPlan = {
    message: version
      ? [
          settings.message.replaceAll('{version}', version),
          ...(updates.length > 0 ? [describeUpdates(updates)] : []),
        ].join('\n\n')
      : `${UPDATE_SUBJECT}\n\n${describeUpdates(updates)}`,
    edits: edits.results(),
    relocks: [],
    awaited: [],
    installs: [],
    prepare: version ? settings.prepare : undefined,
  };
  for (const each of [...(project ? [project] : []), ...(member.sideProjects ?? [])]) {
    const isOwn = ({ from }: Need): boolean => from.project.folder === each.folder;
    const own = updates.filter(isOwn);
    const lockfile = lockfileOf(each);
    const needed = distinct([...own, ...fresh.filter(isOwn)]);
    const isPublished = each === project && wanted.publishes;
    const relocks = lockfile && (own.length > 0 || (each === project && isStale));
    const installs =
      hasDependencies(each) && (isPublished || isUnlinked || (own.length > 0 && isInstalled(each)));
    if (relocks)
      plan.relocks.push({
        path: lockfile,
        calls: relockCalls(
          each,
          own.length > 0 ? needed.map(({ name }) => name) : [],
          own.length > 0 && (own.some(({ keepsOld }) => keepsOld) || fresh.some(isOwn)),
        ),
      });
    if (installs) plan.installs.push(each);
    if (relocks || installs)
      for (const { name, version: awaited } of needed.filter(
        (need) => !own.some((update) => update.name === need.name && update.isFromGit),
      ))
        plan.awaited.push({ project: each, name, version: awaited });
  }
  return plan;
}

function isInstalled({ folder }: Project): boolean {
  return isDirectory(join(folder, 'node_modules')) || exists(join(folder, '.pnp.cjs'));
}

function describeUpdates(updates: readonly Update[]): string {
  return distinct(updates)
    .map(({ name, version }) => `Update ${name} to ${version}.`)
    .join('\n');
}

async function addNotes(
  edits: Edits,
  { git, settings, history }: Survey,
  row: ReleaseRow,
  { shipped }: Wanted,
): Promise<void> {
  const version = row.version ?? '';
  const { after, changes } = spanFor(history, preOf(version));
  row.notes = writeNotes(changes, {
    version,
    date: today(),
    url: await homeOf(git, settings),
    tag: row.tag ?? undefined,
    previousTag: after,
    dependencies: shipped,
  });
  if (settings.changelog === false) return;
  const path = resolve(git.cwd, settings.changelog);
  if (
    !isInside(git.cwd, path) ||
    (isFile(path) && !isInside(realpathSync(git.cwd), realpathSync(path))) ||
    (await git.attempt(['check-ignore', '--quiet', '--', path])).code !== 1
  )
    throw new SuperRepoError(
      `The changelog ${displayPath(path)} is outside the repo, or git ignores it.`,
      {
        code: 'CANNOT_RELEASE',
        hint: 'Set release.changelog to another path, or to false.',
      },
    );
  const file = exists(path) ? readTextFile(path, true) : EMPTY_FILE;
  if (hasSection(file.text, version))
    row.warnings.push(
      `${settings.changelog} has a section for ${version} already, so nothing is added to it.`,
    );
  else edits.set(path, { ...file, text: addToChangelog(file.text, row.notes) });
}
