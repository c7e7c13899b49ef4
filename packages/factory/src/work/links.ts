import { relative } from 'node:path';
import { scrub } from '@super-repo/core/claude';
import { SuperRepoError, withHint } from '@super-repo/core/errors';
import { quoteArgument } from '@super-repo/core/process';
import type { LinkRequest, Links } from '../factory';
import { RunFault } from '../run-fault';
import type { CommandResult } from '../state/item-state';
import type { ActiveItem, ItemPlan } from './active-item';
import { lacksProgram, runCommands, runInRepo } from './commands';
import { isNotFound } from './shell';
import { updateCommand } from './update-command';

/** An install that is a whole command, or that a command starts with. */
const INSTALL = /^\s*((?:npm|pnpm) +(?:ci|install|i)(?: +-[\w=-]+)*)\s*(?:&&\s*(\S.*))?$/s;

class CommandFailed extends SuperRepoError {
  constructor(readonly result: CommandResult) {
    super(`"${result.command}" exited with code ${result.exitCode}`, { code: 'COMMAND_FAILED' });
  }
}

/**
 * Runs the checks up to the first that fails. Each repo uses the item's other worktrees in place of
 * their published packages.
 */
export async function runLinkedChecks(
  active: ActiveItem,
  repos: ItemPlan['repos'],
): Promise<CommandResult[]> {
  const { link, settings } = active.run.factory;
  if (!link || settings.link === false || active.plan.repos.length < 2)
    return runCommands(active, 'checks', repos);
  const worktrees = active.plan.repos.map(({ name }) => ({
    name,
    path: active.worktree({ name }).cwd,
  }));
  const results: CommandResult[] = [];
  let links: Links | undefined;
  for (const { name: repo, commands } of repos)
    try {
      for (const check of commands.checks ?? []) {
        links ??= await link({
          worktrees,
          run: (call) => run(active, call),
          say: (text) => active.report(text),
        });
        // An install undoes the links, so they are restored before the rest of its line.
        const [, install, rest] = (links.has(repo) && INSTALL.exec(check)) || [];
        if (install) results.push(passing(await runInRepo(active, { name: repo }, install)));
        const command = install ? rest : check;
        if (command === undefined) continue;
        await links.refresh(repo);
        results.push(passing(await runInRepo(active, { name: repo }, command)));
        refuseUndone(command, await links.replacedIn(repo));
      }
    } catch (error) {
      return [...results, resultOf(active, repo, error)];
    }
  return results;
}

function passing(result: CommandResult): CommandResult {
  if (result.exitCode === 0) return result;
  throw new CommandFailed(result);
}

function refuseUndone(command: string, packages: readonly string[]): void {
  if (packages.length > 0)
    throw new SuperRepoError(
      `"${command}" has installed the published ${packages.join(', ')}, so it has not tested this change.`,
      { code: 'CANNOT_LINK', hint: 'Take the install out of it, or set "factory.link" to false.' },
    );
}

function resultOf(active: ActiveItem, repo: string, error: unknown): CommandResult {
  if (error instanceof CommandFailed) return error.result;
  if (!(error instanceof SuperRepoError) || error instanceof RunFault || active.signal.aborted)
    throw error;
  const command = active.run.factory.commands?.link ?? 'link';
  return { repo, command, exitCode: 1, output: scrub(withHint(error)) };
}

async function run(
  active: ActiveItem,
  { repo: name, text, argv, cwd, env }: Parameters<LinkRequest['run']>[0],
): Promise<string> {
  const [program = ''] = argv;
  const line = argv.map((word) => quoteArgument(word)).join(' ');
  const isManager = program === 'npm' || program === 'pnpm';
  const { setup = [] } = active.plan.repos.find((repo) => repo.name === name)?.commands ?? {};
  // Keep the set-up's launcher and flags, such as --ignore-scripts.
  const command = isManager ? updateCommand({ name: program, update: line }, setup) : line;
  const folder = relative(active.worktree({ name }).cwd, cwd);
  const result = await runInRepo(active, { name }, command, folder, env, text);
  if (isManager && isNotFound(result.exitCode) && (await lacksProgram(active, { name }, command)))
    throw new RunFault(`Linking ${name} to the other repos needs ${program}, which is not found.`, {
      code: 'PROGRAM_MISSING',
      hint: 'Install it, or set "factory.link" to false.',
    });
  return passing(result).output;
}
