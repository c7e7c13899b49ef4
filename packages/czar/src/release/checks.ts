import { matchesPattern } from '@super-repo/core/config';
import { type ErrorCode, SuperRepoError } from '@super-repo/core/errors';
import { findProgram } from '@super-repo/core/process';
import {
  allHiddenEdits,
  type Change,
  type Git,
  listSome,
  operationIn,
  readStatus,
  unfinishedCheckout,
} from '@super-repo/git';
import { DEEPEN } from '../git/range';
import { readTagsOfAnyForm, versionIn } from '../history/tags';
import type { Job } from './job';
import { commitOfTag, type Remote, type Survey } from './survey';

/** Each check adds what it finds, so that the user hears of all problems at once. */
export class Problems {
  readonly all: SuperRepoError[] = [];

  add(code: ErrorCode, message: string, hint?: string): void {
    this.all.push(new SuperRepoError(message, { code, hint }));
  }

  /** Adds the error that `check` throws, if any. */
  async catching<Value>(check: () => Promise<Value>): Promise<Value | undefined> {
    try {
      return await check();
    } catch (error) {
      if (!(error instanceof SuperRepoError)) throw error;
      if (!this.all.includes(error)) this.all.push(error);
      return undefined;
    }
  }
}

/** The changes in a checkout. An install in a repo that does not ignore node_modules is none. */
export async function uncommitted(git: Git): Promise<Change[]> {
  return (await readStatus(git)).changes.filter(
    ({ path, unstaged }) => unstaged !== '?' || !/(^|\/)node_modules\//.test(path),
  );
}

/** The branches that may release, and whether the checked-out one is among them. */
export function releaseBranches(
  { settings, status: { branch } }: Survey,
  defaultBranch = 'main',
): { allowed: readonly string[]; hasOwn: boolean } {
  const allowed = settings.branches ?? [...new Set([defaultBranch, 'main', 'master'])];
  return {
    allowed,
    hasOwn: branch !== null && allowed.some((each) => matchesPattern(each, branch)),
  };
}

/** Checks that a commit can be made here. `defaultBranch` is the remote's, if that has answered. */
export async function checkCheckout(
  problems: Problems,
  survey: Survey,
  defaultBranch: string | undefined,
): Promise<void> {
  const { git, status } = survey;
  const gitDir = await git.gitDir();
  const operation = operationIn(gitDir);
  const halfDone = unfinishedCheckout(gitDir);
  if (operation)
    problems.add('UNFINISHED', `It is in the middle of a ${operation}.`, 'Finish that first.');
  if (halfDone) problems.all.push(halfDone);
  const paths = (await uncommitted(git)).map(({ path }) => path);
  if (paths.length > 0)
    problems.add(
      'UNCOMMITTED_CHANGES',
      `It has uncommitted changes: ${listSome(paths)}.`,
      'Commit them, or run "git stash --include-untracked".',
    );
  // People hide a token in a tracked .npmrc this way, and npm never publishes that file.
  const hidden = (await allHiddenEdits(git)).filter((path) => !/(^|\/)\.npmrc$/.test(path));
  if (hidden.length > 0)
    problems.add(
      'UNCOMMITTED_CHANGES',
      `It has edits that are hidden from git: ${listSome(hidden)}.`,
      'Take off the assume-unchanged or skip-worktree mark with "git update-index", then commit or stash them.',
    );
  const { allowed, hasOwn } = releaseBranches(survey, defaultBranch);
  const { branch } = status;
  if (branch === null)
    problems.add(
      'DETACHED_HEAD',
      'HEAD is detached.',
      'Switch to the branch that you release from.',
    );
  else if (!hasOwn)
    problems.add(
      'WRONG_BRANCH',
      `It is on ${branch}, and releases are made from ${allowed.join(' or ') || 'no branch'}.`,
      "Switch the branch, or add this one to release.branches in czar's config.",
    );
  if (status.behind)
    problems.add(
      'REMOTE_AHEAD',
      `${status.upstream} has commits that are not here.`,
      `Run "${survey.pusher.pullCommand}" first.`,
    );
  if ((await git.run(['rev-parse', '--is-shallow-repository'])) === 'true')
    problems.add('SHALLOW_CLONE', 'This clone is shallow, so its history is not complete.', DEEPEN);
  if ((await git.attempt(['var', 'GIT_COMMITTER_IDENT'])).code !== 0)
    problems.add(
      'GIT_SETTINGS',
      'git does not know who you are.',
      'Set user.name and user.email with "git config".',
    );
}

/** A first version that has a tag of another form is no first release. */
export async function checkFirstVersion(
  problems: Problems,
  { git, history, settings }: Survey,
  version: string,
): Promise<void> {
  const tag = (await readTagsOfAnyForm(git, history.tip)).find((each) => each.version === version);
  if (tag && tag.form !== settings.tag)
    problems.add(
      'VERSION_CONFLICT',
      `${version} would be its first release, but the tag ${tag.name} exists.`,
      `If that is a release, set release.tag to "${tag.form}" in this repo's czar.config.ts. If not, pass --as ${version}.`,
    );
}

/** Checks that a new tag is free, here and on the remote. */
export async function checkNewTag(
  problems: Problems,
  { git, history }: Survey,
  tag: string,
  remote: Remote | undefined,
): Promise<void> {
  const isPushed = remote?.copies.some((refs) => commitOfTag(refs, tag));
  const isOurs = history.allTags.some((each) => each.name === tag && each.isOurs);
  const hint =
    isOurs && remote && !isPushed
      ? `It was never pushed. If a rebase has left it behind, run "git tag -d ${tag}", and drop its release commit so that the notes are written again.`
      : 'Merge the commit that has it, or choose another version with --as.';
  if ((await git.attempt(['check-ref-format', `refs/tags/${tag}`])).code !== 0)
    problems.add(
      'INVALID_CONFIG',
      `git does not allow a tag called ${tag}.`,
      "Change release.tag in czar's config.",
    );
  else if (await git.resolve(`refs/tags/${tag}`))
    problems.add('VERSION_CONFLICT', `The tag ${tag} exists already.`, hint);
  else if (isPushed)
    problems.add(
      'VERSION_CONFLICT',
      `The remote has the tag ${tag} already.`,
      'Run "git fetch --tags", or choose another version with --as.',
    );
}

/** A version is counted from the tags that are here, so they must be the remote's. */
export async function checkKnownTags(
  problems: Problems,
  { git, settings, history }: Survey,
  { copies }: Remote,
): Promise<void> {
  const local = new Set(history.allTags.map(({ name }) => name));
  const { last, tip } = history;
  const missing = new Map<string | undefined, string>();
  for (const refs of copies) {
    if (last && (commitOfTag(refs, last.name) ?? last.commit) !== last.commit)
      return problems.add(
        'REMOTE_CHANGED',
        `The tag ${last.name} is at another commit on the remote.`,
        'To take the remote\'s, run "git fetch --tags --force".',
      );
    for (const name of [...refs.keys()].map((ref) => ref.replace(/^refs\/tags\//, '')))
      if (!local.has(name) && versionIn(settings.tag, name))
        missing.set(commitOfTag(refs, name), name);
  }
  if (missing.size === 0) return;
  const since = await git.run(['rev-list', tip, ...(last ? [`^${last.commit}`] : []), '--']);
  const lacking = since.split('\n').flatMap((id) => missing.get(id) ?? []);
  if (lacking.length > 0)
    problems.add(
      'REMOTE_AHEAD',
      `The remote has tags that are not here: ${listSome(lacking)}.`,
      'Run "git fetch --tags".',
    );
}

export function checkManagers(problems: Problems, { survey, commit, publishes }: Job): void {
  const { project, git } = survey;
  const needed = new Set<string | undefined>(publishes.length > 0 ? [project?.manager] : []);
  if (typeof commit !== 'string') {
    for (const { manager } of commit.installs) needed.add(manager);
    for (const { calls } of commit.relocks) needed.add(calls[0]?.argv[0]);
  }
  for (const name of needed)
    if (name && !findProgram(name, process.env, git.cwd))
      problems.add('PROGRAM_MISSING', `It uses ${name}, which is not on PATH.`, `Install ${name}.`);
}
