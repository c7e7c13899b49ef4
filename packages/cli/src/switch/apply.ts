import { interruptedError, SuperRepoError } from '@super-repo/core/errors';
import { Git } from '@super-repo/git';
import { type MadeMove, makeMove, notPutBack } from '../stack/move/move';
import { failure, type RepoResult, type Work } from '../stack/work';
import type { Switch } from './plan';

/**
 * Switches the repos one by one. If a switch fails despite the checks, for example in a hook, puts
 * that repo and the earlier ones back. Returns the failures.
 */
export async function applySwitches(
  switches: readonly Switch[],
  branch: string,
  work: Work,
): Promise<RepoResult<never>[]> {
  const made = new Map<Switch, MadeMove>();
  for (const each of switches) {
    try {
      if (work.options.signal?.aborted) throw interruptedError();
      made.set(each, await switchOne(each, branch));
    } catch (error) {
      await dropNewBranch(each, branch);
      const faults = [failure(each.repo.name, error)];
      for (const [earlier, move] of made)
        await undo(earlier, move, branch).catch((cause) =>
          faults.push(failure(earlier.repo.name, cause)),
        );
      return faults;
    }
  }
  for (const move of made.values()) move.keep();
  return [];
}

async function switchOne(
  { repo, args, target, before }: Switch,
  branch: string,
): Promise<MadeMove> {
  const git = Git.at(repo.path);
  if (target) return makeMove(git, { args, target, failure: `cannot switch to ${branch}` });
  // A repo with no commit has no files to move.
  await git.run(args);
  return {
    keep: () => {},
    undo: async () => void (await git.run(['symbolic-ref', 'HEAD', `refs/heads/${before.branch}`])),
  };
}

async function undo(each: Switch, move: MadeMove, branch: string): Promise<void> {
  const { repo, target, before } = each;
  const message = `it was switched to ${branch}, and another repo failed`;
  const left = await move.undo().catch((cause: Error) => {
    throw notPutBack(message, cause);
  });
  await dropNewBranch(each, branch);
  if (left) throw new SuperRepoError(message, { code: 'CHECKOUT_FAILED', hint: left });
  // The hook has acted on the switch, for example by installing packages, so tell it of the way
  // back.
  if (target && before.commit)
    await Git.at(repo.path).attempt([
      'hook',
      'run',
      '--ignore-missing',
      'post-checkout',
      '--',
      target,
      before.commit,
      '1',
    ]);
}

/** Deletes the branch that the switch created. git refuses if the repo is still on it. */
async function dropNewBranch({ repo, isNew, target }: Switch, branch: string): Promise<void> {
  const git = Git.at(repo.path);
  if (isNew && (await git.resolve(`refs/heads/${branch}`)) === target)
    await git.attempt(['branch', '--quiet', '-D', branch]);
}
