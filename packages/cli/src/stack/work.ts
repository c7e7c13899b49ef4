import {
  type ErrorCode,
  type Fault,
  faultOf,
  interruptedError,
  isSystemError,
  redact,
  SuperRepoError,
} from '@super-repo/core/errors';
import { asText } from '@super-repo/core/files';
import type { Captured } from '@super-repo/core/process';
import { mapLimited, Slots } from '@super-repo/core/scheduler';
import { flushOutput, plainText } from '@super-repo/core/terminal';
import {
  allWords,
  type GateRules,
  Git,
  type Pusher,
  type RemoteResult,
  type Settings,
  type Shells,
  withShells,
} from '@super-repo/git';
import { refuseMovedOrigin } from './checkout';
import { type Call, Network } from './network/network';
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
  /** Let everything through the gate. */
  allowSensitive?: boolean | undefined;
  onEvent?: ((event: WorkEvent) => void) | undefined;
}

export interface RepoResult<State extends string> {
  name: string;
  status: State | 'failed';
  /** The kind of failure, if it failed. */
  code?: ErrorCode | undefined;
  /** What happened in the repo, or why it was skipped or failed. */
  detail?: string | undefined;
  /** What the user can do about it. */
  hint?: string | undefined;
}

type FailedRepo = { name: string; status: 'failed' } & Fault;

export type Outcome<Result> = Omit<Result, 'name'>;

type Ended<Result> = ({ name: string } & Result) | FailedRepo;

/** More than a host has sessions for, so that a repo is ready whenever a session comes free. */
const REPOS_AT_ONCE = 32;
/** For git calls that only read a checkout. */
export const READS_AT_ONCE = 8;
export const FORCE_COMMAND = 'super push --force-with-lease';

/** Calls `run` with a new `Work`, and closes its connections afterwards. */
export async function withWork<Value>(
  stack: Stack,
  options: WorkOptions,
  run: (work: Work) => Promise<Value>,
): Promise<Value> {
  const network = new Network({ ...options, sharesSsh: stack.config.ssh?.share ?? true });
  return withShells(stack.repos.length, (shells) =>
    run(new Work(options, shells, network)),
  ).finally(() => network.close());
}

/**
 * Coordinates one command's work across repos. The repos take turns at the terminal, and share a
 * limited number of connections to each host.
 */
export class Work {
  private readonly turns = new Map<string, Slots>();
  private readonly terminal = new Slots(1);

  /**
   * Shells and shared ssh connections must be closed, so only a caller that does so passes them.
   */
  constructor(
    readonly options: WorkOptions,
    private readonly shells?: Shells,
    private readonly network = new Network({ ...options, sharesSsh: false }),
  ) {}

  git(repo: Pick<Repo, 'path'>): Git {
    return Git.at(repo.path, this.options.signal, this.shells);
  }

  step({ name }: Pick<Repo, 'name'>, doing: string): void {
    this.options.onEvent?.({ type: 'step', name, doing });
  }

  note(text: string): void {
    this.options.onEvent?.({ type: 'note', text });
  }

  /** Shows a hook that failed after git's work was done, such as post-merge. git exits 0 then. */
  noteFailedHook({ name }: Pick<Repo, 'name'>, result: Captured): void {
    this.note(`${name}: git has finished, but a hook failed: ${plainText(allWords(result))}`);
  }

  /**
   * Calls `work` for each repo. A failure becomes that repo's result and does not stop the others.
   */
  each<Item extends { name: string }, Result>(
    repos: readonly Item[],
    work: (repo: Item) => Promise<Result>,
    { evenIfInterrupted = false } = {},
  ): Promise<Ended<Result>[]> {
    const { jobs, onEvent } = this.options;
    onEvent?.({ type: 'start', total: repos.length });
    return mapLimited(repos, jobs ?? REPOS_AT_ONCE, (repo) =>
      this.attempt(repo, work, evenIfInterrupted),
    );
  }

  /**
   * Like `each`, but a repo starts only when those that it waits for have ended, however they did.
   * `waitsFor` has no circle, and may lead through repos that are not in the list.
   */
  inOrder<Item extends { name: string }, Result>(
    repos: readonly Item[],
    waitsFor: ReadonlyMap<string, readonly string[]>,
    work: (repo: Item) => Promise<Result>,
  ): Promise<Ended<Result>[]> {
    const slots = new Slots(this.options.jobs ?? REPOS_AT_ONCE);
    const byName = new Map(repos.map((repo) => [repo.name, repo]));
    const started = new Map<string, Promise<Ended<Result>[]>>();
    const start = async (name: string): Promise<Ended<Result>[]> => {
      // Wait a turn first, so that a long chain does not fill the call stack.
      await undefined;
      await Promise.all(waitsFor.get(name)?.map(ending) ?? []);
      const repo = byName.get(name);
      return repo ? [await slots.use(() => this.attempt(repo, work))] : [];
    };
    const ending = (name: string): Promise<Ended<Result>[]> => {
      const result = started.get(name) ?? start(name);
      started.set(name, result);
      return result;
    };
    this.options.onEvent?.({ type: 'start', total: repos.length });
    return Promise.all(repos.map(({ name }) => ending(name))).then((results) => results.flat());
  }

  private async attempt<Item extends { name: string }, Result>(
    repo: Item,
    work: (repo: Item) => Promise<Result>,
    evenIfInterrupted = false,
  ): Promise<Ended<Result>> {
    const { signal, onEvent } = this.options;
    try {
      if (signal?.aborted && !evenIfInterrupted) throw interruptedError();
      return { name: repo.name, ...(await work(repo)) };
    } catch (error) {
      return failure(repo.name, error);
    } finally {
      onEvent?.({ type: 'done', name: repo.name });
    }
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

  /** Makes a git call that connects to a remote, with retries and with the terminal for a login. */
  reach(repo: Pick<Repo, 'name'>, call: Call): Promise<RemoteResult> {
    return this.network.reach(call, {
      onRetry: (attempt) => this.step(repo, `connection dropped, attempt ${attempt}`),
      withTerminal: (run) => this.withTerminal(repo, true, run),
    });
  }

  /** Nothing is sent through it if the repo's remote is not the config's `url`. */
  pusher(repo: Repo, settings: Settings): Pusher {
    return {
      git: this.git(repo),
      settings,
      rules: this.gateRules(repo),
      reach: async (call) => {
        refuseMovedOrigin(repo, settings);
        return this.reach(repo, call);
      },
      pullCommand: 'super pull --rebase',
      forceCommand: () => FORCE_COMMAND,
    };
  }

  gateRules({ path, branch, allowSensitive: listed = [] }: Repo): GateRules {
    return {
      allowSensitive: this.options.allowSensitive,
      base: branch,
      passedOver: async () => [
        ...listed,
        ...(await (await import('@super-repo/czar/cli')).loadPassedOver(path)),
      ],
    };
  }
}

export function failure(name: string, error: unknown): FailedRepo {
  return { name, status: 'failed', ...repoFault(error) };
}

/** What went wrong in one repo. A bug of ours is thrown on, since it is no fault of that repo. */
export function repoFault(error: unknown): Fault {
  if (!(error instanceof SuperRepoError) && !isSystemError(error)) throw error;
  return { ...faultOf(error), detail: redact(asText(error.message)) };
}
