import { chooseModel, withClaude } from '@super-repo/core/claude';
import { SuperRepoError, UsageError } from '@super-repo/core/errors';
import { quoteSource } from '@super-repo/core/files';
import { quoteWords } from '@super-repo/core/process';
import {
  canPrompt,
  errStyle,
  flushOutput,
  plainText,
  print,
  printJson,
  printNote,
} from '@super-repo/core/terminal';
import { findHazards } from '../../ai/hazards';
import { propose } from '../../ai/propose';
import { loadProject } from '../../project/load';
import { createProject, type Project, scriptFolder } from '../../project/project';
import type { Options } from '../options';
import { runInProject } from './run';

export async function aiCommand(words: readonly string[], options: Options): Promise<number> {
  const request = [options.aiRequest ?? '', ...takeTrailingFlags(words, options)]
    .filter(Boolean)
    .join(' ');
  if (request.trim() === '')
    throw new UsageError('Say what you want done.', {
      hint: "For example: rune --ai 'run the tests with coverage'",
    });
  const project = await loadProject({ configPath: options.config, npm: options.npm });
  const proposal = await withClaude(
    chooseModel(options.model, project.config.ai?.model, 'ai.model'),
    (claude) => propose(claude, project, request),
  );
  const hazards =
    proposal.kind === 'generated'
      ? findHazards(proposal.command, project.root, scriptFolder(project))
      : [];
  const reason = plainText(proposal.reason);
  if (options.json && (options.aiSuggest || proposal.kind === 'unsure'))
    printJson({ ...proposal, ...(proposal.kind === 'generated' && { hazards }) });
  if (proposal.kind === 'unsure')
    throw new SuperRepoError(`Claude is unsure: ${reason}`, {
      code: 'CLAUDE_DECLINED',
      hint: 'Say more exactly what you want.',
    });
  const args = (proposal.kind === 'matched' && proposal.args) || [];
  const shown =
    proposal.kind === 'matched'
      ? `rune ${proposal.script} ${quoteWords(args)}`.trim()
      : proposal.command;
  const warning = hazards.length > 0 ? `\n${errStyle.yellow(`It ${hazards.join(', and ')}.`)}` : '';
  if (options.aiSuggest) {
    if (!options.json) print(shown);
    if (!options.json) printNote(errStyle.dim(reason) + warning);
    return 0;
  }
  printNote(`${errStyle.bold(shown)}\n${errStyle.dim(reason)}${warning}`);
  const isWritten = proposal.kind === 'generated' || args.length > 0;
  if (isWritten && !options.dryRun && !(await approve(hazards, options.yes)))
    throw new SuperRepoError('Nothing was run.', { code: 'DECLINED' });
  if (proposal.kind === 'matched') return run(project, [proposal.script, ...args], options);
  // Pick a name that no script or pre/post hook uses, so that only the proposed command runs.
  let { name } = proposal;
  for (
    let number = 2;
    ['', 'pre', 'post'].some((prefix) => project.scripts.find(prefix + name));
    number++
  )
    name = `${proposal.name}-${number}`;
  const scripts = { ...project.config.scripts, [name]: proposal.command };
  const extended = createProject({ ...project, config: { ...project.config, scripts } });
  const exitCode = await run(extended, [name], options);
  if (exitCode === 0 && !options.dryRun)
    printNote(
      `To keep it, add this to "scripts" in your config:\n  ${quoteSource(name)}: ${quoteSource(proposal.command)},`,
    );
  return exitCode;
}

function run(project: Project, head: string[], options: Options): Promise<number> {
  return runInProject(project, { head, tail: [], viaProxy: false }, options);
}

/**
 * Moves flags such as `--yes` from the end of the request into `options`, because people often type
 * them last. Anywhere else, or inside quotes, they stay part of the request.
 */
function takeTrailingFlags(words: readonly string[], options: Options): string[] {
  const rest = [...words];
  for (;;) {
    const before = rest.at(-2);
    const last = rest.at(-1) ?? '';
    if (last === '--yes' || last === '--json') options[last === '--yes' ? 'yes' : 'json'] = true;
    else if (last === '--dry-run') options.dryRun = true;
    else if (last === '--ai-suggest') options.aiSuggest = true;
    else if (before === '--model') options.model = rest.pop();
    else return rest;
    rest.pop();
  }
}

async function approve(hazards: readonly string[], yes: boolean | undefined): Promise<boolean> {
  const attended = canPrompt();
  if (hazards.length === 0 && yes) return true;
  if (hazards.length === 0 && !attended)
    throw new SuperRepoError('There is no terminal to ask for a yes. Nothing was run.', {
      code: 'DECLINED',
      hint: 'Pass --yes to run what Claude writes without reading it first.',
    });
  if (!attended)
    throw new SuperRepoError(
      'Such a command needs a yes from a person at a terminal. Nothing was run.',
      { code: 'DECLINED', hint: 'Read it, and run it yourself if it is right.' },
    );
  await flushOutput();
  const { prompts, TO_STDERR } = await import('@super-repo/core/prompts');
  return (
    (await prompts.confirm({
      ...TO_STDERR,
      message: 'Run it?',
      initialValue: hazards.length === 0,
    })) === true
  );
}
