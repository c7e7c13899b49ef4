import { join } from 'node:path';
import { type ErrorCode, redact, SuperRepoError } from '@super-repo/core/errors';
import { passGate } from '../gate/gate';
import { Git, gitDirOf } from '../git';
import { hasHook } from '../hooks';
import { RemoteError, type RemoteRefs, type RemoteResult, remoteError } from '../remote';
import type { Settings } from '../settings';
import {
  hasSubmodules,
  isPublished,
  pushesSubmodules,
  recursionOf,
  submodulesOf,
} from '../submodules';
import { type Pusher, pullCommandOf, sourceOf } from './ask';
import { heldBy } from './held';
import { type PushPlan, planPush } from './plan';
import { recordPushed } from './record';
import { nameOfTarget, type PushTarget } from './target';

/** What a push did. A push that fails may still have updated some refs. */
export interface Sent {
  /** The full names of the refs that changed on the remote. */
  refs: string[];
  /** The URLs that took them. */
  urls: string[];
  /** The paths of the submodules that git pushed first, as `push.recurseSubmodules` told it to. */
  submodules: string[];
  error?: SuperRepoError | undefined;
}

const REF_LINE = /^([ +*=!-])\t[^\t]*:([^\t]*)\t(.*)\n?/gm;

/**
 * Pushes `commit` and the plan's tags, and nothing else, once they have passed the gate. The
 * remote's branch loses no commit but those that the plan replaces. Only with `mayTrack` is git's
 * config changed, to track the branch or to record the push.
 */
export async function sendPush(
  pusher: Pusher,
  plan: PushPlan,
  commit: string,
  mayTrack: boolean,
): Promise<Sent> {
  const { git, settings, reach } = pusher;
  const { target, tags, expected, cleared, published } = plan;
  const { branch, remote, ref, tracking } = target;
  const tips = [commit, ...tags].filter((tip) => !cleared.includes(tip));
  const passed =
    plan.obstacle ??
    (await passGate(pusher, target, { tips, held: cleared, published }).catch(asRefusal));
  if (passed instanceof SuperRepoError)
    return { refs: [], urls: [], submodules: [], error: passed };
  const hasPrePush = await hasHook(git, ['pre-push'], settings);
  const wouldTrack = mayTrack && shouldTrack(settings, target);
  // We push the id that has passed. Only a hook, a submodule and --set-upstream need the name.
  const needsName = hasPrePush || wouldTrack || pushesSubmodules(settings);
  const isTip = needsName && (await git.resolve(`refs/heads/${branch}`)) === commit;
  const tracks = wouldTrack && isTip;
  const flags = ['--porcelain', '--no-follow-tags', ...(tracks ? ['--set-upstream'] : [])];
  if (plan.isAtomic) flags.push('--atomic');
  // The lease makes git refuse if the branch has moved or gone since we saw it. If `commit` holds
  // `expected`, it cannot force anything.
  const holds = async (older: string): Promise<boolean> =>
    passed.some(({ id, parents }) => id === commit && parents.includes(older)) ||
    git.isAncestor(older, commit);
  if (expected && (plan.replaces?.length || (await holds(expected))))
    flags.push(`--force-with-lease=${ref}:${expected}`);
  const toPushFirst = await submodulesToPush(pusher, commit);
  if (!recursionOf(settings) && (await unpublishedSubmodules(git, commit)).length > 0)
    flags.push('--recurse-submodules=check');
  const refspecs = [
    `${isTip ? `refs/heads/${branch}` : commit}:${ref}`,
    ...tags.map((tag) => `${tag}:${tag}`),
  ];
  // Other git commands that the push starts would inherit a shared connection's ssh command.
  const isAlone = target.urls.length === 1 && !pushesSubmodules(settings) && !hasPrePush;
  const result = await reach({
    git,
    args: ['push', ...flags, '--', remote, ...refspecs],
    url: target.urls[0] ?? remote,
    settings: isAlone ? settings : undefined,
  });
  const sent = {
    ...readSent(result, plan),
    submodules: await publishedAmong(toPushFirst, git, commit),
  };
  if (result.code === 0 && tracking && !settings.fetchedAs(remote, ref))
    await git
      .unstoppable()
      .attempt(['update-ref', '--create-reflog', '-m', 'update by push', tracking, commit]);
  const gitRemembers = (tracks || target.isUpstream) && !target.fetchesElsewhere;
  if (mayTrack && sent.refs.includes(ref) && !gitRemembers) await recordPushed(git, target, commit);
  if (result.code === 0) return sent;
  const error = explain(result, pusher, target);
  if (!plan.isAssumed || error.code !== 'REMOTE_CHANGED') return { ...sent, error };
  // Only the remote can say how its branch has changed.
  const again = await planPush(pusher, { branch, commit }).catch(asRefusal);
  return { ...sent, error: again instanceof SuperRepoError ? again : (again?.obstacle ?? error) };
}

/**
 * Whether a push that failed in this way must not simply be made again: its hint says what to do.
 */
export function needsMoreThanPush(code: ErrorCode | undefined): boolean {
  return code === 'SENSITIVE_FILE' || code === 'WRONG_REMOTE' || code === 'REWRITTEN';
}

function asRefusal(error: unknown): SuperRepoError {
  if (error instanceof SuperRepoError) return error;
  throw error;
}

/**
 * Pushes tags alone, given by their full names. It never replaces one. `copies` is what the target
 * holds. Gives the error, if any.
 */
export async function sendTags(
  pusher: Pusher,
  target: PushTarget,
  tags: readonly string[],
  copies: readonly RemoteRefs[],
): Promise<SuperRepoError | undefined> {
  const { remote, urls } = target;
  const args = [
    'push',
    '--porcelain',
    '--no-follow-tags',
    '--',
    remote,
    ...tags.map((tag) => `${tag}:${tag}`),
  ];
  if (tags.length === 0) return undefined;
  for (const refs of copies) {
    const held = await heldBy(pusher, target, refs);
    const passed = await passGate(pusher, target, { tips: tags, held }).catch(asRefusal);
    if (passed instanceof SuperRepoError) return passed;
  }
  const result = await pusher.reach({ git: pusher.git, args, url: urls[0] ?? remote });
  return result.code === 0 ? undefined : explain(result, pusher, target);
}

/**
 * The submodules that git would push along with `commit`. `changed` lists the paths of a commit
 * that is still to be made on top of it.
 */
export async function submodulesToPush(
  { git, settings }: Pusher,
  commit: string | null,
  changed: readonly string[] = [],
): Promise<string[]> {
  if (!pushesSubmodules(settings)) return [];
  const paths = new Set(commit ? await unpublishedSubmodules(git, commit) : []);
  for (const path of changed.filter((each) => gitDirOf(join(git.cwd, each)))) {
    const inner = Git.at(join(git.cwd, path), git.signal);
    const head = await inner.resolve('HEAD');
    if (head && !(await isPublished(inner, head))) paths.add(path);
  }
  return [...paths];
}

async function publishedAmong(paths: string[], git: Git, commit: string): Promise<string[]> {
  const left = paths.length > 0 ? await unpublishedSubmodules(git.unstoppable(), commit) : [];
  return paths.filter((path) => !left.includes(path));
}

function readSent(
  { code, porcelain }: RemoteResult,
  { target, tags }: PushPlan,
): Omit<Sent, 'submodules'> {
  const changedIn = (text: string): (string | undefined)[] =>
    [...text.matchAll(REF_LINE)].flatMap(([, flag = '', name]) => (/[ +*]/.test(flag) ? name : []));
  // git prints a block for each URL, which starts with "To URL".
  const blocks = porcelain.split(/^To /m).filter((block) => changedIn(block).length > 0);
  const isWhole = code === 0 || target.urls.length === 1;
  const changed = changedIn(porcelain);
  return {
    refs: [target.ref, ...tags].filter((name) => changed.includes(name)),
    urls: (isWhole ? target.urls : blocks.map((block) => block.replace(/\n.*/s, ''))).map(redact),
  };
}

/**
 * A branch made from origin/main tracks origin/main. Once it is pushed, it should track its own
 * name, or a pull would never see the branch that we push to.
 */
function shouldTrack(settings: Settings, target: PushTarget): boolean {
  const { branch, remote, ref, tracking, isUpstream, fetchesElsewhere } = target;
  const upstream = settings.upstreamOf(branch);
  if (!tracking || isUpstream) return false;
  return (
    !upstream || (upstream.remote === remote && ref === `refs/heads/${branch}` && !fetchesElsewhere)
  );
}

async function unpublishedSubmodules(git: Git, commit: string): Promise<string[]> {
  const paths: string[] = [];
  for (const { path, git: inner, recorded } of hasSubmodules(git)
    ? await submodulesOf(git, commit)
    : [])
    if (!(await isPublished(inner, recorded))) paths.push(path);
  return paths;
}

function explain(result: RemoteResult, pusher: Pusher, target: PushTarget): SuperRepoError {
  if (/^!\t.*\t\[rejected\] \((stale info|fetch first|non-fast-forward)\)$/m.test(result.porcelain))
    return new RemoteError('push rejected', `${nameOfTarget(target)} has changed or is gone`, {
      code: 'REMOTE_CHANGED',
      hint: `Run ${pullCommandOf(pusher, target.branch, sourceOf(target))} first.`,
    });
  // git has no exit code for this, so its own error is the only sign.
  const lacksAtomic = result.gitErrors?.find((error) => error.includes('--atomic'));
  if (lacksAtomic)
    return new RemoteError('push failed', lacksAtomic, {
      code: 'UNSUPPORTED',
      hint: 'Push the branch, and then its tags.',
    });
  // Keep what a pre-push hook printed and why a ref was refused, and drop the rest of the
  // porcelain.
  const stdout = result.stdout
    .replace(/^To .*\n(?=.\t)|^Done\n?$/gm, '')
    .replace(REF_LINE, (_, flag: string, __, summary: string) =>
      flag === '!' ? `${summary}\n` : '',
    );
  const isRefusal = result.fault === 'rejected' || result.hooks === 'failed';
  return remoteError(
    'push',
    { ...result, stdout },
    isRefusal ? 'Deal with that reason.' : undefined,
  );
}
