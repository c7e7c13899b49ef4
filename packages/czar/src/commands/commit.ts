import { faultOf, UsageError } from '@super-repo/core/errors';
import { interruptible } from '@super-repo/core/process';
import { outStyle, print, printJson, printNote, warn } from '@super-repo/core/terminal';
import { describeLeftOut, type Git, shortName } from '@super-repo/git';
import { composeMessage } from '../compose/compose';
import { type CommitPlan, checkChanges, makeCommit } from '../git/commit';
import { checkAmendable, type Intended } from '../git/intended';
import { checkPushable, PlannedPush } from '../git/push';
import { messageOfHead, openRepo } from '../git/repo';
import { type Kept, KeptMessage } from '../git/retry';
import { type ComposeFlags, loadForComposing } from './compose-config';
import { gateRulesOf } from './gate';
import { typedName } from './own-name';

export interface CommitFlags extends ComposeFlags {
  all?: boolean;
  allowSensitive?: boolean;
  amend?: boolean;
  /** False after `--no-verify`. */
  verify?: boolean;
}

/** Runs `czar commit` or `czar push`. It checks the repo first, before asking for a message. */
export async function commitCommand(flags: CommitFlags, pushes: boolean): Promise<number> {
  const { config, configPath, kept } = await loadForComposing(flags);
  const repo = await openRepo();
  const intended = await intendedCommit(repo, flags, kept);
  if (pushes && intended.amend)
    throw new UsageError('The kept message is for amending a commit, which czar does not push.', {
      hint: 'Run "czar commit --retry --amend", and push with git.',
    });
  const rules = gateRulesOf(repo, flags.allowSensitive, configPath);
  const plan: CommitPlan = { ...flags, rules, intended, pushes };
  const { branch } = await checkChanges(repo, plan);
  if (pushes) await checkPushable(repo, branch);
  if (intended.amend) await warnIfPushed(repo);
  const store = await KeptMessage.of(repo);
  const retry = retryCommand(flags, plan);
  const advice = `The message is kept: ${retry}`;
  let started = false;
  const message = await composeMessage(flags, {
    config: {
      ...config,
      // A merge or a fixup keeps the header that git gave it.
      ...((intended.amend || kept) && { ignoreGenerated: true }),
    },
    kept,
    amended: intended.amend ? await messageOfHead(repo) : undefined,
    verb: intended.amend ? 'Amend' : `Commit${pushes ? ' and push' : ''}`,
    commits: true,
    advice,
    onProgress(text, isFinal = false) {
      // A type alone is not worth losing the message that was kept before.
      if (!isFinal && /^[^:\n]*:\s*$/.test(text)) return;
      started = true;
      store.keep({ message: text, unfinished: !isFinal, config: configPath, commit: intended });
    },
  });
  if (message === undefined) {
    printNote(`Nothing was committed.${started ? ` "${retry}" goes on from here.` : ''}`);
    return 130;
  }
  return interruptible(async (signal) => {
    const git = await openRepo(signal);
    const push = pushes && branch ? await PlannedPush.of(git, branch, rules) : undefined;
    await makeCommit(git, message, plan, advice);
    store.forget();
    // A post-commit hook may have switched to another branch.
    const id = await git.unstoppable().run(['rev-parse', branch ? `refs/heads/${branch}` : 'HEAD']);
    const label = `[${branch ?? 'detached'} ${id.slice(0, 7)}${intended.amend ? ', amended' : ''}]`;
    if (!flags.json) print(`${outStyle.dim(label)} ${message.split('\n', 1)}`);
    const leftOut = flags.all && (await describeLeftOut(git.unstoppable()));
    if (leftOut) warn(`${leftOut}.`);
    const sent = await push?.send(id);
    if (flags.json)
      printJson({
        commit: id,
        branch,
        message,
        pushed: sent !== undefined && !sent.error,
        error: sent?.error && faultOf(sent.error),
      });
    if (sent?.report) (flags.json ? printNote : print)(sent.report);
    if (sent?.error) throw sent.error;
    return 0;
  });
}

/** A retry makes the commit that was refused. Once HEAD has moved, only its message is of use. */
async function intendedCommit(
  git: Git,
  flags: CommitFlags,
  kept: Kept | undefined,
): Promise<Intended> {
  const head = (await git.resolve('HEAD')) ?? null;
  const refused = kept?.commit;
  if (refused) checkAmendable(refused, head, kept?.message);
  const intended = { ...(refused?.head === head && refused), head };
  // An amend keeps the commit's author, unless the refused command was an amend that changed it.
  if (flags.amend && !intended.amend)
    Object.assign(intended, { amend: true, author: undefined, date: undefined });
  if (flags.all) Object.assign(intended, { only: undefined, staged: undefined });
  checkAmendable(intended, head);
  return intended;
}

function retryCommand(
  { all, allowSensitive, signoff, verify }: CommitFlags,
  plan: CommitPlan,
): string {
  return [
    typedName(),
    plan.pushes ? 'push' : 'commit',
    '--retry',
    plan.intended.amend && '--amend',
    all && '--all',
    allowSensitive && '--allow-sensitive',
    signoff && '--signoff',
    verify === false && '--no-verify',
  ]
    .filter(Boolean)
    .join(' ');
}

async function warnIfPushed(git: Git): Promise<void> {
  const holders = ['for-each-ref', '--contains=HEAD', '--format=%(refname)', 'refs/remotes'];
  const ref = (await git.run(holders)).split('\n').find((name) => name && !name.endsWith('/HEAD'));
  if (ref)
    warn(`this commit is already on ${shortName(ref)}. Pushing the amended one will need force.`);
}
