import { clip, scrub } from '@super-repo/core/claude';
import type { ActiveItem } from '../work/active-item';
import { describeResults } from '../work/checks';
import { describeInstructions, describeRelations } from './background';

/**
 * Writes the agent's task: the item, its repos with their checks and instructions, and why the last
 * attempt failed.
 */
export async function describeTask(active: ActiveItem): Promise<string> {
  const { plan, state } = active;
  const { item, repos } = plan;
  const last = state.attempts.at(-1);
  const isRetry = last?.problem !== undefined && !/^(prepare|setup)$/.test(last.phase);
  const parts = [
    `# ${item.title}`,
    clip(item.body, 50_000),
    '## Repos\n\nEach is a folder here. The work is done when there is a change and these checks pass. Do not commit or push. Files that git ignores and changes inside submodules cannot be shipped, and do not count.',
    repos
      .map(({ name, commands }) => `- ${name}/: ${commands.checks?.join('; ') || 'no checks'}`)
      .join('\n'),
    await describeRelations(active),
    ...(await describeInstructions(active)),
    isRetry &&
      `## The last attempt failed\n\nIts changes are still in the files. ${last.problem}\n\n${describeResults(last.commands.filter(({ exitCode }) => exitCode !== 0))}`,
    isRetry &&
      state.summary &&
      `The work was summed up like this. Your summary replaces it, so cover the whole change.\n\n${state.summary}`,
    !isRetry &&
      state.spent.turns > 0 &&
      'An earlier start was interrupted, so some of the work may be in the files already.',
  ];
  return `${scrub(parts.filter(Boolean).join('\n\n')).trimEnd()}\n`;
}
