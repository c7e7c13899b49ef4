import { SuperRepoError, UsageError } from '@super-repo/core/errors';
import { commonDirOf, Git, hasSubmodules } from '@super-repo/git';
import { changeStack } from '../stack/change';
import { isPresent } from '../stack/checkout';
import { recoverRepo } from '../stack/move/repo';
import { outerFirst } from '../stack/nested';
import { describePin } from '../stack/pin';
import { selectRepos } from '../stack/select';
import type { Stack } from '../stack/stack';
import { NO_COMMIT, updateSubmodules } from '../stack/submodules/update';
import { failure, type RepoResult, type WorkOptions } from '../stack/work';
import { applySwitches } from './apply';
import { planSwitch, type Switch, type SwitchOptions } from './plan';

type SwitchResult = RepoResult<'switched' | 'created' | 'skipped'>;

/** Switches every stack repo to `branch`. If any repo cannot switch, all stay where they were. */
export async function switchStack(
  stack: Stack,
  branch: string,
  options: WorkOptions & SwitchOptions,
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
    const moves = new Map<string, Switch>();
    const owners = new Map<string, string>();
    let isAnywhere = false;
    const results: SwitchResult[] = await work.each(repos, async (repo) => {
      if (!isPresent(repo)) return { status: 'skipped' as const, detail: 'not cloned' };
      await recoverRepo(repo, work);
      const move = await planSwitch(repo, work.git(repo), branch, options);
      if (move === 'pinned')
        return { status: 'skipped' as const, detail: describePin(repo.branch ?? '') };
      if (move === 'lacking') return { status: 'skipped' as const, detail: `no branch ${branch}` };
      isAnywhere = true;
      if (move === 'there') return { status: 'skipped' as const, detail: `already on ${branch}` };
      const commonDir = commonDirOf(repo.path);
      const twin = owners.get(commonDir);
      if (twin)
        throw new SuperRepoError(
          `it is a worktree of the same repo as ${twin}, and only one can be on ${branch}`,
          { code: 'LOCKED', hint: 'Leave one out with --filter.' },
        );
      owners.set(commonDir, repo.name);
      moves.set(repo.name, move);
      return {
        status: move.isEmpty ? ('created' as const) : ('switched' as const),
        detail: branch,
      };
    });
    const refused = results.some(({ status }) => status === 'failed');
    if (options.whereExists && !isAnywhere && !refused)
      throw new SuperRepoError(`No repo has a branch ${branch}.`, {
        code: 'NO_SUCH_REF',
        hint: 'Check the name, or fetch it with "super pull".',
      });
    const faults: SwitchResult[] = refused
      ? []
      : await applySwitches([...moves.values()], branch, await outerFirst(stack), work);
    const undone = refused || faults.length > 0;
    for (const { repo, before, planned } of undone ? [] : moves.values()) {
      const hadSubmodules = planned?.index.some((entry) => entry.startsWith('160000', 2));
      if (!hadSubmodules && !hasSubmodules(work.git(repo))) continue;
      await updateSubmodules(repo, work, before.commit ?? NO_COMMIT).catch((error) =>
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
