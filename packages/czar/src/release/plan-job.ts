import { versionAfter } from '../history/history';
import { tagOf } from '../history/tags';
import { publicPackages, versionedPackages } from '../npm/packages';
import { preOf } from '../versions/next';
import { describeUnconventional } from '../versions/notes';
import { checkManifests } from './check-manifests';
import { checkNeeds } from './check-needs';
import { checkCheckout, checkFirstVersion, checkKnownTags, checkNewTag } from './checks';
import type { Job } from './job';
import type { Followed } from './journal';
import { planCommit } from './plan-commit';
import { planIdle, planRest } from './plan-rest';
import { type Planning, planPublishing, reachRemote } from './planning';
import { planNewPush } from './push';
import type { Survey } from './survey';
import type { Need } from './types';
import { distinct } from './updates';

/** Plans one repo. Gives undefined if there is nothing to do in it. */
export async function planJob(planning: Planning): Promise<Job | undefined> {
  const { survey, request, row, progress, updates } = planning;
  const { history, settings, git } = survey;
  const { last } = history;
  if (progress?.commit) return planRest(planning, progress.commit);

  const moved = updates
    .filter(({ to, range }) => to !== range)
    .map((each) => ({
      name: each.name,
      version: each.version,
      isShipped: isShipped(survey, each),
    }));
  const all = [...(progress?.followed ?? []), ...moved];
  const shipped = distinct(all.filter((each) => each.isShipped));
  const followed = distinct([...all, ...shipped]);
  const isRepeated = last?.isOurs && last.version === request.as && last.commit === history.tip;
  const next = await versionAfter(
    git,
    history,
    {
      as: isRepeated ? undefined : request.as,
      pre: request.pre ?? inheritedPre(planning, shipped),
    },
    shipped.map(({ name, version }) => `${name} ${version}`),
  );
  const version = isRepeated && shipped.length === 0 ? null : next.version;
  Object.assign(row, {
    current: last?.version ?? null,
    version,
    tag: version && tagOf(settings.tag, version),
    why: version ? next.why : 'nothing to release',
  });
  row.warnings.push(...history.warnings, ...next.warnings);
  if (next.unconventional.length > 0) {
    row.unconventional = next.unconventional.length;
    row.why += `; ${describeUnconventional(row.unconventional)}`;
  }
  if (version) {
    checkManifests(planning, version);
    checkNeeds(planning, next);
  }
  if (progress?.version && progress.version !== version)
    row.warnings.push(`It was planned as ${progress.version}, but its commits have changed since.`);
  if (version || updates.length > 0) return planNew(planning, followed);
  // The user has committed the new ranges since an earlier run, so only the push is left.
  return followed.length > 0 ? planRest(planning, history.tip) : planIdle(planning);
}

/** What depends on a prerelease is not stable either, unless `--as` says so. */
function inheritedPre(
  { survey, request, row, fresh, unstable }: Planning,
  shipped: readonly Followed[],
): string | undefined {
  const isOwn = (need: Need): boolean => isShipped(survey, need);
  for (const { name, version } of distinct(unstable.filter(isOwn)))
    row.warnings.push(
      `It depends on the prerelease ${name} ${version}. Release that as stable first.`,
    );
  const versions = [...shipped, ...[...fresh, ...unstable].filter(isOwn)].map(
    ({ version }) => version,
  );
  return request.as ? undefined : versions.map(preOf).find(Boolean);
}

/** Whether a release's users get the dependency. A private part of a published repo has none. */
function isShipped({ project }: Survey, { from, list }: Need): boolean {
  if (list === 'devDependencies') return false;
  if (!project || publicPackages(project).length === 0) return true;
  return versionedPackages(project).some(({ folder }) => folder === from.folder);
}

async function planNew(planning: Planning, followed: Followed[]): Promise<Job> {
  const { survey, request, row, problems, progress, updates, fresh } = planning;
  const { version, tag } = row;
  row.updates = updates.map(({ name, list, range, to }) => ({
    package: name,
    list,
    from: range,
    to,
  }));
  if (!version)
    row.why = distinct(updates)
      .map(
        (each) =>
          `${each.name} ${each.version}${each.list === 'devDependencies' ? ', for development' : ''}`,
      )
      .join('; ');
  const remote = await reachRemote(planning, request.push);
  await checkCheckout(problems, survey, remote?.defaultBranch);
  if (remote) await checkKnownTags(problems, survey, remote);
  if (version && !survey.history.last && !request.as)
    await checkFirstVersion(problems, survey, version);
  if (tag) await checkNewTag(problems, survey, tag, remote);
  const isBehind = Boolean(survey.status.behind);
  const sending =
    remote && !isBehind
      ? await problems.catching(() => planNewPush(survey, remote, tag, request.push))
      : undefined;
  const publishes =
    (version && (await problems.catching(() => planPublishing(planning, version)))) || [];
  const commit = await planCommit(survey, row, {
    updates,
    shipped: followed.filter((each) => each.isShipped),
    fresh: request.publish ? fresh.filter(({ isPublic }) => isPublic) : [],
    publishes: publishes.length > 0,
    isUnlinked: Boolean(survey.member.unlink ?? progress?.isUnlinked),
  });
  return { survey, commit, sending: request.push ? sending : undefined, followed, publishes };
}
