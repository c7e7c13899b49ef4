import { SuperRepoError } from '@super-repo/core/errors';
import {
  type Change,
  changesToStage,
  commitStaged,
  describeLeftOut,
  type Git,
  IndexBackup,
  mayLookEmpty,
  operationIn,
  readStatus,
  refuseSensitive,
  refuseStraySubmodules,
  stageChanges,
  unfinishedCheckout,
} from '@super-repo/core/git';
import { interruptible } from '@super-repo/core/process';
import { enqueue, outStyle, print, printJson, printNote, warn } from '@super-repo/core/terminal';
import { type ComposeOptions, composeMessage } from '../compose/compose';
import { loadConfig } from '../config/load';
import { checkPushable, PlannedPush } from '../git/push';
import { openRepo } from '../git/repo';
import { KeptMessage } from '../git/retry';

export interface CommitOptions extends ComposeOptions {
  config?: string;
  all?: boolean;
  allowSensitive?: boolean;
  json?: boolean;
}

const show = (text: string): void => void enqueue(2, [Buffer.from(text)]);

/** Runs `czar commit` or `czar push`. It checks the repo first, before asking for a message. */
export async function commitCommand(options: CommitOptions, pushes: boolean): Promise<number> {
  const { config } = await loadConfig({ configPath: options.config });
  const repo = await openRepo();
  const { branch } = await checkChanges(repo, options, pushes);
  if (pushes) await checkPushable(repo, branch);
  const kept = await KeptMessage.of(repo);
  let started = false;
  const onProgress = (text: string, isFinal = false): void => {
    started = true;
    kept.keep({ message: text, unfinished: !isFinal });
  };
  const message = await composeMessage(options, {
    config,
    strict: options.strict,
    verb: pushes ? 'Commit and push' : 'Commit',
    commits: true,
    onProgress,
  });
  if (message === undefined) {
    printNote(
      `Nothing was committed.${started ? ' "czar commit --retry" goes on from here.' : ''}`,
    );
    return 130;
  }
  return interruptible(async (signal) => {
    const git = await openRepo(signal);
    const push = pushes && branch ? await PlannedPush.of(git, branch) : undefined;
    await commit(git, message, options, pushes);
    kept.forget();
    // A post-commit hook may have switched to another branch.
    const id = await git.unstoppable().run(['rev-parse', branch ? `refs/heads/${branch}` : 'HEAD']);
    if (!options.json)
      print(
        `${outStyle.dim(`[${branch ?? 'detached'} ${id.slice(0, 7)}]`)} ${message.split('\n', 1)}`,
      );
    const leftOut = options.all && (await describeLeftOut(git.unstoppable()));
    if (leftOut) warn(`${leftOut}.`);
    const sent = await push?.send(id);
    if (options.json)
      printJson({ commit: id, branch, message, pushed: sent !== undefined && !sent.error });
    if (sent?.report) (options.json ? printNote : print)(sent.report);
    if (sent?.error) throw sent.error;
    return 0;
  });
}

async function checkChanges(
  git: Git,
  { all, allowSensitive }: CommitOptions,
  pushes: boolean,
): Promise<{ branch: string | null; changes: Change[] }> {
  const halfDone = unfinishedCheckout(await git.gitDir());
  if (halfDone)
    throw new SuperRepoError(`Cannot commit: ${halfDone.message}.`, { hint: halfDone.hint });
  const status = await readStatus(git);
  const changes = all
    ? await changesToStage(git, status)
    : status.changes.filter(({ dirtyOnly }) => !dirtyOnly);
  const conflict = changes.find(({ staged }) => staged === 'U');
  // Staging everything would mark the conflict as resolved, markers and all.
  if (conflict)
    throw new SuperRepoError(`${conflict.path} has a conflict.`, {
      hint: 'Resolve it and stage it with "git add" first.',
    });
  const isEmpty = all ? changes.length === 0 : changes.every(({ staged }) => staged === '.');
  if (isEmpty && operationIn(await git.gitDir()) !== 'merge') {
    if (changes.length === 0)
      throw new SuperRepoError('There is nothing to commit: no file has changed.');
    throw new SuperRepoError('Nothing is staged.', {
      hint: 'Stage files with "git add", or pass --all.',
    });
  }
  if (all && !allowSensitive) await refuseSensitive(git, changes);
  if (all)
    await refuseStraySubmodules(git, changes, pushes).catch((error: SuperRepoError) => {
      throw new SuperRepoError(`Cannot commit everything in this repo: ${error.message}.`, {
        hint: error.hint,
      });
    });
  return { branch: status.branch, changes };
}

async function commit(
  git: Git,
  message: string,
  options: CommitOptions,
  pushes: boolean,
): Promise<void> {
  const backup = options.all ? new IndexBackup(await git.gitDir()) : undefined;
  // Files may have appeared while the prompt was open.
  const checked = backup && (await checkChanges(git, options, pushes));
  const before = await git.resolve('HEAD');
  backup?.save();
  try {
    const staged = checked ? await stageChanges(git, checked.changes) : [];
    const { code } = await commitStaged(git, message, {
      allowEmpty: mayLookEmpty(staged),
      terminal: true,
      onStdout: show,
      onStderr: show,
    });
    // git fails if a post-commit hook is interrupted, but the commit exists. So check HEAD too.
    if (code !== 0 && (await git.unstoppable().resolve('HEAD')) === before) {
      const cause = git.signal?.aborted
        ? 'was interrupted'
        : `was refused (git exited with code ${code})`;
      throw new SuperRepoError(`The commit ${cause}.`, {
        hint: `The message is kept: czar commit --retry${options.all ? ' --all' : ''}`,
      });
    }
  } catch (error) {
    backup?.restore();
    throw error;
  }
  backup?.discard();
}
