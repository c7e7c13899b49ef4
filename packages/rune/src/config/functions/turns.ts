import { isDirectory } from '@super-repo/core/files';
import type { Owner } from '@super-repo/core/scheduler';
import { errStyle, isCommandRunning, printNote } from '@super-repo/core/terminal';
import { lendVariables } from '../variables';

// A function step uses relative paths as a command would, but the process has only one current
// folder, and one `process.env`. So in a workspace, the functions of different packages take turns.

/** How long a function waits before the user is told why. */
const PATIENCE_MS = 3000;

let current: { owner: Owner; holders: number; start: string; giveBack(): void } | undefined;
const waiting = new Set<() => void>();

/** One function's hold on the current folder. Without an owner it does nothing. */
export class Turn {
  private isHeld = false;

  constructor(
    private readonly owner: Owner | undefined,
    private readonly signal: AbortSignal,
  ) {}

  async take(): Promise<void> {
    const { owner, signal } = this;
    if (!owner) return;
    const timer = setTimeout(() => explainWait(owner), PATIENCE_MS).unref();
    while (current && current.owner !== owner && !signal.aborted) await this.nextRelease();
    clearTimeout(timer);
    if (current && current.owner !== owner) signal.throwIfAborted();
    if (this.isHeld) return;
    if (!current) {
      current = { owner, holders: 0, start: process.cwd(), giveBack: lendVariables(owner) };
      process.chdir(isDirectory(owner.folder) ? owner.folder : owner.root);
    }
    current.holders++;
    this.isHeld = true;
  }

  release(): void {
    if (!this.isHeld || !current) return;
    this.isHeld = false;
    // A function may have moved, and the later steps of its package then stay there.
    current.owner.folder = process.cwd();
    if (--current.holders > 0) return;
    current.giveBack();
    process.chdir(current.start);
    current = undefined;
    for (const wake of [...waiting]) wake();
  }

  private nextRelease(): Promise<void> {
    return new Promise((resolve) => {
      const wake = (): void => {
        waiting.delete(wake);
        this.signal.removeEventListener('abort', wake);
        resolve();
      };
      waiting.add(wake);
      this.signal.addEventListener('abort', wake);
    });
  }
}

function explainWait({ label }: Owner): void {
  if (isCommandRunning())
    printNote(
      errStyle.dim(
        `a function of ${label} is waiting for one of ${current?.owner.label}: they take turns, as each needs its own folder`,
      ),
    );
}
