import { SuperRepoError } from '@super-repo/core/errors';
import {
  commitStaged,
  type Git,
  lastWords,
  readStatus,
  refuseSensitive,
} from '@super-repo/core/git';
import type { Job } from '../loop/job';
import type { RepoState } from '../state/item-state';
import { restore } from '../work/worktrees';

/** One commit in each changed repo, of exactly what was checked. Nothing is public yet, so a resumed run starts afresh. */
export async function commit(job: Job): Promise<void> {
  const changed: [string, Git, RepoState][] = [];
  for (const repo of job.order.repos) {
    const [git, state] = [job.worktree(repo), job.repoState(repo)];
    // Another program, as the agent, may have made commits or branches of its own.
    await git.run(['symbolic-ref', 'HEAD', `refs/heads/${job.branch}`]);
    await git.run(['update-ref', `refs/heads/${job.branch}`, state.start]);
    await restore(git, state.tree ?? state.start);
    await unstageSetUp(git, state);
    state.commit = undefined;
    const changes = (await readStatus(git)).changes.filter(({ staged }) => staged !== '.');
    await refuseSensitive(git, changes, 'remove it from the work');
    if (changes.length > 0) changed.push([repo.name, git, state]);
  }
  if (changed.length === 0) throw new SuperRepoError('No file was changed.');
  for (const [name, git, state] of changed) {
    job.say(name);
    const result = await commitStaged(git, job.order.message, job.gitOptions);
    if (result.code !== 0)
      throw new SuperRepoError(`git refused the commit in ${name}: ${lastWords(result)}`);
    state.commit = await git.run(['rev-parse', 'HEAD']);
  }
}

/** Leaves out what only the set-up touched, such as a lockfile that it made. */
async function unstageSetUp(
  git: Git,
  { start, baseline = start, tree = start }: RepoState,
): Promise<void> {
  const between = async (from: string, to: string): Promise<string[]> =>
    (await git.run(['diff-tree', '-r', '-z', '--name-only', from, to])).split('\0').filter(Boolean);
  const byAgent = new Set(await between(baseline, tree));
  const paths = (await between(start, baseline)).filter((path) => !byAgent.has(path));
  if (paths.length > 0)
    await git.run(
      [
        '--literal-pathspecs',
        'reset',
        '--quiet',
        start,
        '--pathspec-from-file=-',
        '--pathspec-file-nul',
      ],
      { input: paths.join('\0') },
    );
}
