import type { Captured } from '../process/capture';
import { type Git, type GitOptions, lastWords } from './git';
import { hasSubmodules, isPublished, submodulesOf } from './submodules';

export { redact } from './redact';

export type RemoteFault = 'login' | 'dropped' | 'rejected' | 'other';

const LOGIN =
  /terminal prompts disabled|could not read (Username|Password)|Authentication failed|Permission denied( \(|,)|\/dev\/tty|Host key verification failed|returned error: 40[13]/i;
const DROPPED =
  /Connection (reset|closed)|exchange_identification|early EOF|Broken pipe|RPC failed|remote end hung up|returned error: (429|50[234])/i;

/**
 * Classifies a failure from its text, because git exits 128 for every ssh or curl error. Use the
 * result to decide on a retry or a hint, never to decide whether a command succeeded.
 */
export function remoteFaultOf({ stdout, stderr }: Captured): RemoteFault {
  if (/^!\t/m.test(stdout)) return 'rejected';
  if (stderr.includes('--recurse-submodules=on-demand')) return 'rejected';
  if (LOGIN.test(stderr)) return 'login';
  // If stderr starts with "Could not read", the connection ended and ssh gave no reason.
  return DROPPED.test(stderr) || stderr.startsWith('fatal: Could not read from remote')
    ? 'dropped'
    : 'other';
}

export function explainRemoteFault(result: Captured): string {
  const refusal = /^!\t[^\t]*\t(.*)/m.exec(result.stdout)?.[1];
  if (refusal === undefined) return lastWords(result);
  const said = result.stderr.split('\n').filter((line) => /^remote: ./.test(line.trim()));
  return lastWords({ ...result, stderr: [refusal, ...said].join('\n') });
}

/** Pushes to the remote branch of the same name, whatever `push.default` says. It never forces. */
export async function pushBranch(
  git: Git,
  { remote, branch, mayTrack }: { remote: string; branch: string; mayTrack: boolean },
  options?: GitOptions,
): Promise<Captured> {
  const ref = `refs/heads/${branch}`;
  const setting = (key: string): Promise<string | undefined> =>
    git.unstoppable().lookUp(['config', key]);
  const flags = ['--porcelain'];
  // A branch made from origin/main tracks origin/main. Change its upstream, or a pull would never
  // see the branch that we push to.
  const tracked = await setting(`branch.${branch}.merge`);
  if (
    mayTrack &&
    tracked !== ref &&
    (tracked === undefined || (await setting(`branch.${branch}.remote`)) === remote)
  )
    flags.push('--set-upstream');
  if (
    hasSubmodules(git) &&
    !(await setting('push.recurseSubmodules')) &&
    !(await setting('submodule.recurse'))
  )
    for (const { git: inner, recorded } of await submodulesOf(git, ref))
      if (!(await isPublished(inner, recorded))) flags.push('--recurse-submodules=check');
  const result = await git.attempt(['push', ...flags, '--', remote, `${ref}:${ref}`], options);
  // git updates the remote-tracking branch only if the fetch refspec covers it. In a single-branch
  // clone it does not, so we update the ref ourselves.
  const isNoted = result.code !== 0 || (await setting(`remote.${remote}.fetch`))?.includes('*');
  if (!isNoted)
    await git.unstoppable().attempt(['update-ref', `refs/remotes/${remote}/${branch}`, ref]);
  return result;
}

/** Undefined for a local path. */
export function hostOf(url: string): string | undefined {
  const [, inUrl, scpLike] =
    /^[a-z+]+:\/\/(?:[^/]*@)?([^/]*)|^(?:[^/:]*@)?([^/:]{2,}):/i.exec(url) ?? [];
  return (inUrl ?? scpLike)?.toLowerCase() || undefined;
}
