import { redact, SuperRepoError } from '@super-repo/core/errors';
import { quoteWords } from '@super-repo/core/process';
import { mapRef, parseRefspec, shortName } from '../refspec';
import type { Settings } from '../settings';
import { isSameRepo } from '../url';

/** Where a branch is pushed. */
export interface PushTarget {
  branch: string;
  /** A remote's name, or a URL if a setting gives one in its place. */
  remote: string;
  /** The full name of the ref on the remote. */
  ref: string;
  urls: string[];
  /** The local ref that holds what we last saw of `ref`. */
  tracking: string | undefined;
  /** A setting names this remote. Otherwise it is only the default. */
  isChosen: boolean;
  /** The branch also pulls from this ref. */
  isUpstream: boolean;
  /** The remote is fetched from what may be another repo, which `tracking` then describes. */
  fetchesElsewhere: boolean;
  /** The push refspec is `:`, which updates a branch but never creates one. */
  mustExist: boolean;
}

/**
 * Decides where a branch is pushed, for every command alike. Throws if the settings
 * give no place, or one that we cannot push to safely.
 */
export function pushTargetOf(settings: Settings, branch: string): PushTarget {
  const key = [`branch.${branch}.pushremote`, 'remote.pushdefault'].find((each) =>
    settings.get(each),
  );
  const remote = key ? chosenRemote(settings, key) : defaultRemote(settings, branch);
  if (settings.isOn(`remote.${remote}.mirror`))
    throw new SuperRepoError(`${remote} is a mirror, so a push would overwrite all its branches`, {
      code: 'GIT_SETTINGS',
      hint: 'Run "git push" there if you mean that.',
    });
  if (settings.get('push.recursesubmodules') === 'only')
    throw new SuperRepoError('push.recurseSubmodules is "only", so git would not push the branch', {
      code: 'GIT_SETTINGS',
      hint: 'Set it to "on-demand" or "check".',
    });
  const { ref, mustExist } = destinationOf(settings, remote, branch);
  const urls = settings.pushUrls(remote);
  const upstream = settings.upstreamOf(branch);
  return {
    branch,
    remote,
    ref,
    urls,
    tracking: settings.trackingRef(remote, ref),
    isChosen: key !== undefined,
    isUpstream: upstream?.remote === remote && upstream.ref === ref,
    fetchesElsewhere: urls.some((url) => !isSameRepo(url, settings.fetchUrl(remote))),
    mustExist,
  };
}

/** Like `pushTargetOf`, but gives undefined if the branch cannot be pushed. */
export function pushTargetIfAny(settings: Settings, branch: string): PushTarget | undefined {
  try {
    return pushTargetOf(settings, branch);
  } catch (error) {
    if (error instanceof SuperRepoError) return undefined;
    throw error;
  }
}

/** Names a target as git names a remote's branch, such as `origin/main`. */
export function nameOfTarget({ remote, ref }: Pick<PushTarget, 'remote' | 'ref'>): string {
  return `${redact(remote)}/${shortName(ref)}`;
}

/** The command that makes `remote` the place where a branch is pushed. */
export function commandToChoose(branch: string, remote: string): string {
  return quoteWords(['git', 'config', `branch.${branch}.pushRemote`, redact(remote)]);
}

/** The git command that pushes the branch to its target. */
export function commandToPush({ remote, branch }: PushTarget): string {
  return quoteWords(['git', 'push', redact(remote), branch]);
}

/** Like `commandToPush`, for a branch that has been rebased or amended. */
export function commandToForce(target: PushTarget): string {
  return `${commandToPush(target)} --force-with-lease --force-if-includes`;
}

function chosenRemote(settings: Settings, key: string): string {
  const remote = settings.get(key) ?? '';
  if (settings.remotes.includes(remote) || /[:/\\]/.test(remote)) return remote;
  throw new SuperRepoError(`git's ${key} is "${remote}", and there is no such remote`, {
    code: 'GIT_SETTINGS',
    hint: 'Add that remote, or change the setting.',
  });
}

function defaultRemote(settings: Settings, branch: string): string {
  const { remotes, mainRemote } = settings;
  if (mainRemote) return mainRemote;
  const upstream = settings.upstreamOf(branch);
  if (upstream?.ref === `refs/heads/${branch}` && remotes.includes(upstream.remote))
    return upstream.remote;
  if (remotes.length === 0)
    throw new SuperRepoError('it has no remote to push to', {
      code: 'GIT_SETTINGS',
      hint: 'Add one with "git remote add origin URL".',
    });
  throw new SuperRepoError(`it has no remote "origin", and could push to ${remotes.join(' or ')}`, {
    code: 'GIT_SETTINGS',
    hint: `Choose one with: ${commandToChoose(branch, 'NAME')}`,
  });
}

/** Applies the remote's push refspecs. Without any, a branch keeps its name. */
function destinationOf(
  settings: Settings,
  remote: string,
  branch: string,
): Pick<PushTarget, 'ref' | 'mustExist'> {
  const own = `refs/heads/${branch}`;
  const texts = settings.all(`remote.${remote}.push`);
  if (texts.length === 0) return { ref: own, mustExist: false };
  const refspecs = texts
    .map(parseRefspec)
    .map((each) => (/^(HEAD|@)$/.test(each.source) ? { ...each, source: own } : each));
  const refs = new Set(
    mapRef(refspecs, own).map((ref) =>
      ref.startsWith('refs/') ? ref : `refs/heads/${ref.replace(/^heads\//, '')}`,
    ),
  );
  const [ref] = refs;
  if (ref && refs.size === 1) return { ref, mustExist: false };
  const matching = refspecs.map((each) =>
    each.source === '' && each.destination === '' ? parseRefspec(own) : each,
  );
  if (!ref && mapRef(matching, own).length > 0) return { ref: own, mustExist: true };
  const problem = ref ? `sends ${branch} to ${[...refs].join(' and ')}` : `leaves out ${branch}`;
  throw new SuperRepoError(`git's remote.${remote}.push (${texts.join(', ')}) ${problem}`, {
    code: 'GIT_SETTINGS',
    hint: 'Change that setting, or push the branch yourself.',
  });
}
