import { type ErrorCode, type Fault, redact } from '@super-repo/core/errors';
import { count } from '@super-repo/core/terminal';
import {
  nameOfTarget,
  type Pusher,
  type PushPlan,
  planPush,
  readSettings,
  sendPush,
  shortName,
  submodulesToPush,
} from '@super-repo/git';
import type { Journal } from '../stack/atomic/journal';
import type { Repo } from '../stack/stack';
import { repoFault, type Work } from '../stack/work';
import type { Push } from './types';

/** A commit to push, and the local branch that holds it. */
export interface Wanted {
  branch: string;
  commit: string;
  /** An earlier atomic commit left it on a branch that may not be checked out. */
  isLeftOver?: boolean;
  mayReplace?: boolean | undefined;
}

export interface Sending {
  pushes: Push[];
  faults: Fault[];
}

/**
 * Plans each push and makes it. Without a journal this is a dry run. One branch's failure does not
 * hold back the next.
 */
export async function pushEach(
  repo: Repo,
  work: Work,
  wanted: readonly Wanted[],
  journal: Journal | undefined,
): Promise<Sending> {
  const sending: Sending = { pushes: [], faults: [] };
  for (const { branch, commit, isLeftOver, mayReplace } of wanted) {
    try {
      const pusher = work.pusher(repo, await readSettings(work.git(repo)));
      work.step(repo, 'pushing');
      const plan = await planPush(pusher, { branch, commit, mayReplace, mustAsk: !journal });
      if (plan?.obstacle) throw plan.obstacle;
      if (plan && journal) await send(pusher, plan, commit, sending.pushes);
      else if (plan)
        sending.pushes.push(pushOf(plan, commit, await submodulesToPush(pusher, commit)));
      journal?.notePushed(repo.name, branch);
    } catch (error) {
      const fault = repoFault(error);
      sending.faults.push(
        isLeftOver
          ? {
              code: fault.code,
              detail: `on ${branch}, ${fault.detail}`,
              hint: `An atomic commit is left on ${branch}. Switch to it and mend that, or give it up with "git branch -f" there.`,
            }
          : fault,
      );
    }
  }
  return sending;
}

/** Makes a planned push. Adds to `pushes` whatever reached the remote, even if it then throws. */
export async function send(
  pusher: Pusher,
  plan: PushPlan,
  commit: string,
  pushes: Push[],
): Promise<void> {
  const { refs, urls, submodules, error } = await sendPush(pusher, plan, commit, true);
  const commits = refs.includes(plan.target.ref) ? plan.commits : 0;
  const tags = plan.tags.filter((tag) => refs.includes(tag));
  if (refs.length + submodules.length > 0)
    pushes.push({ ...pushOf({ ...plan, commits, tags }, commit, submodules), urls });
  if (error) throw error;
}

export function pushOf(
  { target, commits, tags, replaces = [] }: PushPlan,
  commit: string | null,
  submodules: string[],
): Push {
  const { branch, remote, urls, ref } = target;
  return {
    branch,
    commit,
    commits,
    remote: redact(remote),
    urls: urls.map(redact),
    ref,
    tags: tags.map(shortName),
    submodules,
    ...(replaces.length > 0 && { replaces }),
  };
}

export function describePush(push: Push): string {
  const { commits, branch, replaces = [] } = push;
  const line = [`${count(commits, 'commit')} on ${branch}`, ...particularsOf(push)].join(', ');
  const replaced = replaces.map(({ commit, subject }) => `${commit.slice(0, 7)} ${subject}`);
  return replaced.length > 0 ? [`${line}, in place of:`, ...replaced].join('\n') : line;
}

/** What sets a push apart from one of a branch alone, to its own name on origin. */
export function particularsOf(push: Push): string[] {
  const { branch, remote, ref, urls, tags, submodules } = push;
  const isUsual = remote === 'origin' && ref === `refs/heads/${branch}`;
  return [
    ...(isUsual ? [] : [`to ${nameOfTarget(push)}`]),
    ...(urls.length > 1 ? [`at ${urls.join(' and ')}`] : []),
    ...tags.map((tag) => `with the tag ${tag}`),
    ...submodules.map((path) => `with the submodule ${path}`),
  ];
}

/** Words what was pushed and what failed. `verb` is "pushed" or "would push". */
export function describeSending(
  { pushes, faults }: Sending,
  verb: string,
): { code: ErrorCode | undefined; detail: string; hint?: string | undefined } {
  const parts = [
    ...pushes.map((push) => `${verb} ${describePush(push)}`),
    ...faults.map(({ detail }) => detail),
  ];
  return { code: faults[0]?.code, detail: parts.join('; '), hint: faults[0]?.hint };
}
