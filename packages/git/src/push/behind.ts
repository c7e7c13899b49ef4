import { SuperRepoError } from '@super-repo/core/errors';
import { isBaseBranch } from '../base';
import { shortName } from '../refspec';
import { RemoteError } from '../remote';
import { askTip, askWithTags, type Pusher, pullCommandOf, sourceOf } from './ask';
import { explainRewrite, findRewrite } from './rewrite';
import { commandToForce, nameOfTarget, type PushTarget } from './target';

/** A commit that a forced push takes off the remote's branch. */
export interface Replaced {
  commit: string;
  subject: string;
}

interface Comparison {
  /** What would be pushed. Null if the branch has no commit yet. */
  commit: string | null;
  /** Where the remote's branch is. */
  tip: string;
  /** The push has commits that the remote lacks. */
  isAhead: boolean;
  mayReplace: boolean | undefined;
}

/**
 * Looks for commits of the remote's branch that the push lacks. Gives those that it may replace, or
 * the reason why it cannot be made.
 */
export async function compareWithTip(
  pusher: Pusher,
  target: PushTarget,
  { commit, tip, isAhead, mayReplace }: Comparison,
): Promise<Replaced[] | SuperRepoError> {
  const { git, forceCommand } = pusher;
  const { branch, tracking } = target;
  const isHere = (await git.resolve(tip)) !== undefined;
  if (commit && isHere && (await git.isAncestor(tip, commit))) return [];
  const seen = isHere ? tip : tracking;
  const found = commit && seen && (await findRewrite(git, { branch, commit, tip: seen }));
  const plainly = async (): Promise<SuperRepoError | []> =>
    isAhead ? remoteIsAhead(pusher, target, tip) : [];
  if (!found) return plainly();
  const rewrite = { ...found, hasTheirs: found.hasTheirs || !isHere };
  const isBase = await isBaseOfTarget(pusher, target, mayReplace);
  const needsPull = isBase || rewrite.hasTheirs || (!isAhead && !mayReplace);
  if (rewrite.isReset && needsPull) return plainly();
  if (!mayReplace || isBase || rewrite.hasTheirs)
    return explainRewrite(rewrite, {
      source: sourceOf(target),
      isBase,
      forceCommand: forceCommand(target),
    });
  if (target.urls.length > 1)
    return new SuperRepoError(`${target.remote} has several push URLs, so it is not forced`, {
      code: 'UNSUPPORTED',
      hint: `Run "${commandToForce(target)}" there.`,
    });
  const format = ['--no-show-signature', '--encoding=UTF-8', '--format=%H %s'];
  const lines = await git.list(['log', '-z', ...format, tip, `^${commit}`, '--']);
  return lines.map((line) => {
    const [id = '', ...words] = line.split(' ');
    return { commit: id, subject: words.join(' ') };
  });
}

/** Before a forced push, the remote is asked too: the clone may not know its default branch. */
async function isBaseOfTarget(
  pusher: Pusher,
  target: PushTarget,
  mustAsk: boolean | undefined,
): Promise<boolean> {
  const name = shortName(target.ref);
  if (await isBaseBranch(pusher.git, pusher.settings, name, pusher.rules.base)) return true;
  return !!mustAsk && (await askWithTags(pusher, target)).defaultBranch === name;
}

async function remoteIsAhead(
  pusher: Pusher,
  target: PushTarget,
  tip: string,
): Promise<SuperRepoError> {
  // Advise the remote's name where that gives the same commits. Only then does git know, and drop,
  // what a force-push has removed.
  const isSame = target.fetchesElsewhere && (await askTip(pusher, target)) === tip;
  const pull = pullCommandOf(pusher, target.branch, isSame ? target : sourceOf(target));
  const reason = `${nameOfTarget(target)} has commits that are not here`;
  return new RemoteError('push rejected', reason, {
    code: 'REMOTE_AHEAD',
    hint: `Run ${pull} first.`,
  });
}
