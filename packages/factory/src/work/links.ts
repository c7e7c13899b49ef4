import { relative } from 'node:path';
import { scrub } from '@super-repo/core/claude';
import { SuperRepoError, withHint } from '@super-repo/core/errors';
import { quoteArgument } from '@super-repo/core/process';
import type { LinkRequest } from '../factory';
import { RunFault } from '../run-fault';
import type { CommandResult } from '../state/item-state';
import type { ActiveItem } from './active-item';
import { lacksProgram, runInRepo } from './commands';
import { isNotFound } from './shell';
import { updateCommand } from './update-command';

class CommandFailed extends SuperRepoError {
  constructor(readonly result: CommandResult) {
    super(`"${result.command}" exited with code ${result.exitCode}`);
  }
}

/**
 * Returns a function to call before each repo's checks. It makes the repo use the item's other
 * worktrees in place of their published packages, and gives a result only if that fails.
 */
export function linkerFor(
  active: ActiveItem,
): (repo: string) => Promise<CommandResult | undefined> {
  const { link, settings } = active.run.factory;
  const { repos } = active.plan;
  if (!link || settings.link === false || repos.length < 2) return async () => undefined;
  let refresh: ((name: string) => Promise<void>) | undefined;
  return async (repo) => {
    try {
      refresh ??= await link({
        worktrees: repos.map(({ name }) => ({ name, path: active.worktree({ name }).cwd })),
        run: (call) => run(active, call),
        say: (text) => active.report(text),
      });
      await refresh(repo);
      return undefined;
    } catch (error) {
      if (error instanceof CommandFailed) return error.result;
      if (!(error instanceof SuperRepoError) || error instanceof RunFault || active.signal.aborted)
        throw error;
      return { repo, command: 'super link', exitCode: 1, output: scrub(withHint(error)) };
    }
  };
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
  if (result.exitCode === 0) return result.output;
  if (isManager && isNotFound(result.exitCode) && (await lacksProgram(active, { name }, command)))
    throw new RunFault(`Linking ${name} to the other repos needs ${program}, which is not found.`, {
      hint: 'Install it, or set "factory.link" to false.',
    });
  throw new CommandFailed(result);
}
