import { ClaudeError } from '@super-repo/core/claude';
import { type ErrorCode, SuperRepoError, withHint } from '@super-repo/core/errors';
import { commonDirOf } from '@super-repo/git';
import { GitHubError } from '@super-repo/git/github';
import { runAgent } from '../agent/agent';
import { markItem } from '../backlog/edit';
import { readBacklog } from '../backlog/read';
import { dropEmptyBranch, removeWorktrees } from '../git/worktrees';
import { commit } from '../phases/commit';
import { prepare, setUp } from '../phases/prepare';
import { resume } from '../phases/resume';
import { ship } from '../phases/ship';
import { verify } from '../phases/verify';
import { RunFault } from '../run-fault';
import { type ItemState, readItemState, reopen } from '../state/item-state';
import { ActiveItem, type ItemPlan, type LoopRun } from '../work/active-item';
import { markForRestore, restoreSnapshots } from '../work/checks';
import { isMachineFault, refuseFullDisk } from '../work/faults';
import { LimitReached } from '../work/limits';
import { messageFor } from '../work/message';

const FINAL_ANSWERS: ErrorCode[] = ['AGENT_GAVE_UP', 'CLAUDE_DECLINED'];
const CLAUDE_IS_OUT: ErrorCode[] = ['CLAUDE_BUSY', 'CLAUDE_NOT_SET_UP', 'INTERRUPTED'];

type Phase = ItemState['phase'];

/** Each phase can be run again from its start, so it is safe to stop the loop at any point. */
const PHASES: Record<
  Exclude<Phase, 'done'>,
  { run(active: ActiveItem): Promise<void>; next: Phase; onFailure: Phase }
> = {
  prepare: { run: prepare, next: 'setup', onFailure: 'prepare' },
  setup: { run: setUp, next: 'agent', onFailure: 'setup' },
  agent: { run: runAgent, next: 'checks', onFailure: 'agent' },
  checks: { run: verify, next: 'commit', onFailure: 'agent' },
  commit: { run: commit, next: 'ship', onFailure: 'agent' },
  ship: { run: ship, next: 'clean', onFailure: 'ship' },
  clean: { run: clean, next: 'done', onFailure: 'clean' },
};

/**
 * Runs an item until it is done or has failed, and returns its state. An error that ends the whole
 * run is thrown, and the item stays pending.
 */
export async function runItem(run: LoopRun, plan: ItemPlan): Promise<ItemState> {
  const active = new ActiveItem(
    run,
    plan,
    reopen(await readItemState(run.factory, plan.item.slug)),
  );
  const { state } = active;
  // An item that starts afresh must not go on with the conversation of its last life.
  if (state.phase === 'prepare' && state.attempts.length === 0) active.transcript.remove();
  try {
    const hadFailed = state.failure !== undefined;
    await resume(active);
    // What an earlier run or the user has left in its worktrees is in the way.
    if (!hadFailed && state.failure !== undefined) state.failureCode = 'UNFINISHED';
    for (let mayReread = true; state.phase !== 'done' && state.failure === undefined; ) {
      // Only once, because another agent may itself write to the item's file each time.
      if (state.phase === 'commit' && mayReread && (await takeInEdits(active))) mayReread = false;
      if (state.spent.attempts >= run.limits.attempts)
        state.failure = state.attempts.at(-1)?.problem ?? 'It has no attempts left.';
      else await step(active, state.phase);
    }
  } catch (error) {
    if (!(error instanceof LimitReached && error.of === 'item')) throw error;
    state.failureCode = error.code;
    state.failure = withHint(error);
  } finally {
    // Undo the checks' changes now. The user may edit the kept work, and a later clean-up would
    // mistake those edits for the checks' changes.
    await restoreSnapshots(active).finally(() => active.end());
  }
  try {
    await markItem(run.factory, plan.item, state.failure === undefined ? 'done' : 'failed');
    state.marked = true;
  } catch (error) {
    // The item's file became invalid during the run. Once it is fixed, the next run marks it.
    if (!(error instanceof SuperRepoError)) throw error;
    run.emit({ type: 'warning', text: `${plan.item.slug} could not be marked. ${error.message}` });
  }
  active.save();
  return state;
}

/** If the item's text has been edited during the run, sends it back to the agent and returns true. */
async function takeInEdits({ run, plan, state }: ActiveItem): Promise<boolean> {
  const { slug, title, body } = plan.item;
  const item = readBacklog(run.factory).items.find((each) => each.slug === slug);
  if (!item || (item.title === title && item.body === body)) return false;
  Object.assign(plan, { item, message: await messageFor(run.factory, item) });
  run.emit({ type: 'warning', text: `${slug} has been edited, so the agent gets it again.` });
  state.phase = 'agent';
  return true;
}

async function step(active: ActiveItem, phase: Exclude<Phase, 'done'>): Promise<void> {
  const { run, state } = active;
  const { slug } = active.plan.item;
  const endAttempt = (problem?: string): void => {
    state.attempts.push({
      phase,
      problem,
      turns: state.spent.turns,
      said: active.said,
      commands: active.commands,
    });
    active.said = undefined;
    active.commands = [];
    state.spent.turns = 0;
  };
  run.lock.announce({ slug, phase });
  run.emit({ type: 'phase', slug, phase, attempt: state.spent.attempts + 1 });
  try {
    active.signal.throwIfAborted();
    if (phase === 'commit' || phase === 'ship') markForRestore(active);
    await PHASES[phase].run(active);
    if (phase === 'ship') {
      endAttempt();
      state.failureCode = undefined;
    }
    state.phase = PHASES[phase].next;
  } catch (error) {
    run.lock.signal.throwIfAborted();
    if (active.signal.aborted) active.checkMinutes();
    if (endsRun(error) || !(error instanceof SuperRepoError)) throw error;
    refuseFullDisk([active.folder, ...active.plan.repos.map(({ path }) => commonDirOf(path))]);
    state.failureCode = error.code;
    const problem = withHint(error);
    endAttempt(problem);
    state.spent.attempts++;
    state.phase = PHASES[phase].onFailure;
    // Another attempt would meet the same branch that is in the way, or get the same answer.
    if (phase === 'prepare' || FINAL_ANSWERS.includes(error.code)) state.failure = problem;
    run.emit({ type: 'attempt-failed', slug, attempt: state.spent.attempts, problem });
  }
  await restoreSnapshots(active);
  active.save();
}

/** Whether the fault lies with the account, the machine or a service, and so would hit any item. */
function endsRun(error: unknown): boolean {
  if (error instanceof ClaudeError) return CLAUDE_IS_OUT.includes(error.code);
  if (error instanceof GitHubError) return error.isGeneral;
  return error instanceof RunFault || isMachineFault(error);
}

async function clean(active: ActiveItem): Promise<void> {
  await removeWorktrees(active.plan.repos, active.folder);
  for (const repo of active.plan.repos) {
    const state = active.state.repos[repo.name];
    if (state && !state.commit) await dropEmptyBranch(repo, active.branch, state.start);
  }
}
