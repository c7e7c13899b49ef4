import { Slots } from '@super-repo/core/scheduler';
import {
  callRemote,
  type GitOptions,
  hostOf,
  NO_DIALOGS,
  type RemoteCall,
  type RemoteResult,
} from '@super-repo/git';
import type { Sharing } from './sharing';

export interface Call extends RemoteCall {
  /** Called before each attempt, to clear away what the last one left. */
  prepare?: () => void;
}

interface Caller {
  onRetry(attempt: number): void;
  withTerminal(run: (terminal: boolean) => Promise<RemoteResult>): Promise<RemoteResult>;
}

interface NetworkOptions {
  jobs?: number | undefined;
  interactive?: boolean | undefined;
  sharesSsh: boolean;
}

const CONNECTIONS_PER_HOST = 8;
const ATTEMPTS = 6;

/** Makes one command's calls to remotes, within a limit on the connections to each host. */
export class Network {
  private readonly hosts = new Map<string, Slots>();
  private sharing: Promise<Sharing> | undefined;

  constructor(private readonly options: NetworkOptions) {}

  /**
   * Makes the call, over a shared ssh connection where it can. If the connection drops, retries
   * with fewer connections at once.
   */
  async reach(call: Call, caller: Caller): Promise<RemoteResult> {
    const host = hostOf(call.url) ?? '';
    if (host && call.settings && this.options.sharesSsh && process.platform !== 'win32') {
      this.sharing ??= import('./sharing').then(({ Sharing }) => new Sharing());
      const shared = await (await this.sharing).attempt(
        call,
        call.settings,
        async (env, onLogin) => {
          const result = await this.quietly(call, env);
          if (!this.mayLogIn(call, result)) return result;
          onLogin();
          return caller.withTerminal((terminal) => attempt(call, { terminal, env }));
        },
      );
      if (shared) return shared;
    }
    const slots = this.hosts.get(host) ?? new Slots(this.options.jobs ?? CONNECTIONS_PER_HOST);
    this.hosts.set(host, slots);
    for (let tries = 1, next = call; ; tries++) {
      const result = await slots.use(() => this.quietly(next));
      if (this.mayLogIn(next, result))
        return caller.withTerminal((terminal) => attempt(next, { terminal }));
      const retry = tries < ATTEMPTS && retryOf(next, result);
      if (!retry) return result;
      next = retry;
      slots.shrink();
      caller.onRetry(tries + 1);
      await new Promise((resolve) => setTimeout(resolve, 50 * 2 ** tries * (0.5 + Math.random())));
    }
  }

  async close(): Promise<void> {
    await (await this.sharing)?.close();
  }

  /** Makes the call without letting git ask the user anything. */
  private quietly(call: Call, env?: NodeJS.ProcessEnv): Promise<RemoteResult> {
    return attempt(call, { env: { ...(this.options.interactive && NO_DIALOGS), ...env } });
  }

  private mayLogIn(call: Call, { fault }: RemoteResult): boolean {
    return fault === 'login' && this.options.interactive === true && !call.withoutLogin;
  }
}

function attempt(call: Call, options: GitOptions): Promise<RemoteResult> {
  call.prepare?.();
  return callRemote(call, options);
}

/** Gives the call to make next, or undefined if another attempt would not help. */
function retryOf(call: Call, result: RemoteResult): Call | undefined {
  if (result.fault === 'dropped') return call;
  // git connects before it runs the pre-push hook, and a server may hang up on a slow one. If the
  // hook passed and the server never answered, push again without running the hook a second time.
  const [command, ...rest] = call.args;
  const isCutOff =
    result.fault === 'other' && result.hooks === 'passed' && !/^.\t.*:.*\t/m.test(result.porcelain);
  if (command !== 'push' || !isCutOff || rest.includes('--no-verify')) return undefined;
  return { ...call, args: [command, '--no-verify', ...rest] };
}
