import { join } from 'node:path';
import { describeUsage, totalTokens } from '@super-repo/core/claude';
import { displayPath } from '@super-repo/core/files';
import { printJson, printNote } from '@super-repo/core/terminal';
import { type SummaryOptions, summarizeStack } from '../summary/summarize';
import { type Flags, openStack } from './flags';
import { attended, reportResults } from './report';

export async function summaryCommand(flags: Flags & SummaryOptions): Promise<number> {
  const stack = await openStack(flags);
  const result = await attended((options) => summarizeStack(stack, { ...flags, ...options }));
  const { repos, vault, usage, model } = result;
  if (flags.json) printJson(result);
  else
    reportResults(
      repos.map((repo) => ({ ...repo, detail: [repo.detail, ...(repo.files ?? [])].join('\n') })),
      false,
    );
  if (flags.dryRun) printNote('Dry run: nothing was sent or written. --json shows the exact text.');
  else
    printNote(
      `Wrote ${displayPath(join(vault, 'index.md'))}.${totalTokens(usage) > 0 ? ` ${model} used ${describeUsage(usage)}.` : ''}`,
    );
  if (repos.some(({ status }) => status === 'facts-only'))
    printNote('Summaries were left out, as ANTHROPIC_API_KEY is not set.');
  return repos.some(({ status }) => status === 'failed') ? 1 : 0;
}
