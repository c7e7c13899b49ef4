import { publicPackages } from '../npm/packages';
import { checkKnownTags, releaseBranches } from './checks';
import type { Job } from './job';
import { UPDATE_SUBJECT } from './plan-commit';
import { type Planning, planPublishing, reachRemote } from './planning';
import { planRestOfPush } from './push';

/** Plans the steps that an earlier run has left after its commit. */
export async function planRest(planning: Planning, commit: string): Promise<Job> {
  const { survey, request, row, progress } = planning;
  const remote = request.push ? await reachRemote(planning, true) : undefined;
  const sending = remote && (await planRestOfPush(survey, remote, commit, row.tag));
  const publishes = row.version
    ? await planPublishing(planning, row.version, progress?.published ?? [])
    : [];
  return { survey, commit, sending, followed: progress?.followed ?? [], publishes };
}

/**
 * With nothing new to release, what czar has committed or tagged may still lack its push or
 * publish.
 */
export async function planIdle(planning: Planning): Promise<Job | undefined> {
  const { survey, request, row, problems } = planning;
  const { git, history, project, status } = survey;
  const { last, tip } = history;
  const remote = await reachRemote(planning, false);
  if (remote) await checkKnownTags(problems, survey, remote);
  const theirs = remote?.copies[0]?.get(remote.target.ref);
  if (theirs && !((await git.resolve(theirs)) && (await git.isAncestor(theirs, tip))))
    row.warnings.push(
      `The remote has commits that are not here. Run "${survey.pusher.pullCommand}" to count them too.`,
    );
  const pushes = request.push && remote && releaseBranches(survey, remote.defaultBranch).hasOwn;
  if (last?.isOurs) {
    const sending = pushes
      ? await planRestOfPush(survey, remote, last.commit, last.name)
      : undefined;
    const isIntact =
      project && publicPackages(project).some(({ version }) => version === last.version);
    const publishes = isIntact ? await planPublishing(planning, last.version, []) : [];
    if (sending || publishes.length > 0) {
      if (!remote && request.push) await reachRemote(planning, true);
      const why = `tagged, but not ${sending ? 'pushed' : 'published'} yet`;
      Object.assign(row, { version: last.version, tag: last.name, why });
      return { survey, commit: last.commit, sending, followed: [], publishes };
    }
  }
  const message = history.sinceLast.changes.kept[0]?.source.message;
  if (!pushes || !status.ahead || !message?.startsWith(`${UPDATE_SUBJECT}\n\nUpdate `))
    return undefined;
  row.why = 'its dependencies are updated, but not pushed yet';
  return planRest(planning, tip);
}
