import { SuperRepoError } from '@super-repo/core/errors';
import { count } from '@super-repo/core/terminal';
import {
  callRemote,
  commandToForce,
  commandToPush,
  type GateRules,
  type Git,
  NO_DIALOGS,
  nameOfTarget,
  needsMoreThanPush,
  type Pusher,
  type PushPlan,
  planPush,
  pushTargetOf,
  type RemoteResult,
  readSettings,
  reasonOf,
  type Settings,
  sendPush,
  shortName,
} from '@super-repo/git';

/**
 * Throws if git's settings give the branch no place to be pushed to. It does not use the network.
 */
export async function checkPushable(git: Git, branch: string | null): Promise<void> {
  if (!branch)
    throw new SuperRepoError('HEAD is detached, so there is no branch to push.', {
      code: 'DETACHED_HEAD',
      hint: 'Create one with "git switch -c NAME".',
    });
  const settings = await readSettings(git);
  if (settings.remotes.length === 0 && !settings.get('remote.pushdefault'))
    throw new SuperRepoError('There is no remote "origin" to push to.', {
      code: 'GIT_SETTINGS',
      hint: 'Add one with "git remote add origin URL", or use "czar commit".',
    });
  await refusing(branch, async () => pushTargetOf(settings, branch));
}

/** Lets git ask for a login on the terminal. `attend` wraps each call that may do so. */
export function pusherOf(
  git: Git,
  settings: Settings,
  rules: GateRules,
  attend = (call: () => Promise<RemoteResult>) => call(),
): Pusher {
  return {
    git,
    settings,
    rules,
    reach: (call) =>
      call.withoutLogin
        ? callRemote(call, { env: NO_DIALOGS })
        : attend(() => callRemote(call, { terminal: true })),
    pullCommand: 'git pull --rebase',
    forceCommand: commandToForce,
  };
}

/** The push of a commit that is about to be made. */
export class PlannedPush {
  private constructor(
    private readonly pusher: Pusher,
    private readonly plan: PushPlan,
  ) {}

  /** Asks the remote. Throws if the branch must not be pushed. */
  static async of(git: Git, branch: string, rules: GateRules): Promise<PlannedPush | undefined> {
    const pusher = pusherOf(git, await readSettings(git), rules);
    const commit = (await git.resolve('HEAD')) ?? null;
    const plan = await refusing(branch, () =>
      planPush(pusher, { branch, commit, addsCommit: true }),
    );
    return plan && new PlannedPush(pusher, plan);
  }

  /**
   * Gives the words for what has reached the remote, if anything has, and the error if it failed.
   */
  async send(
    commit: string,
  ): Promise<{ report: string | undefined; error: SuperRepoError | undefined }> {
    const { target, commits, tags } = this.plan;
    const { refs, submodules, error } = await sendPush(this.pusher, this.plan, commit, true);
    const isPushed = !error || refs.includes(target.ref);
    const along = [
      ...(isPushed && commits > 1 ? [count(commits - 1, 'earlier commit')] : []),
      ...tags.filter((tag) => refs.includes(tag)).map((tag) => `the tag ${shortName(tag)}`),
      ...submodules.map((path) => `the submodule ${path}`),
    ].join(', ');
    const next = needsMoreThanPush(error?.code) ? '' : ` Then run "${commandToPush(target)}".`;
    const whole = `Pushed to ${nameOfTarget(target)}${along && `, with ${along}`}.`;
    return {
      report: isPushed ? whole : (along && `Pushed only ${along}.`) || undefined,
      error:
        error &&
        new SuperRepoError(`The push failed: ${reasonOf(error)}`, {
          code: error.code,
          hint: `The commit is kept. ${error.hint ?? ''}${next}`,
        }),
    };
  }
}

async function refusing<Value>(branch: string, check: () => Promise<Value>): Promise<Value> {
  return check().catch((error) => {
    if (!(error instanceof SuperRepoError)) throw error;
    throw new SuperRepoError(`Cannot push ${branch}: ${error.message}.`, {
      code: error.code,
      hint: error.hint,
    });
  });
}
