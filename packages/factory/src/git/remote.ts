import { redact } from '@super-repo/core/errors';
import {
  callRemote,
  type Git,
  type GitOptions,
  type PushTarget,
  parseDefaultBranch,
  parseRefs,
  type RemoteRefs,
  type RemoteResult,
  remoteError,
  sourceOf,
} from '@super-repo/git';
import { RunFault } from '../run-fault';

/** One remote of a repo, by its name or URL. If it cannot be reached, the run ends. */
export class Remote {
  constructor(
    private readonly git: Git,
    private readonly name: string,
    private readonly options: GitOptions = {},
  ) {}

  /** The remote that a push goes to, which may not be the one that is fetched under its name. */
  static of(git: Git, target: PushTarget, options: GitOptions): Remote {
    return new Remote(git, sourceOf(target).remote, options);
  }

  async list(...refs: string[]): Promise<RemoteRefs> {
    return parseRefs(await this.call('ls-remote', '--', this.name, ...refs));
  }

  async hasBranch(branch: string): Promise<boolean> {
    const ref = `refs/heads/${branch}`;
    return (await this.list(ref)).has(ref);
  }

  async defaultBranch(): Promise<string | undefined> {
    return parseDefaultBranch(await this.call('ls-remote', '--symref', '--', this.name, 'HEAD'));
  }

  /** Fetches a ref, into `tracking` if that is given. Gives its commit, if the remote has it. */
  async fetch(ref: string, tracking?: string): Promise<string | undefined> {
    const tip = (await this.list(ref)).get(ref);
    if (!tip || (await this.git.resolve(tracking ?? tip)) === tip) return tip;
    // The reflog is the only record of the commits that a force-push has removed.
    await this.call(
      ...['-c', 'core.logAllRefUpdates=true', 'fetch', '--no-tags', '--no-prune', '--no-auto-gc'],
      ...['--no-recurse-submodules', '--no-write-fetch-head', '--refmap=', '--', this.name],
      tracking ? `+${ref}:${tracking}` : ref,
    );
    return tip;
  }

  private async call(...args: string[]): Promise<RemoteResult> {
    const result = await callRemote({ git: this.git, args }, this.options);
    if (result.code === 0) return result;
    const { message, code, hint } = remoteError(`Reaching ${redact(this.name)}`, result);
    throw new RunFault(message, { code, hint });
  }
}
