import {
  explainRewrite,
  findRewrite,
  type Git,
  isBaseBranch,
  pushTargetIfAny,
  type Settings,
  type Status,
  shortName,
} from '@super-repo/git';
import type { Repo } from '../stack/stack';
import { FORCE_COMMAND, type Outcome } from '../stack/work';
import type { PullResult } from './types';
import type { Comparison } from './upstream';

/**
 * Finds out whether a branch lacks commits of its upstream because the user has rebased or amended
 * it. A pull would undo that, so the repo is skipped. Throws if there is more to it than a push.
 */
export async function findOwnRewrite(
  repo: Repo,
  git: Git,
  settings: Settings,
  { branch, commit }: Status,
  { ref, ahead }: Comparison,
): Promise<Outcome<PullResult> | undefined> {
  const rewrite = branch && commit && (await findRewrite(git, { branch, commit, tip: ref }));
  const source = branch && settings.upstreamOf(branch);
  if (!rewrite || !source || (rewrite.isReset && ahead === 0)) return undefined;
  const target = pushTargetIfAny(settings, branch);
  const isBase =
    !target?.isUpstream || (await isBaseBranch(git, settings, shortName(target.ref), repo.branch));
  // A base branch cannot be forced, so a pull is the only way on after a reset.
  if (isBase && rewrite.isReset) return undefined;
  const error = explainRewrite(rewrite, { source, isBase, forceCommand: FORCE_COMMAND });
  if (isBase || rewrite.hasTheirs) throw error;
  return { status: 'skipped', detail: error.message, hint: error.hint };
}
