import { SuperRepoError } from '@super-repo/core/errors';
import { enqueue, warn } from '@super-repo/core/terminal';
import {
  type Change,
  changesToStage,
  commitStaged,
  type GateRules,
  type Git,
  IndexBackup,
  listSome,
  mayLookEmpty,
  operationIn,
  readStatus,
  refuseSensitive,
  refuseStraySubmodules,
  stageChanges,
  stagedChanges,
  unfinishedCheckout,
} from '@super-repo/git';
import { checkAmendable, commitFlags, type Intended, OWN_COMMIT, stageAgain } from './intended';

export interface CommitPlan {
  intended: Intended;
  all?: boolean | undefined;
  rules: GateRules;
  /** False to skip the pre-commit and commit-msg hooks. */
  verify?: boolean | undefined;
  pushes: boolean;
}

const show = (text: string): void => void enqueue(2, [Buffer.from(text)]);

/** Throws if the commit cannot be made. Gives the branch, and what `all` would stage. */
export async function checkChanges(
  git: Git,
  { all, rules, pushes, intended }: CommitPlan,
): Promise<{ branch: string | null; changes: Change[]; isEmpty: boolean }> {
  const halfDone = unfinishedCheckout(await git.gitDir());
  if (halfDone)
    throw new SuperRepoError(`Cannot commit: ${halfDone.message}.`, {
      code: halfDone.code,
      hint: halfDone.hint,
    });
  const status = await readStatus(git);
  const changes = all
    ? await changesToStage(git, status)
    : status.changes.filter(({ dirtyOnly }) => !dirtyOnly);
  const conflict = changes.find(({ staged }) => staged === 'U');
  // Staging everything would mark the conflict as resolved, markers and all.
  if (conflict && (all || !intended.staged))
    throw new SuperRepoError(`${conflict.path} has a conflict.`, {
      code: 'CONFLICT',
      hint: 'Resolve it and stage it with "git add" first.',
    });
  const isEmpty = all ? changes.length === 0 : changes.every(({ staged }) => staged === '.');
  const needsChanges = !(intended.amend || intended.allowEmpty || intended.staged || intended.only);
  if (isEmpty && needsChanges && operationIn(await git.gitDir()) !== 'merge') {
    if (changes.length === 0)
      throw new SuperRepoError('There is nothing to commit: no file has changed.', {
        code: 'NOTHING_TO_DO',
      });
    throw new SuperRepoError('Nothing is staged.', {
      code: 'NOTHING_TO_DO',
      hint: 'Stage files with "git add", or pass --all.',
    });
  }
  if (all || pushes) await refuseSensitive(git, all ? changes : stagedChanges(status), rules);
  if (all)
    await refuseStraySubmodules(git, changes, pushes).catch((error: SuperRepoError) => {
      throw new SuperRepoError(`Cannot commit everything in this repo: ${error.message}.`, {
        code: error.code,
        hint: error.hint,
      });
    });
  return { branch: status.branch, changes, isEmpty };
}

/** Makes the commit. If that fails, the index is as it was, and the error ends with `advice`. */
export async function makeCommit(
  git: Git,
  message: string,
  plan: CommitPlan,
  advice: string,
): Promise<void> {
  const { intended, all } = plan;
  // Files may have appeared, and commits too, while the prompt was open.
  const checked = all || intended.amend ? await checkChanges(git, plan) : undefined;
  const before = (await git.resolve('HEAD')) ?? null;
  checkAmendable(intended, before);
  const backup = all || intended.staged ? new IndexBackup(await git.gitDir()) : undefined;
  backup?.save();
  try {
    const staged = all && checked ? await stageChanges(git, checked.changes) : [];
    const partly = await stageAgain(git, intended);
    if (partly.length > 0)
      warn(
        `this commits what git had staged before. Other changes to ${listSome(partly)} are left out.`,
      );
    const { code } = await commitStaged(git, message, {
      // A new message alone may be given to a commit that is empty.
      allowEmpty: mayLookEmpty(staged) || intended.allowEmpty || checked?.isEmpty,
      flags: [...commitFlags(intended), ...(plan.verify === false ? ['--no-verify'] : [])],
      input: intended.only?.map((path) => `:(literal)${path}\0`).join('') || undefined,
      env: { [OWN_COMMIT]: '1' },
      terminal: true,
      onStdout: show,
      onStderr: show,
    });
    // git fails if a post-commit hook is interrupted, but the commit exists. So check HEAD too.
    if (code !== 0 && ((await git.unstoppable().resolve('HEAD')) ?? null) === before) {
      const cause = git.signal?.aborted
        ? 'was interrupted'
        : `was refused (git exited with code ${code})`;
      throw new SuperRepoError(`The commit ${cause}.`, { code: 'COMMIT_REFUSED', hint: advice });
    }
  } catch (error) {
    backup?.restore();
    throw error;
  }
  backup?.discard();
}
