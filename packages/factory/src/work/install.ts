import { basename, join } from 'node:path';
import { isFile, isRecord } from '@super-repo/core/files';
import { installedPart } from '@super-repo/core/packages';
import type { Git } from '@super-repo/git';
import { listIgnored, removeIgnored } from '../git/unshippable';
import { changedPaths } from '../git/worktrees';
import { RunFault } from '../run-fault';
import type { CommandResult, RepoState } from '../state/item-state';
import type { ActiveItem, ItemPlan } from './active-item';
import { allPassed, markForRestore, restoreSnapshots } from './checks';
import { lacksProgram, runCommands, runInRepo } from './commands';
import { concernsInstall, planUpdates } from './install-plan';
import { SetUpOutput } from './set-up-output';
import { isNotFound } from './shell';

/** In CI, Yarn would refuse to change its lockfile. */
const UNFROZEN = { YARN_ENABLE_IMMUTABLE_INSTALLS: 'false' };

/**
 * Installs again in each repo whose manifests have changed, up to the first command that fails. The
 * lockfiles that this updates become part of the work. Call it just after `takeSnapshots`.
 */
export async function installChanges(active: ActiveItem): Promise<CommandResult[]> {
  const results: CommandResult[] = [];
  for (const repo of active.plan.repos) {
    const git = active.worktree(repo);
    const state = active.repoState(repo);
    const changed = await findChanged(git, state);
    if (changed.length === 0) continue;
    // An install that fails or is killed may leave anything, so it is owed until it has succeeded.
    state.toInstall = changed;
    results.push(...(await install(active, repo, changed)));
    if (!allPassed(results)) break;
  }
  return results;
}

async function install(
  active: ActiveItem,
  repo: ItemPlan['repos'][number],
  changed: readonly string[],
): Promise<CommandResult[]> {
  const git = active.worktree(repo).unstoppable();
  const state = active.repoState(repo);
  const output = await SetUpOutput.of(git, state);
  // A lockfile that the set-up has created is not the repo's own, and is not shipped.
  const has = (path: string): boolean => !output.hasCreated(path) && isFile(join(git.cwd, path));
  // While the agent works, new ignored files count as its own. What is installed must not.
  if (state.ignored) await removeIgnored(git, state.ignored);
  markForRestore(active);
  const results: CommandResult[] = [];
  for (const { folder, command } of planUpdates(changed, repo.commands.setup, has)) {
    const result = await runInRepo(active, repo, command, folder, UNFROZEN);
    if (isNotFound(result.exitCode) && (await lacksProgram(active, repo, command)))
      throw new RunFault(`A manifest of ${repo.name} has changed, and "${command}" is not found.`, {
        code: 'PROGRAM_MISSING',
        hint: 'Install that program, and run again.',
      });
    results.push(result);
    if (!allPassed(results)) break;
  }
  if (allPassed(results) && repo.commands.setup.length > 0) {
    await output.remove();
    results.push(...(await runCommands(active, 'setup', [repo])));
  }
  if (!allPassed(results)) {
    await restoreSnapshots(active);
    return results;
  }
  await output.takeIn();
  Object.assign(state, { installed: state.tree, toInstall: undefined });
  if (state.ignored) state.ignored = await listIgnored(git);
  active.state.littered = false;
  active.save();
  return results;
}

/** The manifests and lockfiles that have changed since the last install or the set-up. */
async function findChanged(git: Git, state: RepoState): Promise<string[]> {
  const { start, baseline = start, installed = baseline, tree = start, toInstall = [] } = state;
  const changed = new Set(toInstall);
  for (const path of (await changedPaths(git, installed, tree)).filter(concernsInstall)) {
    const isSame =
      basename(path) === 'package.json' &&
      (await essenceOf(git, installed, path)) === (await essenceOf(git, tree, path));
    if (!isSame) changed.add(path);
  }
  return [...changed];
}

/** What matters to an install in a package.json. A new script, for one, does not. */
async function essenceOf(git: Git, tree: string, path: string): Promise<string> {
  const { stdout } = await git.attempt(['cat-file', 'blob', `${tree}:${path}`]);
  try {
    const data: unknown = JSON.parse(stdout.trim());
    return JSON.stringify(installedPart(isRecord(data) ? data : {}));
  } catch {
    return stdout;
  }
}
