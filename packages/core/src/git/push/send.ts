import { SuperRepoError } from '../../errors';
import type { Git } from '../git';
import { hasHook } from '../hooks';
import { type RemoteResult, remoteError } from '../remote';
import type { Settings } from '../settings';
import { hasSubmodules, isPublished, submodulesOf } from '../submodules';
import { type Pusher, pullCommandOf } from './ask';
import type { PushPlan } from './plan';
import { recordPushed } from './record';
import { nameOfTarget, type PushTarget } from './target';

/** What a push did. A push that fails may still have updated some refs. */
export interface Sent {
  /** The full names of the refs that changed on the remote. */
  refs: string[];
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
  if (plan.obstacle) return { refs: [], submodules: [], error: plan.obstacle };
  const { git, settings, reach } = pusher;
  const { target, tags, expected } = plan;
  const { branch, remote, ref, tracking } = target;
  // Name the branch where we can, because hooks and --set-upstream need a name.
  const isTip = (await git.resolve(`refs/heads/${branch}`)) === commit;
  const tracks = mayTrack && isTip && shouldTrack(settings, target);
  const flags = ['--porcelain', '--no-follow-tags', ...(tracks ? ['--set-upstream'] : [])];
  // The plan has checked that `commit` holds `expected`, so this cannot force anything. It makes
  // git refuse if the branch has been deleted or rewound since our last fetch.
  if (expected) flags.push(`--force-with-lease=${ref}:${expected}`);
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
  const changed = [...result.stdout.matchAll(REF_LINE)].flatMap(([, flag = '', name]) =>
    /[ +*]/.test(flag) ? name : [],
  );
  const sent = {
    refs: [ref, ...tags].filter((name) => changed.includes(name)),
    submodules: [...result.stderr.matchAll(/^Pushing submodule '(.*)'$/gm)].map(
      ([, path = '']) => path,
    ),
  };
  if (result.code === 0 && tracking && !settings.fetchedAs(remote, ref))
    await git
      .unstoppable()
      .attempt(['update-ref', '--create-reflog', '-m', 'update by push', tracking, commit]);
  const gitRemembers = (tracks || target.isUpstream) && !target.fetchesElsewhere;
  if (mayTrack && sent.refs.includes(ref) && !gitRemembers) await recordPushed(git, target, commit);
  return result.code === 0 ? sent : { ...sent, error: explain(result, pusher, target) };
}

/** The submodules that git would push along with `commit`. */
export async function submodulesToPush(
  { git, settings }: Pusher,
  commit: string,
): Promise<string[]> {
  return pushesSubmodules(settings) ? unpublishedSubmodules(git, commit) : [];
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

function pushesSubmodules(settings: Settings): boolean {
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
  if (/^!\t.*\t\[rejected\] \((stale info|fetch first|non-fast-forward)\)$/m.test(result.stdout))
    return new SuperRepoError(`push rejected: ${nameOfTarget(target)} has changed or is gone`, {
      hint: `Run ${pullCommandOf(pusher, target)} first.`,
    });
  // Keep what a pre-push hook printed and why a ref was refused, and drop the rest of the porcelain.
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
