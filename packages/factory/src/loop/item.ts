import { ClaudeError } from '@super-repo/core/claude';
import { SuperRepoError, withHint } from '@super-repo/core/errors';

import { work } from '../agent/agent';
import { markItem } from '../backlog/edit';
import { expectLitter, removeLitter, verify } from '../phases/checks';
import { commit } from '../phases/commit';
import { prepare, setUp } from '../phases/prepare';
import { resume } from '../phases/resume';
import { ship } from '../phases/ship';
import { type ItemState, readItemState, reopen } from '../state/item-state';
import { dropEmptyBranch, removeWorktrees } from '../work/worktrees';
import { Job, type Order, type Run } from './job';
import { LimitReached, RunFault } from './limits';

type Phase = ItemState['phase'];

/** Each phase can be run again from its start, which is what makes any stop safe. */
const PHASES: Record<
  Exclude<Phase, 'done'>,
  { run(job: Job): Promise<void>; next: Phase; onFailure: Phase }
> = {
  prepare: { run: prepare, next: 'setup', onFailure: 'prepare' },
  setup: { run: setUp, next: 'agent', onFailure: 'setup' },
  agent: { run: work, next: 'checks', onFailure: 'agent' },
  checks: { run: verify, next: 'commit', onFailure: 'agent' },
  commit: { run: commit, next: 'ship', onFailure: 'agent' },
  ship: { run: ship, next: 'clean', onFailure: 'ship' },
  clean: { run: clean, next: 'done', onFailure: 'clean' },
};

/** Takes an item as far as it goes, and gives its state. What ends the whole run throws, and leaves the item pending. */
export async function runItem(run: Run, order: Order): Promise<ItemState> {
  const job = new Job(run, order, reopen(await readItemState(run.factory, order.item.slug)));
  const { state } = job;
  try {
    await resume(job);
    while (state.phase !== 'done' && state.failure === undefined) {
      if (state.spent.attempts >= run.limits.attempts)
        state.failure = state.attempts.at(-1)?.problem ?? 'It has no attempts left.';
      else await step(job, state.phase);
    }
  } catch (error) {
    if (!(error instanceof LimitReached && error.of === 'item')) throw error;
    state.failure = withHint(error);
  } finally {
    // The user may edit the kept work, and a later clean-up would take that for the checks' doing.
    await removeLitter(job).finally(() => job.end());
  }
  try {
    await markItem(run.factory, order.item, state.failure === undefined ? 'done' : 'failed');
    state.marked = true;
  } catch (error) {
    // Its file has been broken meanwhile. Once that is mended, the next run marks it.
    if (!(error instanceof SuperRepoError)) throw error;
    run.emit({ type: 'warning', text: `${order.item.slug} could not be marked. ${error.message}` });
  }
  job.save();
  return state;
}

async function step(job: Job, phase: Exclude<Phase, 'done'>): Promise<void> {
  const { run, state } = job;
  const { slug } = job.order.item;
  const endAttempt = (problem?: string): void => {
    state.attempts.push({
      phase,
      problem,
      turns: state.spent.turns,
      said: job.said,
      commands: job.commands,
    });
    [job.said, job.commands, state.spent.turns] = [undefined, [], 0];
  };
  run.shift.announce({ slug, phase });
  run.emit({ type: 'phase', slug, phase, attempt: state.spent.attempts + 1 });
  try {
    job.signal.throwIfAborted();
    if (phase === 'commit' || phase === 'ship') expectLitter(job);
    await PHASES[phase].run(job);
    if (phase === 'ship') endAttempt();
    state.phase = PHASES[phase].next;
  } catch (error) {
    run.shift.signal.throwIfAborted();
    if (job.signal.aborted) job.checkMinutes();
    const endsRun =
      error instanceof RunFault || (error instanceof ClaudeError && error.kind !== 'reply');
    if (endsRun || !(error instanceof SuperRepoError)) throw error;
    const problem = withHint(error);
    endAttempt(problem);
    state.spent.attempts++;
    state.phase = PHASES[phase].onFailure;
    // A branch that is in the way stays there, however often we look.
    if (phase === 'prepare') state.failure = problem;
    run.emit({ type: 'attempt-failed', slug, attempt: state.spent.attempts, problem });
  }
  await removeLitter(job);
  job.save();
}

async function clean(job: Job): Promise<void> {
  await removeWorktrees(job.order.repos, job.folder);
  for (const repo of job.order.repos) {
    const state = job.state.repos[repo.name];
    if (state && !state.commit) await dropEmptyBranch(repo, job.branch, state.start);
  }
}
