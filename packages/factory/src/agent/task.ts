import { clip, scrub } from '@super-repo/core/claude';
import type { ActiveItem } from '../work/active-item';
import { describeResults } from '../work/checks';

/** Writes the agent's task: the item, its repos and checks, and why the last attempt failed. */
export function describeTask({ plan, state }: ActiveItem): string {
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
    isRetry &&
      `## The last attempt failed\n\nIts changes are still in the files. ${last.problem}\n\n${describeResults(last.commands.filter(({ exitCode }) => exitCode !== 0))}`,
    !isRetry &&
      state.spent.turns > 0 &&
      'An earlier start was interrupted, so some of the work may be in the files already.',
  ];
  return `${scrub(parts.filter(Boolean).join('\n\n')).trimEnd()}\n`;
}
