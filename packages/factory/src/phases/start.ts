import { SuperRepoError } from '@super-repo/core/errors';
import { Git, lastWords } from '@super-repo/git';
import type { FactoryRepo } from '../factory';
import { addWorktree } from '../git/worktrees';
import type { ActiveItem } from '../work/active-item';
import { survey } from './after';

/** Picks the commit to start from: the base branch, plus any unmerged branches of earlier items. */
export async function chooseStart(
  active: ActiveItem,
  repo: FactoryRepo,
): Promise<{ base: string; start: string }> {
  const git = Git.at(repo.path, active.signal);
  const { base, commit, tips, doubts } = await survey(active, repo);
  for (const problem of doubts)
    active.run.emit({ type: 'warning', text: `${problem} It may not have changed that repo.` });
  if (tips.size === 0) return { base, start: commit };
  const [first = '', ...others] = (
    await git.run(['merge-base', '--independent', ...tips.keys()])
  ).split('\n');
  if (others.length === 0) return { base: tips.get(first) ?? base, start: first };
  const { cwd } = active.worktree(repo);
  const worktree = await addWorktree(repo, cwd, { commit: first }, active.gitOptions);
  for (const tip of others) {
    const result = await worktree.attempt(
      ['merge', '--quiet', '--no-ff', '-m', `Merge branch '${tips.get(tip)}'`, tip],
      active.gitOptions,
    );
    if (result.code !== 0)
      throw new SuperRepoError(
        `In ${repo.name}, the branches that it builds on do not merge: ${lastWords(result)}`,
        { code: 'CONFLICT', hint: `Merge them into ${base} first.` },
      );
  }
  return { base, start: await worktree.run(['rev-parse', 'HEAD']) };
}
