import { join } from 'node:path';
import { redact, type SuperRepoError } from '@super-repo/core/errors';
import { Git, gitDirOf } from '../git';
import { hasHook } from '../hooks';
import { RemoteError, type RemoteResult, remoteError } from '../remote';
import type { Settings } from '../settings';
import { hasSubmodules, isPublished, submodulesOf } from '../submodules';
import { type Pusher, pullCommandOf, sourceOf } from './ask';
import type { PushPlan } from './plan';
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
 * Pushes `commit` and the plan's tags, and nothing else. The remote's branch only ever moves
 * forward. Only with `mayTrack` is git's config changed, to track the branch or to record the push.
 */
export async function sendPush(
  pusher: Pusher,
  plan: PushPlan,
  commit: string,
  mayTrack: boolean,
): Promise<Sent> {
  if (plan.obstacle) return { refs: [], urls: [], submodules: [], error: plan.obstacle };
  const { git, settings, reach } = pusher;
  const { target, tags, expected } = plan;
  const { branch, remote, ref, tracking } = target;
  // Name the branch where we can, because hooks and --set-upstream need a name.
  const isTip = (await git.resolve(`refs/heads/${branch}`)) === commit;
  const tracks = mayTrack && isTip && shouldTrack(settings, target);
  const flags = ['--porcelain', '--no-follow-tags', ...(tracks ? ['--set-upstream'] : [])];
  if (plan.isAtomic) flags.push('--atomic');
  // As `commit` holds `expected`, this cannot force anything. It makes git refuse if the branch has
  // been deleted or rewound since we saw it.
  if (expected && (await git.isAncestor(expected, commit)))
    flags.push(`--force-with-lease=${ref}:${expected}`);
  const toPushFirst = await submodulesToPush(pusher, commit);
  if (!recursionOf(settings) && (await unpublishedSubmodules(git, commit)).length > 0)
    flags.push('--recurse-submodules=check');
  const refspecs = [
    `${isTip ? `refs/heads/${branch}` : commit}:${ref}`,
    ...tags.map((tag) => `${tag}:${tag}`),
  ];
  // Other git commands that the push starts would inherit a shared connection's ssh command.
  const isAlone =
    target.urls.length === 1 && !pushesSubmodules(settings) && !(await hasHook(git, 'pre-push'));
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
  return result.code === 0 ? sent : { ...sent, error: explain(result, pusher, target) };
}

/** Pushes tags alone, given by their full names. It never replaces one. Gives the error, if any. */
export async function sendTags(
  pusher: Pusher,
  target: PushTarget,
  tags: readonly string[],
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

function recursionOf(settings: Settings): string | undefined {
  return (
    settings.get('push.recursesubmodules') ??
    (settings.isOn('submodule.recurse') ? 'on-demand' : undefined)
  );
}

/** Whether git pushes a submodule's commits along with the pointer to them. */
export function pushesSubmodules(settings: Settings): boolean {
  return recursionOf(settings) === 'on-demand';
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
