import type { ChildProcess, SpawnOptions, StdioOptions } from 'node:child_process';
import { dialectOf } from './shell';
import { exitCodeOfSignal, hasTerminal, type Interrupt } from './signals';

import { type Member, ProcessTree } from './tree';

/** How long a process has between SIGTERM and SIGKILL. */
export const GRACE_MS = 5000;
/** How long we wait after SIGKILL. A survivor is another user's, or is stuck in the kernel. */
export const KILL_WAIT_MS = 2000;

export type Spawn = (file: string, args: readonly string[], options: SpawnOptions) => ChildProcess;

export interface JobOptions {
  cwd: string;
  env: NodeJS.ProcessEnv;
  stdio: StdioOptions;
  /** Stay in our process group, if there is a terminal, so that prompts and Ctrl-Z work. */
  foreground: boolean;
  /** What starts the process. Default: Node's own `spawn`. */
  spawn?: Spawn | undefined;
}

export interface Exit {
  /** 128 + n after signal n, as in a shell. */
  code: number;
  signal?: NodeJS.Signals;
  /** Why the program could not be started. */
  error?: Error;
}

/** Loads `node:child_process` only when needed: it takes 6 ms, and many commands never use it. */
const childProcess = (): typeof import('node:child_process') =>
  process.getBuiltinModule('node:child_process');

const running = new Set<Job>();
// Runs when we exit. After a crash, commands in their own process groups would otherwise run on.
const stopAll = (): void => {
  for (const job of running) job.signal('SIGTERM', false);
};

// Ctrl-Z does not reach commands in their own process groups, so we suspend them and then
// ourselves. `process.kill` returns when the user resumes us.
const suspendAll = (): void => {
  const apart = [...running].filter((job) => !job.sharesTerminal);
  for (const job of apart) job.signal('SIGSTOP', false);
  process.off('SIGTSTP', suspendAll);
  process.kill(process.pid, 'SIGTSTP');
  process.on('SIGTSTP', suspendAll);
  for (const job of apart) job.signal('SIGCONT', false);
};
let suspends = false;

/** A child process, with everything that it starts. */
export class Job {
  readonly child: ChildProcess | undefined;
  readonly exited: Promise<Exit>;
  readonly sharesTerminal: boolean;
  alive = true;
  private readonly tree: ProcessTree | undefined;
  private killAt = Infinity;

  constructor(
    [file = '', ...args]: readonly string[],
    { foreground, spawn = childProcess().spawn, ...options }: JobOptions,
  ) {
    const windows = process.platform === 'win32';
    this.sharesTerminal = windows || (foreground && hasTerminal());
    let settle: (exit: Exit) => void = () => {};
    this.exited = new Promise((resolve) => {
      settle = (exit) => {
        this.alive = false;
        running.delete(this);
        if (running.size === 0) process.off('exit', stopAll);
        resolve(exit);
      };
    });
    try {
      const windowsVerbatimArguments = windows && dialectOf(file) === 'cmd';
      this.child = spawn(file, args, {
        ...options,
        detached: !this.sharesTerminal,
        windowsVerbatimArguments,
      });
    } catch (error) {
      settle({ code: 126, error: error as Error });
      return;
    }
    if (running.size === 0) process.on('exit', stopAll);
    running.add(this);
    if (!suspends && !this.sharesTerminal && hasTerminal()) {
      suspends = true;
      process.on('SIGTSTP', suspendAll);
    }
    if (this.child.pid && !windows)
      this.tree = new ProcessTree(this.child.pid, !this.sharesTerminal);
    this.child.on('error', (error) => settle({ code: 127, error }));
    this.child.on('exit', (code, signal) => {
      settle(signal ? { code: exitCodeOfSignal(signal), signal } : { code: code ?? 1 });
    });
  }

  /** Signals the job's processes and waits for them to end. After `graceMs`, it sends SIGKILL. */
  async stop(
    interrupt: Interrupt = { signal: 'SIGTERM', fromTerminal: false },
    graceMs = GRACE_MS,
  ): Promise<void> {
    this.killAt = Math.min(this.killAt, Date.now() + graceMs);
    this.signal(interrupt.signal, interrupt.fromTerminal);
    const nudged = new Map<number, number>();
    for (let pause = 5; ; pause = Math.min(pause * 2, 50)) {
      if (Date.now() >= this.killAt) this.signal('SIGKILL', false);
      const left = this.members().filter(
        (member) => this.alive || this.awaits(member, interrupt.signal, nudged),
      );
      if ((!this.alive && left.length === 0) || Date.now() > this.killAt + KILL_WAIT_MS) return;
      await new Promise((resolve) => setTimeout(resolve, pause));
    }
  }

  /**
   * Whether to keep waiting for a leftover process. A shell starts `server &` with SIGINT ignored,
   * so a process that ignores the signal is sent SIGTERM, then SIGKILL. One that ignores SIGHUP is
   * left running.
   */
  private awaits(member: Member, signal: NodeJS.Signals, nudged: Map<number, number>): boolean {
    const ignores = ((member.ignored ?? 0) >> (exitCodeOfSignal(signal) - 129)) & 1;
    if (!ignores || member.delegated) return true;
    if (signal === 'SIGHUP') return false;
    const since = nudged.get(member.pid);
    if (since === undefined) nudged.set(member.pid, Date.now());
    if (since === undefined) sendSignal(member.pid, 'SIGTERM');
    else if (Date.now() - since > GRACE_MS) sendSignal(member.pid, 'SIGKILL');
    return true;
  }

  kill(): void {
    this.killAt = Math.min(this.killAt, Date.now());
    this.signal('SIGKILL', false);
  }

  /** Sends `signal` so that each of the job's processes receives it exactly once. */
  signal(signal: NodeJS.Signals, fromTerminal: boolean): void {
    const pid = this.child?.pid;
    if (!pid) return;
    if (!this.tree) {
      if (!this.alive || fromTerminal) return;
      const { status } = childProcess().spawnSync('taskkill', ['/pid', String(pid), '/t', '/f'], {
        stdio: 'ignore',
      });
      // Without taskkill we can end only the command itself, and not what it has started.
      if (status !== 0) this.child?.kill('SIGKILL');
      return;
    }
    const members = this.members();
    if (this.sharesTerminal && fromTerminal) return;
    const wholeGroup =
      !this.sharesTerminal && (this.alive || members.some(({ group }) => group === pid));
    if (wholeGroup) sendSignal(-pid, signal);
    else if (this.alive && members.length === 0) sendSignal(pid, signal);
    for (const member of members) {
      if (wholeGroup && member.group === pid) continue;
      if (!member.delegated || /KILL|STOP|CONT/.test(signal)) sendSignal(member.pid, signal);
    }
  }

  /** Whether a command that has ended may have left processes behind. */
  mayHaveLeftovers(): boolean {
    const pid = this.child?.pid;
    return pid !== undefined && (this.sharesTerminal || sendSignal(-pid, 0));
  }

  private members(): Member[] {
    return this.tree?.members(this.alive) ?? [];
  }
}

/** Returns false if the process has ended, or belongs to another user. */
export function sendSignal(pid: number, signal: NodeJS.Signals | 0): boolean {
  try {
    return process.kill(pid, signal);
  } catch {
    return false;
  }
}
