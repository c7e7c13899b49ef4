import { SuperRepoError, UsageError } from '@super-repo/core/errors';
import { commonDirOf, Git, lastWords, readStatus, type Status } from '@super-repo/core/git';
import { changeStack } from '../stack/change';
import { isPresent, refuseStranding, SWITCH, unfinishedWork } from '../stack/checkout';
import { selectRepos } from '../stack/select';
import type { Repo, Stack } from '../stack/stack';
import { refuseDroppingWork } from '../stack/submodules/dropped';
import { updateSubmodules } from '../stack/submodules/update';
import { failure, type RepoResult, type Work, type WorkOptions } from '../stack/work';

type SwitchResult = RepoResult<'switched' | 'created' | 'skipped'>;

interface Move {
  repo: Repo;
  before: Status;
  /** Where the target branch exists before the switch. */
  source: 'local' | 'origin' | 'nowhere';
}

/** Switches every stack repo to `branch`. If any repo cannot switch, all stay where they were. */
export async function switchStack(
  stack: Stack,
  branch: string,
  options: WorkOptions & { create?: boolean | undefined },
): Promise<SwitchResult[]> {
  const repos = selectRepos(stack, options, true);
  const isValid =
    !/^-|^HEAD$|^@$/.test(branch) &&
    (await Git.here().attempt(['check-ref-format', `refs/heads/${branch}`])).code === 0;
  if (!isValid)
    throw new UsageError(`"${branch}" cannot be the name of a branch.`, {
      hint: 'See "git help check-ref-format".',
    });
  return changeStack(stack, 'super switch', options, async (work) => {
    const moves = new Map<string, Move>();
    const owners = new Map<string, string>();
    const results: SwitchResult[] = await work.each(repos, async (repo) => {
      if (!isPresent(repo)) return { status: 'skipped' as const, detail: 'not cloned' };
      const move = await planMove(repo, work.git(repo), branch, options.create ?? false);
      if (!move) return { status: 'skipped' as const, detail: `already on ${branch}` };
      const commonDir = commonDirOf(repo.path);
      const twin = owners.get(commonDir);
      if (twin)
        throw new SuperRepoError(
          `it is a worktree of the same repo as ${twin}, and only one can be on ${branch}`,
          { hint: 'Leave one out with --filter.' },
        );
      owners.set(commonDir, repo.name);
      moves.set(repo.name, move);
      return {
        status: move.source === 'nowhere' ? ('created' as const) : ('switched' as const),
        detail: branch,
      };
    });
    const refused = results.some(({ status }) => status === 'failed');
    const faults = refused ? [] : await applyMoves([...moves.values()], branch, work);
    const undone = refused || faults.length > 0;
    for (const { repo, before } of undone ? [] : moves.values()) {
      await updateSubmodules(repo, work, before.commit).catch((error) =>
        faults.push(failure(repo.name, error)),
      );
    }
    const untouched = (name: string): SwitchResult => ({
      name,
      status: 'skipped',
      detail: 'left as it was, as another repo failed',
    });
    return results.map(
      (result) =>
        faults.findLast(({ name }) => name === result.name) ??
        (undone && moves.has(result.name) ? untouched(result.name) : result),
    );
  });
}

async function planMove(
  repo: Repo,
  git: Git,
  branch: string,
  create: boolean,
): Promise<Move | undefined> {
  const before = await readStatus(git, 'no');
  if (before.branch === branch) return undefined;
  const obstacle = await unfinishedWork(git, before);
  if (obstacle) throw obstacle;
  const local = await git.resolve(`refs/heads/${branch}`);
  const target = local ?? (await git.resolve(`refs/remotes/origin/${branch}`));
  if (target === undefined) {
    if (create) return { repo, before, source: 'nowhere' };
    throw new SuperRepoError(`it has no branch ${branch}`, {
      hint: 'Pass --create, or fetch it with "super pull".',
    });
  }
  await refuseStranding(git, before);
  await refuseDroppingWork(git, target);
  if (await git.isCheckedOut(branch)) {
    throw new SuperRepoError(`${branch} is checked out in another worktree`, {
      hint: 'See "git worktree list" there.',
    });
  }
  await git.attempt(['update-index', '-q', '--refresh']);
  const trial = await git.attempt([
    'read-tree',
    '--dry-run',
    '-m',
    '-u',
    ...(before.commit ? ['HEAD'] : []),
    target,
  ]);
  if (trial.code !== 0)
    throw new SuperRepoError(`its local changes are in the way: ${lastWords(trial)}`, {
      hint: 'Commit or stash them first.',
    });
  return { repo, before, source: local ? 'local' : 'origin' };
}

/**
 * Switches the repos one by one. If a switch fails despite the checks, for example in a hook, puts
 * that repo and the earlier ones back. Returns the failures.
 */
async function applyMoves(
  moves: readonly Move[],
  branch: string,
  work: Work,
): Promise<SwitchResult[]> {
  const argsFor = {
    local: [branch],
    origin: ['--create', branch, '--track', `refs/remotes/origin/${branch}`],
    nowhere: ['--no-track', '--create', branch],
  };
  for (const [index, { repo, source }] of moves.entries()) {
    try {
      if (work.options.signal?.aborted) throw new SuperRepoError('interrupted');
      await Git.at(repo.path).run([...SWITCH, ...argsFor[source]]);
    } catch (error) {
      const faults = [failure(repo.name, error)];
      for (const move of moves.slice(0, index + 1))
        await undoMove(move, branch).catch((cause) => faults.push(failure(move.repo.name, cause)));
      return faults;
    }
  }
  return [];
}

async function undoMove({ repo, before, source }: Move, branch: string): Promise<void> {
  const git = Git.at(repo.path);
  const now = await readStatus(git, 'no');
  if (now.branch !== branch) return;
  const result = await git.attempt([...SWITCH, ...argsToReturn(before)]);
  if ((await readStatus(git, 'no')).branch === branch)
    throw new SuperRepoError(`it is on ${branch} and could not be put back: ${lastWords(result)}`);
  if (source !== 'local' && now.commit) await git.run(['branch', '--quiet', '-D', branch]);
}

function argsToReturn({ branch, commit }: Status): string[] {
  if (branch === null) return ['--detach', commit ?? ''];
  // git has no ref for a branch without commits, so the branch must be created again.
  return commit === null ? ['--create', branch] : [branch];
}
