import { SuperRepoError } from '@super-repo/core/errors';
import { isDirectory } from '@super-repo/core/files';
import { appendArguments } from '@super-repo/core/process';
import * as z from 'zod/mini';
import type { ActiveItem, ItemPlan } from '../../work/active-item';
import { allPassed, checkSnapshots, describeResults, takeSnapshots } from '../../work/checks';
import { agentVariables, runLimited } from '../../work/commands';
import { installChanges } from '../../work/install';
import { confine, isTop } from '../paths';
import { type Tool, text, tool } from './tool';

interface Choice {
  repo?: string | undefined;
  check?: string | undefined;
  args?: string[] | undefined;
}

export const RUN_CHECKS: Tool = tool(
  'checks',
  'Installs what a changed manifest asks for, then runs the checks in order, up to the first that fails. To run fewer, name a "repo", or give part of a command as "check". "args" are added to the end of one check, for example to run one test file. Whatever a check changes in the files is undone, so it cannot update snapshots or format code for you.',
  { repo: z.optional(text), check: z.optional(text), args: z.optional(z.array(text, 'an array')) },
  async (active, choice) => {
    const repos = chooseChecks(active, choice);
    await takeSnapshots(active);
    const results = await installChanges(active);
    if (allPassed(results)) results.push(...(await checkSnapshots(active, repos)));
    const failed = results.find(({ exitCode }) => exitCode !== 0);
    return {
      // With arguments, the output shows whether the intended test has run at all.
      content: describeResults(results, { withPassed: Boolean(choice.args?.length) }),
      failure: failed && `${failed.repo}: ${failed.command}`,
    };
  },
);

export const SHELL: Tool = tool(
  'edits',
  'Runs a shell command, with no terminal and a time limit, in the folder that holds the repos or in "cwd". Long output is cut in the middle. Nothing carries over between calls, and background processes are stopped. Remove the scratch files that you make: all that git does not ignore is shipped.',
  { command: text, cwd: z.optional(text) },
  async (active, { command, cwd = '.' }) => {
    const folder = isTop(cwd) ? active.folder : confine(active, cwd).file;
    if (!isDirectory(folder))
      throw new SuperRepoError(`${cwd} is not a folder.`, { code: 'AGENT_CALL_REFUSED' });
    const { exitCode, output } = await runLimited(active, command, folder, agentVariables(active));
    const failure = exitCode === 0 ? undefined : `exit code ${exitCode}`;
    return { content: [output, failure && `[${failure}]`].filter(Boolean).join('\n'), failure };
  },
);

/** The item's repos, each with only the checks that were asked for. */
function chooseChecks(active: ActiveItem, { repo, check, args = [] }: Choice): ItemPlan['repos'] {
  const all = active.plan.repos.flatMap(({ name, commands }) =>
    (commands.checks ?? []).map((command) => ({ name, command })),
  );
  const prefer = (fits: (command: string) => boolean): void => {
    if (chosen.some(({ command }) => fits(command)))
      chosen = chosen.filter(({ command }) => fits(command));
  };
  let chosen = all.filter(
    ({ name, command }) =>
      name === (repo?.replace(/\/$/, '') || name) && command.includes(check ?? ''),
  );
  prefer((command) => command === check);
  if (args.length > 0) prefer((command) => /test|spec/.test(command));
  if (args.length > 0 ? chosen.length !== 1 : (repo || check) && chosen.length === 0) {
    const problem =
      chosen.length === 0 ? 'No check fits.' : '"args" need one check, and several fit.';
    const list = all.map(({ name, command }) => `\n${name}: ${command}`).join('');
    throw new SuperRepoError(`${problem} Choose with "repo" and "check" from:${list}`, {
      code: 'AGENT_CALL_REFUSED',
    });
  }
  return active.plan.repos.map((each) => {
    const checks = chosen
      .filter(({ name }) => name === each.name)
      .map(({ command }) => withArguments(command, args, active.worktree(each).cwd));
    return { ...each, commands: { ...each.commands, checks } };
  });
}

function withArguments(command: string, args: readonly string[], cwd: string): string {
  if (args.length === 0) return command;
  // After these the arguments would be a command of their own, or part of a comment.
  if (/[;&|\\]\s*$|(^|\s)#[^\n'"]*$/.test(command.trimEnd()))
    throw new SuperRepoError(`"${command}" cannot take arguments. Run it without.`, {
      code: 'AGENT_CALL_REFUSED',
    });
  // npm keeps flags for itself unless they follow "--". The other package managers pass them on.
  const last = command.split(/[;&|\n]/).at(-1) ?? '';
  const needsDashes = /(^|\s)npm\s/.test(last) && !/\s--(\s|$)/.test(last) && args[0] !== '--';
  return appendArguments(command, needsDashes ? ['--', ...args] : args, cwd);
}
