import { type ErrorCode, interruptedError, SuperRepoError } from '@super-repo/core/errors';
import type { Captured } from '@super-repo/core/process';
import { IN_ENGLISH } from './environment';
import { allWords, type Git, type GitOptions, lastWords } from './git';
import { type Trace, watchHooks } from './hooks';
import type { Settings } from './settings';

export type RemoteFault = 'login' | 'dropped' | 'rejected' | 'other';

/** A git command that connects to a remote. */
export interface RemoteCall {
  git: Git;
  args: readonly string[];
  url: string;
  /** The repo's settings. Without them, the call does not share an ssh connection. */
  settings?: Settings | undefined;
  /** If git needs a login, fail instead of asking the user for it. */
  withoutLogin?: boolean | undefined;
}

export interface RemoteResult extends Captured, Trace {
  /** The part of stdout that git itself has written. */
  porcelain: string;
  /** Undefined if the call succeeded or was interrupted. */
  fault: RemoteFault | undefined;
  hadTerminal: boolean;
  wasInterrupted: boolean;
}

/** Makes a call to a remote. A caller's own version can add retries and limits on connections. */
export type Reach = (call: RemoteCall) => Promise<RemoteResult>;

/** Keeps git, ssh and credential managers from opening a window to ask for a login. */
export const NO_DIALOGS = {
  GIT_ASKPASS: '',
  SSH_ASKPASS_REQUIRE: 'never',
  GCM_INTERACTIVE: 'never',
};

/** Makes the call once. */
export async function callRemote(
  { git, args }: Pick<RemoteCall, 'git' | 'args'>,
  options: GitOptions = {},
): Promise<RemoteResult> {
  const [result, trace] = await watchHooks((env) =>
    git.attempt(args, { ...options, env: { ...env, ...IN_ENGLISH, ...options.env } }),
  );
  const wasInterrupted = result.code !== 0 && (options.signal ?? git.signal)?.aborted === true;
  const porcelain = withoutHookOutput(result.stdout, trace);
  const hasFault = result.code !== 0 && !wasInterrupted;
  const fault = hasFault ? remoteFaultOf({ ...result, stdout: porcelain }, trace) : undefined;
  const hadTerminal = options.terminal ?? false;
  return { ...result, ...trace, porcelain, fault, hadTerminal, wasInterrupted };
}

/**
 * A pre-push hook shares git's stdout, and may print anything, even the report of a push of its
 * own. git prints its block after the hook, and only for a URL for which the hook has passed.
 */
function withoutHookOutput(stdout: string, { prePush }: Trace): string {
  if (prePush.length === 0) return stdout;
  const blocks = stdout.split(/(?=To .*\n.\t)/).filter((block) => block.startsWith('To '));
  const passes = prePush.filter(Boolean).length;
  return passes === 0 ? '' : blocks.slice(-passes).join('');
}

const LOGIN =
  /terminal prompts disabled|could not read (Username|Password)|Authentication failed|Permission denied( \(|,)|\/dev\/tty|Host key verification failed|returned error: 40[13]/i;
const SUBMODULE_FAILED = /(Unable to push|process for) submodule '|push all needed submodules/;
const DROPPED =
  /Connection (reset|closed)|exchange_identification|early EOF|Broken pipe|RPC failed|remote end hung up|returned error: (429|50[234])/i;

/**
 * Classifies a failure from its text, because git exits 128 for every ssh or curl error. Use the
 * result to decide on a retry or a hint, never to decide whether a command succeeded.
 */
export function remoteFaultOf(
  { stdout, stderr }: Captured,
  { hooks = 'none ran', gitErrors = [] }: Partial<Trace> = {},
): RemoteFault {
  if (/^!\t/m.test(stdout)) return 'rejected';
  // What a hook printed is mixed with git's words, so only the errors in git's log can be trusted.
  if (hooks !== 'none ran') return SUBMODULE_FAILED.test(gitErrors.join()) ? 'rejected' : 'other';
  if (SUBMODULE_FAILED.test(stderr)) return 'rejected';
  // The server's own hooks speak on lines that start with "remote:".
  const words = stderr.replace(/^remote:.*\n?/gm, '');
  if (words.includes('--recurse-submodules=on-demand')) return 'rejected';
  if (LOGIN.test(words)) return 'login';
  // If stderr starts with "Could not read", the connection ended and ssh gave no reason.
  return DROPPED.test(words) || stderr.startsWith('fatal: Could not read from remote')
    ? 'dropped'
    : 'other';
}

/** A call to a remote has failed, or would. `reason` is for a caller with its own way to say so. */
export class RemoteError extends SuperRepoError {
  constructor(
    what: string,
    readonly reason: string,
    details: { code: ErrorCode; hint: string },
  ) {
    super(`${what}: ${reason}`, details);
  }
}

/** An error's message, without the "push failed:" that a `RemoteError` starts with. */
export function reasonOf(error: SuperRepoError): string {
  return error instanceof RemoteError ? error.reason : error.message;
}

/** Builds the error for a call that has failed. `action` is what we were doing, such as "fetch". */
export function remoteError(
  action: string,
  result: RemoteResult,
  hint = 'Check the URL and the network.',
): SuperRepoError {
  if (result.wasInterrupted) return interruptedError();
  const login = result.hadTerminal
    ? 'Check your key or password.'
    : 'Nothing can ask for a login here: use a credential helper or an ssh agent.';
  const hookSpoke = result.hooks !== 'none ran' || result.fault === 'rejected';
  return new RemoteError(`${action} failed`, hookSpoke ? allWords(result) : lastWords(result), {
    code: codeOfFailure(result),
    hint: result.fault === 'login' ? login : hint,
  });
}

function codeOfFailure({ fault, hooks }: RemoteResult): ErrorCode {
  if (fault === 'login') return 'LOGIN_FAILED';
  return fault === 'rejected' || hooks === 'failed' ? 'PUSH_REJECTED' : 'REMOTE_FAILED';
}

/** A remote's refs, by full name. For a tag, `NAME^{}` gives the commit that it points to. */
export type RemoteRefs = Map<string, string>;

export function parseRefs({ stdout }: Captured): RemoteRefs {
  return new Map(
    [...stdout.matchAll(/^([\da-f]+)\t(.*)$/gm)].map(([, id = '', ref = '']) => [ref, id]),
  );
}

/** The remote's default branch, from the output of `git ls-remote --symref REMOTE HEAD`. */
export function parseDefaultBranch({ stdout }: Captured): string | undefined {
  return /^ref: refs\/heads\/(.*)\tHEAD$/m.exec(stdout)?.[1];
}
