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
import { restore, rewind } from '../work/worktrees';
import { refuseFailure, runChecks } from './checks';

/** One commit in each changed repo, of exactly what was checked. It is not public yet, so a resumed run makes it afresh. */
export async function commit(job: Job): Promise<void> {
  const changed: [string, Git, RepoState][] = [];
  for (const repo of job.order.repos) {
    const [git, state] = [job.worktree(repo), job.repoState(repo)];
    await rewind(git, job.branch, state);
    await restore(git, state.tree ?? state.start);
    await unstageSetUp(git, state);
    const changes = (await readStatus(git)).changes.filter(({ staged }) => staged !== '.');
    await refuseSensitive(git, changes, 'remove it from the work');
    if (changes.length > 0) changed.push([repo.name, git, state]);
  }
  if (changed.length === 0 && job.order.repos.every((repo) => !job.repoState(repo).commit))
    throw new SuperRepoError('No file was changed.');
  let isAsChecked = true;
  for (const [name, git, state] of changed) {
    job.say(name);
    const staged = await git.run(['write-tree']);
    const result = await commitStaged(git, job.order.message, job.gitOptions);
    if (result.code !== 0)
      throw new SuperRepoError(`git refused the commit in ${name}: ${lastWords(result)}`);
    state.commit = await git.unstoppable().run(['rev-parse', 'HEAD']);
    isAsChecked &&= staged === (await git.run(['rev-parse', 'HEAD^{tree}']));
  }
  if (isAsChecked) return;
  job.commands = await runChecks(job);
  refuseFailure('A commit hook changed files, and then a check', job.commands);
}

/** Leaves out what only the set-up touched, such as a lockfile that it made. */
async function unstageSetUp(
  git: Git,
  { start, prepared = start, baseline = start, tree = start }: RepoState,
): Promise<void> {
  const between = async (from: string, to: string): Promise<string[]> =>
    (await git.run(['diff-tree', '-r', '-z', '--name-only', from, to])).split('\0').filter(Boolean);
  const wanted = new Set([...(await between(baseline, tree)), ...(await between(start, 'HEAD'))]);
  const paths = (await between(prepared, baseline)).filter((path) => !wanted.has(path));
  if (paths.length > 0)
    await git.run(
      [
        '--literal-pathspecs',
        'reset',
        '--quiet',
        prepared,
        '--pathspec-from-file=-',
        '--pathspec-file-nul',
      ],
      { input: paths.join('\0') },
    );
}
