import { setTimeout as sleep } from 'node:timers/promises';
import { interruptedError } from '@super-repo/core/errors';
import { addLocalBins, shellInvocation } from '@super-repo/core/process';
import type { Project } from '@super-repo/core/projects';
import { runChecked, type ToolCall } from '@super-repo/core/tools';
import { type GitOptions, gitEnvironment } from '@super-repo/git';
import type { Job } from './job';
import type { Journal, Progress } from './journal';
import type { Host, ReleaseRow } from './types';

/** One repo's job while it is being done: what its steps share, and how they start programs. */
export class Run {
  constructor(
    readonly host: Host,
    readonly journal: Journal,
    readonly progress: Progress,
    readonly job: Job,
    readonly row: ReleaseRow,
    /** How long to wait for a registry. */
    readonly waitSeconds: number,
  ) {}

  step(doing: string): void {
    if (this.host.signal?.aborted) throw interruptedError();
    this.host.step(this.row.name, doing);
  }

  record(change: Partial<Progress>): void {
    this.journal.update(this.progress, change);
  }

  /**
   * Runs a program, whose output is shown only if it fails. With `terminal`, it gets the screen.
   */
  call(call: ToolCall, terminal = false): Promise<string> {
    this.step(call.text);
    return runChecked(
      { ...call, env: { ...this.job.survey.member.env, ...call.env } },
      {
        env: gitEnvironment(),
        signal: this.host.signal,
        onStart: this.journal.noteChild,
        terminal,
        showsOutput: terminal,
      },
    );
  }

  /** Starts a step in which a hook, a signature or a login may ask on the terminal. */
  attended<Value>(doing: string, run: (options: GitOptions) => Promise<Value>): Promise<Value> {
    this.step(doing);
    return this.host.withTerminal(`${this.row.name}: ${doing}`, (terminal) =>
      run({ terminal, onStart: this.journal.noteChild }),
    );
  }

  async prepare(command: string, cwd: string): Promise<void> {
    const env = {
      ...addLocalBins({ PATH: process.env.PATH }, [cwd]),
      CZAR_VERSION: this.row.version ?? '',
    };
    await this.call({ text: command, argv: shellInvocation(command), cwd, env });
  }

  async build(project: Project): Promise<void> {
    for (const call of await this.job.survey.buildOf(project)) await this.call(call);
  }

  async unlink(): Promise<void> {
    const { unlink } = this.job.survey.member;
    if (!unlink) return;
    this.step('undoing its links');
    this.record({ isUnlinked: true });
    await unlink();
  }

  /** Asks until the answer is yes. Returns false if the time runs out. */
  async waitFor(
    what: string,
    isThere: () => Promise<boolean>,
    seconds = this.waitSeconds,
  ): Promise<boolean> {
    const deadline = Date.now() + seconds * 1000;
    for (let pause = 500; ; pause = Math.min(pause * 2, 10_000)) {
      this.step(`waiting for ${what}`);
      if (await isThere()) return true;
      if (Date.now() >= deadline) return false;
      if (pause === 2000)
        this.host.note(`Waiting up to ${seconds} s until ${what} can be installed.`);
      await sleep(Math.min(pause, deadline - Date.now()), undefined, {
        signal: this.host.signal,
      }).catch(() => {});
    }
  }
}
