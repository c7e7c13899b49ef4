import type { Git } from '../git';
import type { RemoteRefs } from '../remote';
import { askTip, type Pusher, type Source } from './ask';
import type { PushTarget } from './target';

/**
 * Finds a branch from which a force-push has removed commits that `commit` holds, and that a push
 * would publish again. It looks at the target, the upstream and the remote's default branch.
 * `copies` is what the target's URLs have now.
 */
export async function findRewritten(
  pusher: Pusher,
  target: PushTarget,
  commit: string,
  copies: readonly RemoteRefs[],
): Promise<Source | undefined> {
  const { git } = pusher;
  for (const [tracking, source] of await sourcesOf(pusher, target)) {
    const known = await git.resolve(tracking);
    if (!known) continue;
    const earlier = [known, ...(await earlierTips(git, tracking))];
    // A commit that the target's own branch has lost counts even if another branch still has it.
    const isOwn = tracking === target.tracking;
    const published = copies.flatMap((refs) =>
      isOwn ? (refs.get(target.ref) ?? []) : [...refs.values()],
    );
    const holdsRemoved = async (present: string[]): Promise<boolean> =>
      (await git.countCommits(commit, present)) >
      (await git.countCommits(commit, [...present, ...earlier]));
    if (!(await holdsRemoved(published))) continue;
    const isAsked = source.remote === target.remote && !target.fetchesElsewhere;
    const tip = (isAsked && copies[0]?.get(source.ref)) || (await askTip(pusher, source));
    const now = tip && (await obtain(pusher, source, tip)) ? tip : known;
    if ((await holdsRemoved([...published, now])) && (await canCompare(git, commit, now)))
      return source;
  }
  return undefined;
}

/** The sources to look at, by their remote-tracking branches. */
async function sourcesOf(
  { git, settings }: Pusher,
  target: PushTarget,
): Promise<Map<string, Source>> {
  const main = settings.mainRemote ?? target.remote;
  const prefix = `refs/remotes/${main}/`;
  const { stdout } = await git.attempt(['symbolic-ref', '--quiet', `${prefix}HEAD`]);
  const usual = stdout && { remote: main, ref: stdout.trim().replace(prefix, 'refs/heads/') };
  const sources = new Map<string, Source>();
  for (const source of [target, settings.upstreamOf(target.branch), usual]) {
    const tracking = source && settings.trackingRef(source.remote, source.ref);
    if (tracking) sources.set(tracking, source);
  }
  return sources;
}

/** The commits that a remote-tracking branch has been at, as far as its reflog goes. */
async function earlierTips(git: Git, tracking: string): Promise<string[]> {
  const log = await git.run(['rev-list', '--walk-reflogs', tracking, '--']);
  const logged = log.split('\n').filter(Boolean);
  // The log's first entry also says where the ref was before, which a clone does not log.
  const first = await git.attempt([
    'rev-parse',
    '-q',
    '--verify',
    `${tracking}@{${logged.length}}`,
  ]);
  return first.code === 0 ? [...logged, first.stdout.trim()] : logged;
}

/**
 * Fetches a source's commits unless they are here, and moves no ref. Returns false if it cannot.
 */
async function obtain(pusher: Pusher, { remote, ref }: Source, tip: string): Promise<boolean> {
  const { git, settings, reach } = pusher;
  if (await git.resolve(tip)) return true;
  const flags = ['--quiet', '--no-tags', '--no-prune', '--no-auto-gc', '--no-recurse-submodules'];
  const args = ['fetch', ...flags, '--no-write-fetch-head', '--refmap=', '--', remote, ref];
  await reach({ git, args, url: settings.fetchUrl(remote), settings, withoutLogin: true });
  return (await git.resolve(tip)) !== undefined;
}

/** A shallow clone may lack the history that joins two commits, so that all look removed. */
async function canCompare(git: Git, one: string, other: string): Promise<boolean> {
  return (
    (await git.lookUp(['merge-base', one, other])) !== undefined ||
    (await git.run(['rev-parse', '--is-shallow-repository'])) === 'false'
  );
}
