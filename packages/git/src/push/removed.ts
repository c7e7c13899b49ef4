import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { SuperRepoError } from '@super-repo/core/errors';
import { isFile } from '@super-repo/core/files';
import type { Git } from '../git';
import type { RemoteRefs } from '../remote';
import { askTip, type Pusher, pullCommandOf, type Source } from './ask';
import { commandToPush, nameOfTarget, type PushTarget } from './target';

/** Gives the reason against a push that would bring back what a force-push has removed. */
export async function findRemoved(
  pusher: Pusher,
  target: PushTarget,
  commit: string,
  copies: readonly RemoteRefs[],
): Promise<SuperRepoError | undefined> {
  const source = await findRewritten(pusher, target, commit, copies);
  if (!source) return undefined;
  const pull = pullCommandOf(pusher, target.branch, source);
  return new SuperRepoError(
    `a push would bring back commits that were removed from ${nameOfTarget(source)}`,
    {
      code: 'REMOTE_CHANGED',
      hint: `To keep them, run "${commandToPush(target)}" there. To drop them, run ${pull}.`,
    },
  );
}

/**
 * Finds a branch from which a force-push has removed commits that `commit` holds, and that a push
 * would publish again. It looks at the target, the upstream and the remote's default branch.
 * `copies` is what the target's URLs have now.
 */
async function findRewritten(
  pusher: Pusher,
  target: PushTarget,
  commit: string,
  copies: readonly RemoteRefs[],
): Promise<Source | undefined> {
  const { git, settings } = pusher;
  const usual = await defaultSourceOf(pusher, target);
  const usualTracking = usual && settings.trackingRef(usual.remote, usual.ref);
  const sources = new Map<string, Source>();
  for (const source of [target, settings.upstreamOf(target.branch), usual]) {
    const tracking = source && settings.trackingRef(source.remote, source.ref);
    if (tracking) sources.set(tracking, source);
  }
  for (const [tracking, source] of sources) {
    const known = await git.resolve(tracking);
    if (!known) continue;
    const earlier = [known, ...(await earlierTips(git, tracking))];
    // What the target's own branch has lost counts even if a side branch still has it.
    const published = copies.flatMap((refs) =>
      tracking === target.tracking
        ? [target.ref, usual?.ref ?? ''].flatMap((ref) => refs.get(ref) ?? [])
        : [...refs.values()],
    );
    if (usualTracking && usualTracking !== tracking) published.push(usualTracking);
    const holdsRemoved = async (present: string[]): Promise<boolean> =>
      (await git.countCommits(commit, present)) >
      (await git.countCommits(commit, [...present, ...earlier]));
    if (!(await holdsRemoved(published))) continue;
    const isAsked = source.remote === target.remote && !target.fetchesElsewhere;
    const tip = (isAsked && copies[0]?.get(source.ref)) || (await askTip(pusher, source));
    const now = tip && (await obtain(pusher, source, tip)) ? tip : known;
    if ((await holdsRemoved([...published, now])) && !(await hasGap(git, commit, now)))
      return source;
  }
  return undefined;
}

/** The main remote's default branch, as the clone recorded it. */
async function defaultSourceOf(
  { git, settings }: Pusher,
  target: PushTarget,
): Promise<Source | undefined> {
  const remote = settings.mainRemote ?? target.remote;
  const prefix = `refs/remotes/${remote}/`;
  const { stdout } = await git.attempt(['symbolic-ref', '--quiet', `${prefix}HEAD`]);
  return stdout ? { remote, ref: stdout.trim().replace(prefix, 'refs/heads/') } : undefined;
}

/** The commits that a remote-tracking branch has been at, as far as its reflog goes. */
async function earlierTips(git: Git, ref: string): Promise<string[]> {
  const log = await git.run(['rev-list', '--walk-reflogs', ref, '--']);
  const logged = log.split('\n').filter(Boolean);
  // The log's first entry also says where the ref was before, which a clone does not log.
  const first = await git.attempt(['rev-parse', '-q', '--verify', `${ref}@{${logged.length}}`]);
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

/** Whether a shallow clone lacks some history between two commits, which then looks removed. */
async function hasGap(git: Git, older: string, newer: string): Promise<boolean> {
  const file = resolve(git.cwd, await git.run(['rev-parse', '--git-path', 'shallow']));
  if (!isFile(file)) return false;
  const cuts = readFileSync(file, 'utf8').split('\n').filter(Boolean);
  const ends = await git.run(['rev-list', '--max-parents=0', newer, '--not', older]);
  return cuts.some((cut) => ends.includes(cut));
}
