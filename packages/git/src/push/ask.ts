import type { SuperRepoError } from '@super-repo/core/errors';
import { redact } from '@super-repo/core/errors';
import { quoteWords } from '@super-repo/core/process';
import type { Gated } from '../gate/gate';
import { readRefs } from '../refs';
import { shortName } from '../refspec';
import {
  parseDefaultBranch,
  parseRefs,
  type Reach,
  type RemoteRefs,
  type RemoteResult,
  remoteError,
} from '../remote';
import type { Settings } from '../settings';
import { readRecord } from './record';
import type { PushTarget } from './target';

/** A repo, and the way to reach its remotes. */
export interface Pusher extends Gated {
  reach: Reach;
  /** The command to suggest when the branch must first take in its upstream's commits. */
  pullCommand: string;
  /** The command to suggest when the branch has been rebased or amended. */
  forceCommand(target: PushTarget): string;
}

/**
 * Asks each URL that a branch is pushed to for its refs. Unless `mustAsk` is set, it spares the
 * user a second login: it then gives what the last fetch showed, and the push itself checks that.
 */
export async function askTarget(
  pusher: Pusher,
  target: PushTarget,
  mustAsk = false,
): Promise<RemoteRefs[] | SuperRepoError> {
  const { remote, ref, tracking } = target;
  const canAssume = !mustAsk && canCheckItself(pusher.settings, target);
  const known = canAssume && tracking ? await pusher.git.resolve(tracking) : undefined;
  const copies: RemoteRefs[] = [];
  for (const url of target.urls) {
    const result = await listRefs(pusher, target, url, known !== undefined);
    if (known && result.fault === 'login')
      return [(await lastSeenRefs(pusher, remote)).set(ref, known)];
    if (result.code !== 0) return remoteError(`reaching ${redact(remote)}`, result);
    copies.push(parseRefs(result));
  }
  return copies;
}

/** Whether a lease on the target's last known commit can stand in for asking it. */
export function canCheckItself(
  settings: Settings,
  { fetchesElsewhere, urls }: PushTarget,
): boolean {
  return !fetchesElsewhere && urls.length === 1 && !settings.isOn('push.followtags');
}

async function lastSeenRefs({ git }: Pusher, remote: string): Promise<RemoteRefs> {
  const folder = `refs/remotes/${remote}/`;
  const refs = await readRefs(git, [folder]);
  return new Map([...refs].map(([name, { id }]) => [name.replace(folder, 'refs/heads/'), id]));
}

/** Asks each URL that a branch is pushed to for its branches and tags. A failure throws. */
export async function askWithTags(
  pusher: Pusher,
  target: PushTarget,
): Promise<{ copies: RemoteRefs[]; defaultBranch: string | undefined }> {
  const results: RemoteResult[] = [];
  for (const url of target.urls) {
    const result = await listRefs(pusher, target, url, false, true);
    if (result.code !== 0) throw remoteError(`reaching ${redact(target.remote)}`, result);
    results.push(result);
  }
  return { copies: results.map(parseRefs), defaultBranch: results.map(parseDefaultBranch)[0] };
}

/** Whether a branch that the target lacks was there once. `refs` is what the target has. */
export async function isGone(
  pusher: Pusher,
  target: PushTarget,
  refs: RemoteRefs,
): Promise<boolean> {
  const { git, settings } = pusher;
  const { remote, ref, tracking } = target;
  if (readRecord(settings, target)) return true;
  // A clone of an empty repo tracks a branch that has never existed.
  if (!tracking || !(await git.resolve(tracking))) return target.isUpstream && refs.size > 0;
  if (!target.fetchesElsewhere) return true;
  // This remote fetches from one URL and pushes to another. If the first still has the branch, we
  // saw it there, and it was never at the second.
  const fetched = await listRefs(pusher, target, settings.fetchUrl(remote), false);
  if (fetched.code !== 0) throw remoteError(`reaching ${redact(remote)}`, fetched);
  const log = await git.run([
    'log',
    '--walk-reflogs',
    '--no-show-signature',
    '--format=%gs',
    tracking,
    '--',
  ]);
  return !parseRefs(fetched).has(ref) || log.split('\n').includes('update by push');
}

/** A branch of a remote, as a fetch sees it. `remote` may be a URL. */
export interface Source {
  remote: string;
  ref: string;
}

/** Asks for a source's commit, without a login. Undefined if it is gone or out of reach. */
export async function askTip(
  { git, settings, reach }: Pusher,
  { remote, ref }: Source,
): Promise<string | undefined> {
  const args = ['ls-remote', '--', remote, ref];
  const url = settings.fetchUrl(remote);
  return parseRefs(await reach({ git, args, url, settings, withoutLogin: true })).get(ref);
}

/** The command that rebases a branch onto a source, in quotes. */
export function pullCommandOf(pusher: Pusher, branch: string, { remote, ref }: Source): string {
  const upstream = pusher.settings.upstreamOf(branch);
  if (upstream?.remote === remote && upstream.ref === ref) return `"${pusher.pullCommand}"`;
  return `"${quoteWords(['git', 'pull', '--rebase', redact(remote), shortName(ref)])}"`;
}

/** Where the commits of the target can be fetched from. */
export function sourceOf({ remote, ref, urls, fetchesElsewhere }: PushTarget): Source {
  return { remote: fetchesElsewhere ? (urls[0] ?? remote) : remote, ref };
}

function listRefs(
  { git, settings, reach }: Pusher,
  { remote, ref }: PushTarget,
  url: string,
  withoutLogin: boolean,
  withTags = false,
): Promise<RemoteResult> {
  // Go by the remote's name where we can, so that its other settings apply, such as a proxy.
  const place = url === settings.fetchUrl(remote) ? remote : url;
  const args = withTags
    ? ['ls-remote', '--symref', '--', place, 'HEAD', 'refs/heads/*', 'refs/tags/*']
    : ['ls-remote', ...(ref.startsWith('refs/heads/') ? ['--heads', '--tags'] : []), '--', place];
  return reach({ git, args, url, settings, withoutLogin });
}
