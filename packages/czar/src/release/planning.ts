import { SuperRepoError, withHint } from '@super-repo/core/errors';
import { checkScripts, describeUninstallable } from './check-manifests';
import type { Problems } from './checks';
import type { Progress } from './journal';
import type { Remote, Survey } from './survey';
import type { Need, ReleaseRow, Request } from './types';
import type { Update } from './updates';

/** How a repo's dependencies follow the versions of the other repos. */
export interface Following {
  updates: Update[];
  /** What it needs, within its ranges, of the versions that this release makes. */
  fresh: (Need & { version: string })[];
  /** What it needs of a prerelease that has no stable release yet. */
  unstable: (Need & { version: string })[];
  /** What it needs, by a range that neither the new version nor a published one fits. */
  unmet: (Need & { version: string })[];
}

/** What planning one repo reads from, and writes to. */
export interface Planning extends Following {
  survey: Survey;
  request: Request;
  row: ReleaseRow;
  problems: Problems;
  /** How far an earlier run has come in this repo. */
  progress: Progress | undefined;
}

/**
 * Undefined if the remote cannot be asked. That is a problem if it is needed, or else a warning.
 */
export async function reachRemote(
  { survey, row, problems }: Planning,
  isNeeded: boolean,
): Promise<Remote | undefined> {
  const remote = await survey.askRemote();
  if (!(remote instanceof SuperRepoError)) return remote;
  if (survey.branch === null) return undefined;
  if (isNeeded)
    problems.add(
      remote.code,
      `It cannot be pushed: ${remote.message}`,
      `${remote.hint ?? ''} To release without a push, pass --no-push.`.trim(),
    );
  else if (survey.pusher.settings.remotes.length > 0)
    row.warnings.push(`Its remote was not checked: ${withHint(remote)}`);
  return undefined;
}

/**
 * Gives the names of the packages to publish. `published` is given if the version is tagged
 * already. Otherwise it must be free.
 */
export async function planPublishing(
  { survey, request, row, problems }: Planning,
  version: string,
  published?: readonly string[],
): Promise<string[]> {
  if (!request.publish) return [];
  const { project, registry } = survey;
  if (!project) row.warnings.push('It has no package.json at its top, so nothing is published.');
  if (project) checkScripts(problems, project);
  if (project && !published) row.warnings.push(...describeUninstallable(project));
  const names: string[] = [];
  for (const [each, { versions }] of await survey.askRegistry()) {
    if (published && each.version !== version && survey.history.last?.version === version) continue;
    if (!versions.includes(version)) {
      names.push(each.name);
      const check = async (): Promise<string[] | undefined> => registry?.checkLogin(each);
      if (!published?.includes(each.name))
        row.warnings = [...new Set([...row.warnings, ...((await problems.catching(check)) ?? [])])];
    } else if (!published)
      problems.add(
        'VERSION_CONFLICT',
        `The registry has ${each.name}@${version} already.`,
        `Tag the commit that it was published from with "git tag ${row.tag} COMMIT", or choose another version with --as. In a stack, add --filter.`,
      );
  }
  return names;
}
