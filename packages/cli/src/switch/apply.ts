import { interruptedError, SuperRepoError } from '@super-repo/core/errors';
import { Slots } from '@super-repo/core/scheduler';
import { Git } from '@super-repo/git';
import { type MadeMove, makeMove, notPutBack } from '../stack/move/move';
import { failure, type RepoResult, type Work } from '../stack/work';
import type { Switch } from './plan';

/** A hook may install packages, so this is fewer than for other work. */
const SWITCHES_AT_ONCE = 8;

/**
 * Switches the repos, each after those that it waits for. If a switch fails despite the checks, for
 * example in a hook, no more are started, and all are put back. Returns the failures.
 */
export async function applySwitches(
  switches: readonly Switch[],
  branch: string,
  waitsFor: ReadonlyMap<string, readonly string[]>,
  work: Work,
): Promise<RepoResult<never>[]> {
  const made = new Map<Switch, MadeMove>();
  const slots = new Slots(SWITCHES_AT_ONCE);
  let hasFailed = false;
  const items = switches.map((each) => ({ name: each.repo.name, each }));
  const results = await work.inOrder(items, waitsFor, ({ each }) =>
    slots.use(async () => {
      try {
        if (work.options.signal?.aborted) throw interruptedError();
        if (!hasFailed) made.set(each, await switchOne(each, branch, work));
        return {};
      } catch (error) {
        hasFailed = true;
        await dropNewBranch(each, branch);
        throw error;
      }
    }),
  );
  const faults: RepoResult<never>[] = results.filter((result) => 'status' in result);
  if (faults.length === 0) for (const move of made.values()) move.keep();
  else
    for (const [each, move] of made)
      await undo(each, move, branch).catch((cause) => faults.push(failure(each.repo.name, cause)));
  return faults;
}

async function switchOne(
  { repo, args, target, before, planned }: Switch,
  branch: string,
  work: Work,
): Promise<MadeMove> {
  const git = work.git(repo).unstoppable();
  if (target)
    return makeMove(git, { args, target, planned, failure: `cannot switch to ${branch}` });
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
