import { redact, SuperRepoError } from '@super-repo/core/errors';
import { quoteWords } from '@super-repo/core/process';
import { count } from '@super-repo/core/terminal';
import { listCommits } from '../gate/outgoing';
import type { Git } from '../git';
import { shortName } from '../refspec';
import type { Source } from './ask';
import { nameOfTarget } from './target';

/** A branch has dropped commits that its remote still has, as a rebase or an amend does. */
export interface Rewrite {
  branch: string;
  /** Those commits, the newest first. */
  replaced: string[];
  /** The remote also has commits that the branch has never had. */
  hasTheirs: boolean;
  /** The branch was only set back, with no rebase or amend since. */
  isReset: boolean;
}

/**
 * Compares a branch at `commit` with a remote's branch at `tip`. It goes by the branch's reflog.
 */
export async function findRewrite(
  git: Git,
  { branch, commit, tip }: { branch: string; commit: string; tip: string },
): Promise<Rewrite | undefined> {
  const lacking = new Set(await listCommits(git, { tips: [tip], held: [commit] }));
  if (lacking.size === 0) return undefined;
  const steps = await readSteps(git, branch);
  const held = [commit, ...steps.map(({ id }) => id)];
  const theirs = new Set(await listCommits(git, { tips: [tip], held }));
  const replaced = [...lacking].filter((id) => !theirs.has(id));
  const lastHeld = steps.findIndex(({ id }) => lacking.has(id));
  const since = lastHeld < 0 ? steps : steps.slice(0, lastHeld);
  const isReset = !since.some(({ action }) => /\((amend|finish)\)/.test(action));
  const hasTheirs = theirs.size > 0;
  // Others have built on what was reset, so it is theirs too now.
  if (replaced.length === 0 || (isReset && hasTheirs)) return undefined;
  return { branch, replaced, hasTheirs, isReset };
}

/**
 * Reads where a branch has been, the newest first. git names each step's command in the same way in
 * every language. A pull that was taken straight back is left out: its commits were never the
 * user's.
 */
async function readSteps(git: Git, branch: string): Promise<{ id: string; action: string }[]> {
  const flags = ['--walk-reflogs', '--no-show-signature', '--encoding=UTF-8', '--format=%H %gs'];
  const entries = await git.list(['log', '-z', ...flags, `refs/heads/${branch}`, '--']);
  const steps = entries.map((entry) => {
    const [, id = '', action = ''] = /^(\w+) ([^:]*)/.exec(entry) ?? [];
    return { id, action };
  });
  return steps.filter(({ action }, index) => {
    const isTakenBack = index > 0 && steps[index - 1]?.id === steps[index + 1]?.id;
    return !isTakenBack || !/^(pull|merge|rebase)/.test(action);
  });
}

interface Circumstances {
  /** The remote's branch. */
  source: Source;
  isBase: boolean;
  /** The command that pushes a rewritten branch. */
  forceCommand: string;
}

/** Says that a branch was rewritten, and how to get it onto its remote without losing anything. */
export function explainRewrite(
  { branch, replaced, hasTheirs }: Rewrite,
  { source, isBase, forceCommand }: Circumstances,
): SuperRepoError {
  const pull = (how: string): string =>
    quoteWords(['git', 'pull', how, redact(source.remote), shortName(source.ref)]);
  const what = `${branch} was rebased or amended here, and ${nameOfTarget(source)} still has ${count(replaced.length, 'old commit')}`;
  const refuse = (more: string, hint: string): SuperRepoError =>
    new SuperRepoError(what + more, { code: 'REWRITTEN', hint });
  if (isBase)
    return refuse(
      '',
      `A base branch is never overwritten. To give up the rewrite, and put your commits on top of the old ones, run "${pull('--rebase')}" there.`,
    );
  if (!hasTheirs) return refuse('', `To replace what is there, run "${forceCommand}".`);
  return refuse(
    ', with new ones from someone else',
    `To keep both, merge them with "${pull('--no-rebase')}" there, and push again.`,
  );
}
