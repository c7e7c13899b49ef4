import { SuperRepoError, withHint } from '@super-repo/core/errors';
import { gt, valid } from 'semver';
import { manifestVersion } from '../history/first';
import { tagOf } from '../history/tags';
import { publicPackages, versionedPackages } from '../npm/packages';
import { chooseVersion, preOf } from '../versions/next';
import { describeUnconventional } from '../versions/notes';
import { checkCheckout, checkKnownTags, checkNewTag, type Problems } from './checks';
import type { Job } from './job';
import type { Progress } from './journal';
import { planCommit } from './plan-commit';
import { planNewPush, planRestOfPush } from './push';
import type { Remote, Survey } from './survey';
import type { Need, ReleaseRow, Request } from './types';
import { distinct, type Update } from './updates';

/** What planning one repo reads from, and writes to. */
export interface Planning {
  survey: Survey;
  request: Request;
  row: ReleaseRow;
  problems: Problems;
  /** How far an earlier run has come in this repo. */
  progress: Progress | undefined;
  updates: readonly Update[];
  /** What it needs of the versions that this release makes. */
  fresh: readonly (Need & { version: string })[];
}

/** Plans one repo. Gives undefined if there is nothing to do in it. */
export async function planJob(planning: Planning): Promise<Job | undefined> {
  const { survey, request, row, progress, updates, fresh } = planning;
  const { history, settings, git } = survey;
  const { last } = history;
  if (progress?.commit) return planRest(planning, progress.commit, progress.published);

  const shipped = updates.filter((each) => each.to !== each.range && isShipped(survey, each));
  // What depends on a prerelease is not stable either.
  const pre =
    request.pre ??
    [...shipped, ...fresh.filter((each) => isShipped(survey, each))]
      .map(({ version }) => preOf(version))
      .find(Boolean);
  const isRepeated = last?.isOurs && last.version === request.as && last.commit === history.tip;
  const inManifest = await manifestVersion(git);
  const next = chooseVersion(
    history.counted,
    { ...history.options, first: inManifest, as: isRepeated ? undefined : request.as, pre },
    distinct(shipped).map(({ name, version }) => `${name} ${version}`),
  );
  const version = isRepeated && shipped.length === 0 ? null : next.version;
  Object.assign(row, {
    current: last?.version ?? null,
    version,
    tag: version && tagOf(settings.tag, version),
    why: version ? next.why : 'nothing to release',
  });
  row.warnings.push(...history.warnings, ...next.warnings);
  if (next.unconventional.length > 0)
    row.why += `; ${describeUnconventional(next.unconventional.length)}`;
  if (version && inManifest && valid(inManifest) && !preOf(version) && gt(inManifest, version))
    row.warnings.push(
      `Its manifest says ${inManifest}, which is above ${version}. To release that, pass --as ${inManifest}.`,
    );
  if (progress?.version && progress.version !== version)
    row.warnings.push(`It was planned as ${progress.version}, but its commits have changed since.`);
  if (version || updates.length > 0) return planNew(planning, shipped);
  return planIdle(planning);
}

/** Whether a release's users get the dependency. A private part of a published repo has none. */
function isShipped({ project }: Survey, { from, list }: Need): boolean {
  if (list === 'devDependencies') return false;
  if (!project || publicPackages(project).length === 0) return true;
  return versionedPackages(project).some(({ folder }) => folder === from.folder);
}

async function planNew(planning: Planning, shipped: readonly Update[]): Promise<Job> {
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
  if (tag) await checkNewTag(problems, survey, tag, remote);
  const isBehind = Boolean(survey.status.behind);
  const sending =
    remote && !isBehind
      ? await problems.catching(() => planNewPush(survey, remote, tag))
      : undefined;
  const publishes =
    (version && (await problems.catching(() => planPublishing(planning, version)))) || [];
  const commit = await planCommit(survey, row, {
    updates,
    shipped,
    fresh: request.publish ? fresh.filter(({ isPublic }) => isPublic) : [],
    publishes: publishes.length > 0,
    isUnlinked: Boolean(survey.member.unlink ?? progress?.isUnlinked),
  });
  return { survey, commit, sending: request.push ? sending : undefined, publishes };
}

/** With no new commits, a version that czar has tagged may still lack its push or its publish. */
async function planIdle(planning: Planning): Promise<Job | undefined> {
  const { survey, request, row, problems } = planning;
  const { last } = survey.history;
  const remote = await reachRemote(planning, false);
  if (remote) await checkKnownTags(problems, survey, remote);
  const tip = remote?.copies[0]?.get(remote.target.ref);
  if (
    tip &&
    !((await survey.git.resolve(tip)) && (await survey.git.isAncestor(tip, survey.history.tip)))
  )
    row.warnings.push(
      `The remote has commits that are not here. Run "${survey.pusher.pullCommand}" to count them too.`,
    );
  if (!last?.isOurs) return undefined;
  const sending =
    request.push && remote
      ? await planRestOfPush(survey, remote, last.commit, last.name)
      : undefined;
  const isIntact =
    survey.project &&
    publicPackages(survey.project).some(({ version }) => version === last.version);
  const publishes = isIntact ? await planPublishing(planning, last.version, []) : [];
  if (!sending && publishes.length === 0) return undefined;
  if (!remote && request.push) await reachRemote(planning, true);
  Object.assign(row, {
    version: last.version,
    tag: last.name,
    why: `tagged, but not ${sending ? 'pushed' : 'published'} yet`,
  });
  return { survey, commit: last.commit, sending, publishes };
}

/** Plans the steps that an earlier run has left after its commit. */
async function planRest(
  planning: Planning,
  commit: string,
  published: readonly string[],
): Promise<Job> {
  const { survey, request, row } = planning;
  const remote = request.push ? await reachRemote(planning, true) : undefined;
  const sending = remote && (await planRestOfPush(survey, remote, commit, row.tag));
  const publishes = row.version ? await planPublishing(planning, row.version, published) : [];
  return { survey, commit, sending, publishes };
}

async function reachRemote(
  { survey, row, problems }: Planning,
  isNeeded: boolean,
): Promise<Remote | undefined> {
  const remote = await survey.askRemote();
  if (!(remote instanceof SuperRepoError)) return remote;
  if (survey.branch === null) return undefined;
  if (isNeeded)
    problems.add(
      `It cannot be pushed: ${remote.message}`,
      `${remote.hint ?? ''} To release without a push, pass --no-push.`.trim(),
    );
  else if (survey.pusher.settings.remotes.length > 0)
    row.warnings.push(`Its remote was not checked: ${withHint(remote)}`);
  return undefined;
}

/** `published` is given if the version is tagged already. Otherwise it must be free. */
async function planPublishing(
  { survey, request, row, problems }: Planning,
  version: string,
  published?: readonly string[],
): Promise<string[]> {
  if (!request.publish) return [];
  const { project, registry } = survey;
  if (!project) row.warnings.push('It has no package.json at its top, so nothing is published.');
  const names: string[] = [];
  for (const [each, { versions }] of await survey.askRegistry()) {
    if (published && each.version !== version && survey.history.last?.version === version) continue;
    if (!versions.includes(version)) {
      names.push(each.name);
      if (!published?.includes(each.name))
        await problems.catching(async () => registry?.checkLogin(each));
    } else if (!published)
      problems.add(
        `The registry has ${each.name}@${version} already.`,
        `Tag the commit that it was published from with "git tag ${row.tag} COMMIT", or choose another version with --as.`,
      );
  }
  return names;
}
