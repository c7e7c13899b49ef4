import { didYouMean, UsageError } from '@super-repo/core/errors';
import { count, printNote, type Tone } from '@super-repo/core/terminal';
import { openPullRequests, type PullRequestOptions } from '../pr/open';
import { type PullRequestStatus, pullRequestStatus } from '../pr/status';
import { type Flags, openStack } from './flags';
import { attended, reportResults } from './report';

const REVIEWS = {
  approved: 'approved',
  'changes-requested': 'changes requested',
  required: 'needs a review',
  none: 'no review',
};

export async function prCommand(
  flags: Flags & PullRequestOptions,
  [word]: readonly string[],
): Promise<number> {
  if (word !== undefined)
    throw new UsageError(`Unknown command "${word}".`, {
      hint: didYouMean(word, ['status']) ?? 'See "super pr --help".',
    });
  if (flags.title?.trim() === '')
    throw new UsageError('--title is empty.', {
      hint: "Leave it out to use the commit's subject.",
    });
  const stack = await openStack(flags);
  const results = await attended((options) => openPullRequests(stack, { ...flags, ...options }));
  const code = reportResults(results, flags.json);
  if (flags.dryRun && !flags.json) printNote('Dry run: nothing was pushed or opened.');
  return code;
}

export async function prStatusCommand(flags: Flags & PullRequestOptions): Promise<number> {
  const stray = (['draft', 'title', 'body'] as const).find((name) => flags[name] !== undefined);
  if (stray)
    throw new UsageError(`"super pr status" takes no --${stray}.`, {
      hint: 'Leave out "status" to change the pull requests.',
    });
  const stack = await openStack(flags);
  const rows = await attended((options) => pullRequestStatus(stack, { ...flags, ...options }));
  return reportResults(flags.json ? rows : rows.map(withDetail), flags.json, toneOf);
}

function withDetail(row: PullRequestStatus): PullRequestStatus {
  const { url, review, checks, unpushed = 0 } = row;
  if (!review || !checks) return row;
  const counts = (['failed', 'pending', 'passed'] as const)
    .filter((result) => checks[result].length > 0)
    .map((result) => `${checks[result].length} ${result}`);
  const lines = [
    `${REVIEWS[review]}; ${counts.length > 0 ? `checks: ${counts.join(', ')}` : 'no checks'}`,
    url,
    checks.failed.length > 0 && `failed: ${checks.failed.join(', ')}`,
    unpushed > 0 && `It lacks ${count(unpushed, 'local commit')}.`,
  ];
  return { ...row, detail: lines.filter(Boolean).join('\n') };
}

/** A tick means that nothing stands in the way of merging, or that it is merged. */
function toneOf({ status, review, checks, unpushed }: PullRequestStatus): Tone {
  if (status === 'merged') return 'good';
  if (status === 'failed' || review === 'changes-requested' || checks?.failed.length) return 'bad';
  const isWaiting = review === 'required' || checks?.pending.length || unpushed;
  return status === 'open' && !isWaiting ? 'good' : 'neutral';
}
