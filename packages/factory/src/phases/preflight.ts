import { redact, SuperRepoError } from '@super-repo/core/errors';
import {
  callRemote,
  Git,
  type GitOptions,
  isPinned,
  lastWords,
  type PushTarget,
  readSettings,
  remoteError,
  type Settings,
} from '@super-repo/git';
import { listPulls, routeOf } from '@super-repo/git/github';
import { type Factory, type FactoryRepo, shipsToRemote } from '../factory';
import { baseBranchOf } from '../git/base';
import { Remote } from '../git/remote';
import { RunFault } from '../run-fault';
import { targetOf } from './push';

/**
 * Throws unless work on `branch` could be committed and shipped from this machine. It changes
 * nothing, and runs before any token is spent. `otherWay` is added to the error's hint.
 */
export async function checkShipping(
  factory: Factory,
  repo: FactoryRepo,
  branch: string,
  options: GitOptions,
  otherWay = '',
): Promise<void> {
  const git = Git.at(repo.path, options.signal);
  try {
    if (await isPinned(git, repo.branch)) return;
    const settings = await readSettings(git);
    const head = await git.resolve('HEAD');
    await checkCommitting(git, settings, head, options);
    if (!shipsToRemote(factory)) return;
    await factory.beforePush?.(repo);
    const target = targetOf(settings, branch);
    if (head) await checkPushing(git, target, head, options);
    if (factory.settings.ship !== 'pr') return;
    await listPulls(await routeOf(settings, branch, options), options);
    const remote = settings.mainRemote ?? target.remote;
    const base = await baseBranchOf(repo, true);
    if (!(await new Remote(git, remote, options).hasBranch(base)))
      throw new SuperRepoError(`${redact(remote)} has no branch ${base} to merge into`, {
        code: 'NO_SUCH_REF',
        hint: 'Correct its "branch" in the config, or run "git fetch" and "git remote set-head origin --auto" there.',
      });
  } catch (error) {
    if (!(error instanceof SuperRepoError)) throw error;
    const problem = `Work in ${repo.name} could not be shipped: ${error.message}`;
    throw new RunFault(problem.replace(/\.?$/, '.'), {
      code: error.code,
      hint: `${error.hint ?? ''} ${otherWay}`.trim(),
    });
  }
}

async function checkCommitting(
  git: Git,
  settings: Settings,
  head: string | undefined,
  options: GitOptions,
): Promise<void> {
  for (const identity of ['GIT_AUTHOR_IDENT', 'GIT_COMMITTER_IDENT'])
    if ((await git.attempt(['var', identity])).code !== 0)
      throw new SuperRepoError('git does not know your name and email', {
        code: 'GIT_SETTINGS',
        hint: 'Set user.name and user.email with "git config".',
      });
  if (!head || !settings.isOn('commit.gpgsign')) return;
  // This commit is on no branch, and git's gc removes it.
  const signed = await git.attempt(['commit-tree', '-S', '-m', 'test', `${head}^{tree}`], options);
  if (signed.code !== 0)
    throw new SuperRepoError(`git cannot sign a commit: ${lastWords(signed)}`, {
      code: 'GIT_SETTINGS',
      hint: 'Nothing can ask for a passphrase here: unlock the key in its agent first.',
    });
}

/** Listing the remote's branches would prove only that we may read. A dry run logs in to write. */
async function checkPushing(
  git: Git,
  { remote, ref }: PushTarget,
  commit: string,
  options: GitOptions,
): Promise<void> {
  const flags = ['--dry-run', '--porcelain', '--no-verify', '--recurse-submodules=no'];
  const args = ['push', ...flags, '--no-follow-tags', '--', remote, `${commit}:${ref}`];
  const result = await callRemote({ git, args }, options);
  // A rejection only says that the branch is there already, with other commits.
  if (result.code !== 0 && result.fault !== 'rejected')
    throw remoteError(`a trial push to ${redact(remote)}`, result);
}
