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
  /** git is given the terminal, or has given it back. */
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
  /** What happened, or why not. */
  detail?: string | undefined;
  /** What to do about it. */
  hint?: string | undefined;
}

export type Outcome<Result> = Omit<Result, 'name'>;

const CONNECTIONS_PER_HOST = 8;
const ATTEMPTS = 6;
const NO_DIALOGS = { GIT_ASKPASS: '', SSH_ASKPASS_REQUIRE: 'never', GCM_INTERACTIVE: 'never' };

/** One command's work across repos: its share of the terminal, and of each host. */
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

  /** Works on each repo. One's failure is its result, and stops no other. */
  each<Item extends { name: string }, Result>(
    repos: readonly Item[],
    work: (repo: Item) => Promise<Result>,
    { evenIfInterrupted = false } = {},
  ): Promise<(({ name: string } & Result) | RepoResult<never>)[]> {
    const { jobs, signal, onEvent } = this.options;
    onEvent?.({ type: 'start', total: repos.length });
    // More than a host's share, so that the next repos are ready when a connection comes free.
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

  /** Calls `run`, with the terminal to itself if it `wants` it and there is one. */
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
   * Makes a git call that reaches `url`. It first runs where it cannot prompt. A dropped connection
   * is tried again, with fewer at once; a login is asked for on the terminal, once.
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

  /** The error for a failed `reach`. */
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

/** Runs a command that changes repos, so that no other such command runs on the stack meanwhile. */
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
