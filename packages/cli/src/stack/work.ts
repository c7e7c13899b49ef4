import { join } from 'node:path';
import { SuperRepoError } from '@super-repo/core/errors';
import { displayPath, ensureStateFolder } from '@super-repo/core/files';
import { Git, hostOf, redact, remoteFaultOf } from '@super-repo/core/git';
import { tryLock } from '@super-repo/core/lock';
import type { Captured } from '@super-repo/core/process';
import { mapLimited, Slots } from '@super-repo/core/scheduler';
import { flushOutput } from '@super-repo/core/terminal';
import type { Choice } from './select';
import type { Repo, Stack } from './stack';

export type WorkEvent =
  | { type: 'start'; total: number }
  | { type: 'step'; name: string; doing: string }
  | { type: 'done'; name: string }
  /** Sent when git takes over the terminal (`held` is true), and again when git is done with it. */
  | { type: 'terminal'; name: string; held: boolean }
  | { type: 'note'; text: string };

export interface WorkOptions extends Choice {
  jobs?: number | undefined;
  signal?: AbortSignal | undefined;
  /** Let git ask for a login or a signature on the terminal, one repo at a time. */
  interactive?: boolean | undefined;
  onEvent?: ((event: WorkEvent) => void) | undefined;
}

export interface RepoResult<State extends string> {
  name: string;
  status: State | 'failed';
  /** What happened in the repo, or why it was skipped or failed. */
  detail?: string | undefined;
  /** What the user can do about it. */
  hint?: string | undefined;
}

export type Outcome<Result> = Omit<Result, 'name'>;

const CONNECTIONS_PER_HOST = 8;
const ATTEMPTS = 6;
const NO_DIALOGS = { GIT_ASKPASS: '', SSH_ASKPASS_REQUIRE: 'never', GCM_INTERACTIVE: 'never' };

/**
 * Coordinates one command's work across repos. The repos take turns at the terminal, and share a
 * limited number of connections to each host.
 */
export class Work {
  private readonly hosts = new Map<string, Slots>();
  private readonly turns = new Map<string, Slots>();
  private readonly terminal = new Slots(1);

  constructor(readonly options: WorkOptions) {}

  git(repo: Pick<Repo, 'path'>): Git {
    return Git.at(repo.path, this.options.signal);
  }

  step({ name }: Pick<Repo, 'name'>, doing: string): void {
    this.options.onEvent?.({ type: 'step', name, doing });
  }

  note(text: string): void {
    this.options.onEvent?.({ type: 'note', text });
  }

  /**
   * Calls `work` for each repo. A failure becomes that repo's result and does not stop the others.
   */
  each<Item extends { name: string }, Result>(
    repos: readonly Item[],
    work: (repo: Item) => Promise<Result>,
    { evenIfInterrupted = false } = {},
  ): Promise<(({ name: string } & Result) | RepoResult<never>)[]> {
    const { jobs, signal, onEvent } = this.options;
    onEvent?.({ type: 'start', total: repos.length });
    // Start more repos than a host has connections, so one is ready when a connection comes free.
    return mapLimited(repos, jobs ?? 2 * CONNECTIONS_PER_HOST, async (repo) => {
      try {
        if (signal?.aborted && !evenIfInterrupted) throw new SuperRepoError('interrupted');
        return { name: repo.name, ...(await work(repo)) };
      } catch (error) {
        return failure(repo.name, error);
      } finally {
        onEvent?.({ type: 'done', name: repo.name });
      }
    });
  }

  /** Calls `run` when no other call with that key is under way. */
  inTurn<Value>(key: string, run: () => Promise<Value>): Promise<Value> {
    const slots = this.turns.get(key) ?? new Slots(1);
    this.turns.set(key, slots);
    return slots.use(run);
  }

  /**
   * Calls `run`. If `wants` is true, such calls go one at a time, and each gets the terminal when
   * the command is interactive.
   */
  withTerminal<Value>(
    { name }: Pick<Repo, 'name'>,
    wants: boolean,
    run: (terminal: boolean) => Promise<Value>,
  ): Promise<Value> {
    const { interactive, onEvent } = this.options;
    if (!wants) return run(false);
    return this.terminal.use(async () => {
      if (!interactive) return run(false);
      onEvent?.({ type: 'terminal', name, held: true });
      await flushOutput();
      return run(true).finally(() => onEvent?.({ type: 'terminal', name, held: false }));
    });
  }

  /**
   * Makes a git call that connects to `url`, at first without letting git prompt. If the connection
   * drops, retries with fewer connections at once. If git needs a login and the command is
   * interactive, retries once on the terminal.
   */
  async reach(
    repo: Pick<Repo, 'name'>,
    url: string,
    call: (options: { terminal?: boolean; env?: NodeJS.ProcessEnv }) => Promise<Captured>,
  ): Promise<Captured> {
    const { jobs, interactive, signal } = this.options;
    const host = hostOf(url) ?? '';
    const slots = this.hosts.get(host) ?? new Slots(jobs ?? CONNECTIONS_PER_HOST);
    this.hosts.set(host, slots);
    for (let attempt = 1; ; attempt++) {
      const result = await slots.use(() => call(interactive ? { env: NO_DIALOGS } : {}));
      const fault = result.code === 0 || signal?.aborted ? undefined : remoteFaultOf(result);
      if (fault === 'login' && interactive)
        return this.withTerminal(repo, true, (terminal) => call({ terminal }));
      if (fault !== 'dropped' || attempt === ATTEMPTS) return result;
      slots.shrink();
      this.step(repo, `connection dropped, attempt ${attempt + 1}`);
      await new Promise((resolve) =>
        setTimeout(resolve, 50 * 2 ** attempt * (0.5 + Math.random())),
      );
    }
  }

  /** Builds the error to throw when a `reach` call has failed. */
  remoteError(
    action: string,
    result: Captured,
    reason: string,
    hint = 'Check the URL and the network.',
  ): SuperRepoError {
    if (this.options.signal?.aborted) return new SuperRepoError('interrupted');
    const login = this.options.interactive
      ? 'Check your key or password.'
      : 'Nothing can ask for a login here: use a credential helper or an ssh agent.';
    return new SuperRepoError(`${action} failed: ${reason}`, {
      hint: remoteFaultOf(result) === 'login' ? login : hint,
    });
  }
}

export function failure(name: string, error: unknown): RepoResult<never> {
  if (!(error instanceof SuperRepoError) && !(error instanceof Error && 'syscall' in error))
    throw error;
  return {
    name,
    status: 'failed',
    detail: redact(error.message),
    hint: 'hint' in error ? error.hint : undefined,
  };
}

/** Calls `change` while holding the stack's lock. Throws if another command holds the lock. */
export async function exclusively<Value>(
  stack: Stack,
  purpose: string,
  change: () => Promise<Value>,
): Promise<Value> {
  const path = join(ensureStateFolder(stack.stateDir), 'stack.lock');
  const lock = tryLock(path, purpose);
  if ('owner' in lock) {
    const { owner } = lock;
    throw new SuperRepoError(
      `"${owner.purpose}" is changing this stack (pid ${owner.pid} on ${owner.host}).`,
      {
        hint: `Wait for it to end. If that machine is gone, delete ${displayPath(path)}.`,
      },
    );
  }
  return change().finally(lock.release);
}
