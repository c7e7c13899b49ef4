import { realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { withoutKey } from '@super-repo/core/claude';
import { keepLinksIn } from '@super-repo/core/packages';
import { guardHooksPath } from '@super-repo/git';
import type { FactoryRepo } from '../factory';
import type { RepoCommands } from '../state/commands';
import type { CommandResult } from '../state/item-state';
import type { ActiveItem } from './active-item';
import { runShell, type ShellOptions } from './shell';

/** Runs one kind of command in each worktree, in dependency order, up to the first that fails. */
export async function runCommands(
  active: ActiveItem,
  kind: keyof RepoCommands,
  repos = active.plan.repos,
): Promise<CommandResult[]> {
  const results: CommandResult[] = [];
  for (const repo of repos) {
    for (const command of repo.commands[kind] ?? []) {
      const result = await runInRepo(active, repo, command);
      results.push(result);
      if (result.exitCode !== 0) return results;
    }
  }
  return results;
}

/** Runs a command in a repo's worktree, or in a folder of it. */
export async function runInRepo(
  active: ActiveItem,
  { name }: Pick<FactoryRepo, 'name'>,
  command: string,
  folder = '.',
  variables: NodeJS.ProcessEnv = {},
  shownAs = command,
): Promise<CommandResult> {
  active.say(`${name}: ${shownAs}`);
  const env = {
    ...keepLinksIn(join(active.folder, name)),
    ...variables,
    SUPER_REPO: name,
    SUPER_ROOT: active.run.factory.root,
  };
  const result = await runLimited(active, command, join(active.folder, name, folder), env);
  return { repo: name, command: shownAs, ...result };
}

/** Runs a command that may run the model's code: with a time limit, and without the API key. */
export function runLimited(
  active: ActiveItem,
  command: string,
  cwd: string,
  variables: NodeJS.ProcessEnv = {},
): ReturnType<typeof runShell> {
  return runInWorktrees(active, command, {
    cwd,
    env: { ...withoutKey(), ...variables },
    timeoutMs: active.run.limits.checkMinutes * 60_000,
  });
}

/** Runs any command for an item. Hooks that it sets up apply to the worktrees alone. */
export async function runInWorktrees(
  active: ActiveItem,
  command: string,
  options: Omit<ShellOptions, 'signal' | 'onStart'>,
): ReturnType<typeof runShell> {
  const { plan, folder, signal, run } = active;
  const guards = new Map(plan.repos.map((repo) => [repo, guardHooksPath(repo.path, folder)]));
  try {
    return await runShell(command, { ...options, signal, onStart: run.lock.onStart });
  } finally {
    for (const [repo, putBack] of guards) {
      const hooksPath = await putBack();
      if (hooksPath) active.repoState(repo).hooksPath = hooksPath;
    }
  }
}

/** The variables of a command that an agent runs, or that is the agent. */
export function agentVariables({ run, plan, folder }: ActiveItem): NodeJS.ProcessEnv {
  return {
    SUPER_ROOT: run.factory.root,
    SUPER_ITEM: plan.item.slug,
    // The agent's folder is inside the user's project. Keep its git from finding that repo.
    GIT_CEILING_DIRECTORIES: dirname(realpathSync.native(folder)),
  };
}

/** Whether a command plainly starts with a program that the shell cannot find. */
export async function lacksProgram(
  active: ActiveItem,
  repo: Pick<FactoryRepo, 'name'>,
  command: string,
): Promise<boolean> {
  const [program] = /^[a-z][\w.+-]*(?= |$)/.exec(command) ?? [];
  if (!program || /[;|\n]/.test(command) || process.platform === 'win32') return false;
  const { exitCode } = await runLimited(active, `command -v ${program}`, active.worktree(repo).cwd);
  return exitCode === 1 || exitCode === 127;
}
