import * as z from 'zod/mini';
import type { GhOptions } from './gh';
import { isOpen, listWith, type Pull } from './pulls';
import type { Route } from './route';

export type Review = 'approved' | 'changes-requested' | 'required' | 'none';

/** The names of the checks on a pull request's last commit, by their result. */
export type Checks = Record<'passed' | 'failed' | 'pending', string[]>;

const maybe = z.optional(z.nullable(z.string('text')));
/** A check run has a name, a status and a conclusion. A commit status has a context and a state. */
const check = z.object({
  name: maybe,
  workflowName: maybe,
  status: maybe,
  conclusion: maybe,
  context: maybe,
  state: maybe,
  startedAt: maybe,
});
const FIELDS = {
  reviewDecision: maybe,
  latestReviews: z.nullable(z.array(z.object({ state: maybe }))),
  statusCheckRollup: z.nullable(z.array(check)),
};

/** Reads the branch's open pull request, or else its newest. Undefined if it has none. */
export async function readPullStatus(
  route: Route,
  options: GhOptions,
): Promise<{ pull: Pull; review: Review; checks: Checks } | undefined> {
  const all = await listWith(route, FIELDS, options);
  const found = all.find(({ pull }) => isOpen(pull)) ?? all[0];
  if (!found) return undefined;
  const { reviewDecision, latestReviews, statusCheckRollup } = found.fields;
  // GitHub gives a decision only where the branch's rules ask for a review.
  const verdicts = reviewDecision ? [reviewDecision] : latestReviews?.map(({ state }) => state);
  return {
    pull: found.pull,
    review: reviewOf(verdicts ?? []),
    checks: sortChecks(statusCheckRollup ?? []),
  };
}

function reviewOf(verdicts: readonly unknown[]): Review {
  if (verdicts.includes('CHANGES_REQUESTED')) return 'changes-requested';
  if (verdicts.includes('APPROVED')) return 'approved';
  return verdicts.includes('REVIEW_REQUIRED') ? 'required' : 'none';
}

function sortChecks(all: readonly z.infer<typeof check>[]): Checks {
  // A check that was run again is listed twice. One that has yet to start has no time, or year 1.
  const startOf = ({ startedAt }: z.infer<typeof check>): number =>
    Math.max(0, Date.parse(startedAt ?? '')) || Number.MAX_SAFE_INTEGER;
  const latest = new Map(
    [...all]
      .sort((a, b) => startOf(a) - startOf(b))
      .map((each) => [JSON.stringify([each.workflowName, each.name, each.context]), each]),
  );
  const checks: Checks = { passed: [], failed: [], pending: [] };
  for (const { name, context, conclusion, state } of latest.values())
    checks[resultOf(conclusion || state || '')].push(name || context || '');
  return checks;
}

function resultOf(word: string): keyof Checks {
  if (/^(SUCCESS|NEUTRAL|SKIPPED)$/.test(word)) return 'passed';
  return /^(PENDING|EXPECTED|STALE|)$/.test(word) ? 'pending' : 'failed';
}
