import { SuperRepoError } from '@super-repo/core/errors';
import { quoteWords } from '@super-repo/core/process';
import { count } from '@super-repo/core/terminal';
import { listCommits } from '../gate/outgoing';
import type { Git } from '../git';
import { earlierTips } from '../refs';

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

/** Compares a branch at `commit` with a remote's branch at `tip`. It goes by the branch's reflog. */
export async function findRewrite(
  git: Git,
  { branch, commit, tip }: { branch: string; commit: string; tip: string },
): Promise<Rewrite | undefined> {
  const lacking = await listCommits(git, { tips: [tip], held: [commit] });
  const held = [commit, ...(await earlierTips(git, `refs/heads/${branch}`))];
  const theirs = new Set(await listCommits(git, { tips: [tip], held }));
  const replaced = lacking.filter((id) => !theirs.has(id));
  if (replaced.length === 0) return undefined;
  const isReset = !(await hasRewrittenSince(git, branch, replaced));
  return { branch, replaced, hasTheirs: theirs.size > 0, isReset };
}

/** git starts each entry of a reflog with the name of the command, in every language alike. */
async function hasRewrittenSince(git: Git, branch: string, commits: string[]): Promise<boolean> {
  const flags = ['--walk-reflogs', '--no-show-signature', '--format=%H %gs'];
  for (const entry of await git.list(['log', '-z', ...flags, `refs/heads/${branch}`, '--'])) {
    if (commits.includes(entry.slice(0, entry.indexOf(' ')))) break;
    if (/^\w+ [^:]*\((amend|finish)\)/.test(entry)) return true;
  }
  return false;
}

interface Circumstances {
  /** The remote's branch, such as `origin/feat`. */
  name: string;
  isBase: boolean;
  /** The command that pushes a rewritten branch. */
  forceCommand: string;
}

/** Says that a branch was rewritten, and how to get it onto its remote without losing anything. */
export function explainRewrite(
  { branch, replaced, hasTheirs }: Rewrite,
  { name, isBase, forceCommand }: Circumstances,
): SuperRepoError {
  const what = `${branch} was rebased or amended here, and ${name} still has ${count(replaced.length, 'old commit')}`;
  const refuse = (more: string, hint: string): SuperRepoError =>
    new SuperRepoError(what + more, { code: 'REWRITTEN', hint });
  if (isBase)
    return refuse(
      '',
      'A base branch is never overwritten. To give up the rewrite, and put your commits on top of the old ones, run "git pull --rebase" there.',
    );
  if (!hasTheirs) return refuse('', `To replace what is there, run "${forceCommand}".`);
  const pick = quoteWords(['git', 'cherry-pick', `${replaced[0]?.slice(0, 7)}..${name}`]);
  return refuse(
    ', with new ones from someone else',
    `To keep both, run there: git fetch && ${pick} && git push --force-with-lease`,
  );
}
