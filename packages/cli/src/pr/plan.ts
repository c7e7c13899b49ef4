import { SuperRepoError } from '@super-repo/core/errors';
import { blockText } from '@super-repo/czar/cli';
import {
  type Git,
  isPinned,
  nameOfTarget,
  pushTargetOf,
  readSettings,
  type Settings,
} from '@super-repo/git';
import { listPulls, type Pull, pullFor, type Route, routeOf } from '@super-repo/git/github';
import { defaultBranchOf } from '../stack/branch';
import { currentBranch, detachedHead, isPresent, refuseMovedOrigin } from '../stack/checkout';
import { fetchRefs, fetchRemote, type Remote } from '../stack/fetch';
import { describePin } from '../stack/pin';
import type { Repo } from '../stack/stack';
import type { Work } from '../stack/work';

export interface Skipped {
  status: 'skipped';
  detail: string;
}

/** A repo that is on a branch other than its base. */
interface OnBranch {
  settings: Settings;
  branch: string;
  base: string;
}

export interface Planned extends OnBranch {
  repo: Repo;
  commit: string;
  route: Route;
  /** The pull request that the branch already has. */
  pull: Pull | undefined;
  /** The title and body for a new one, from the branch's commits. */
  draft: { title: string; body: string };
}

/** Finds the repo's branch and base, or says why it can have no pull request. */
export async function findBranchAndBase(repo: Repo, work: Work): Promise<OnBranch | Skipped> {
  if (!isPresent(repo)) return skipped('not cloned');
  const git = work.git(repo);
  const settings = await readSettings(git);
  const branch = await currentBranch(git);
  if (repo.branch && (await isPinned(git, repo.branch))) return skipped(describePin(repo.branch));
  if (branch === null) return skipped(detachedHead().message);
  if (settings.remotes.length === 0) return skipped('it has no remote');
  refuseMovedOrigin(repo, settings);
  const base = repo.branch ?? (await defaultBranchOf(repo, work, settings));
  if (base === undefined)
    throw new SuperRepoError('its base branch is not known', {
      code: 'NO_SUCH_REF',
      hint: 'Check that its remote can be reached, or set its "branch" in the config.',
    });
  return branch === base ? skipped(`on ${base}, its base branch`) : { settings, branch, base };
}

/** Works out a repo's pull request. It asks the remote and GitHub, and changes neither. */
export async function planPull(repo: Repo, work: Work): Promise<Planned | Skipped> {
  const found = await findBranchAndBase(repo, work);
  if ('status' in found) return found;
  const { settings, branch, base } = found;
  const git = work.git(repo);
  const target = pushTargetOf(settings, branch);
  const name = settings.mainRemote ?? target.remote;
  await fetchRemote({ repo, settings, name }, work, `refs/heads/${base}`);
  const start = await git.resolve(settings.trackingRef(name, `refs/heads/${base}`) ?? '');
  if (!start)
    throw new SuperRepoError(`${name} has no branch ${base} to merge into`, {
      code: 'NO_SUCH_REF',
      hint: 'Push that branch, or correct its "branch" in the config.',
    });
  const commit = await git.resolve(`refs/heads/${branch}`);
  if (!commit || (await git.isAncestor(commit, start))) return skipped(`not ahead of ${base}`);
  // A refspec such as HEAD:main would merge the work before anyone has reviewed it.
  if (!target.ref.startsWith('refs/heads/') || target.ref === `refs/heads/${base}`)
    throw new SuperRepoError(`git would push ${branch} to ${nameOfTarget(target)}`, {
      code: 'GIT_SETTINGS',
      hint: `Change git's remote.${target.remote}.push there.`,
    });
  work.step(repo, 'asking GitHub');
  const route = await routeOf(settings, branch, work.options);
  const pulls = await listPulls(route, work.options);
  let pull = pullFor(pulls, commit);
  const merged = pulls.find(({ state }) => state === 'merged');
  if (merged && !pull && (await hasMerged({ repo, settings, name }, work, merged, commit)))
    pull = merged;
  const draft = await draftFrom(git, commit, [start, ...(merged ? [merged.commit] : [])]);
  return { ...found, repo, commit, route, pull, draft };
}

/** Whether a merged pull request held `commit`, though someone has added to it or rebased it. */
async function hasMerged(remote: Remote, work: Work, pull: Pull, commit: string): Promise<boolean> {
  const git = work.git(remote.repo);
  // GitHub keeps this ref after the branch is deleted. A mirror may lack it.
  if (!(await git.resolve(pull.commit)))
    await fetchRefs(remote, work, [`refs/pull/${pull.number}/head`]).catch(() => {});
  if ((await git.resolve(pull.commit)) && (await git.isAncestor(commit, pull.commit))) return true;
  const merge = pull.mergeCommit && (await git.resolve(pull.mergeCommit));
  return merge !== undefined && git.hasChangesOf(merge, commit);
}

/** The first commit gives the title. A lone commit gives the body too; several are listed. */
async function draftFrom(git: Git, commit: string, without: string[]): Promise<Planned['draft']> {
  const format = ['--encoding=UTF-8', '--no-show-signature', '--format=%s%n%b%x00'];
  const range = ['--ignore-missing', commit, '--not', ...without];
  const log = await git.run(['log', '--reverse', '--no-merges', ...format, ...range]);
  const messages = log
    .split('\0')
    .map((message) => message.trim().split('\n'))
    .filter(([subject]) => subject);
  const [[title = 'Merge changes', ...rest] = []] = messages;
  const list = messages.map(([subject = '']) => `- ${blockText(subject)}`);
  const body = list.length > 1 ? list.join('\n') : blockText(rest.join('\n'));
  // GitHub allows 256 characters in a title, and 65,536 in a body.
  const cut = (text: string, most: number): string => [...text].slice(0, most).join('');
  return { title: cut(title, 256), body: cut(body, 60_000) };
}

function skipped(detail: string): Skipped {
  return { status: 'skipped', detail };
}
