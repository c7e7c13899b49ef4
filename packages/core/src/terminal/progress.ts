import { errStyle, isTerminal, terminalWidth } from './color';
import { plainText } from './format';
import { enqueue, printNote } from './output';
import { truncate } from './table';

const FRAMES = '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏';

/** A status line with a spinner. It is drawn only if stderr is a terminal. */
export class Progress {
  private readonly active = new Map<string, string>();
  private readonly timer: NodeJS.Timeout | undefined;
  private done = 0;
  private frame = 0;
  private shown = false;
  private paused = false;

  constructor(private readonly total?: number) {
    if (isTerminal(2) && process.env.TERM !== 'dumb')
      this.timer = setInterval(() => this.draw(), 80).unref();
  }

  update(name: string, doing: string): void {
    this.active.set(name, doing);
  }

  finish(name: string): void {
    this.active.delete(name);
    this.done++;
  }

  /** Prints a permanent line above the status line. */
  note(line: string): void {
    this.clear();
    printNote(line);
  }

  /** Hides the status line while another program uses the terminal. Pass false to show it again. */
  pause(paused: boolean): void {
    this.paused = paused;
    this.clear();
  }

  stop(): void {
    clearInterval(this.timer);
    this.clear();
  }

  private draw(): void {
    if (this.paused) return;
    const doing = [...this.active].slice(0, 12).map(([name, what]) => `${name}: ${what}`);
    const text = `${this.total === undefined ? '' : `${this.done}/${this.total}  `}${doing.join(', ')}`;
    const line = truncate(plainText(text).replace(/\s/g, ' '), terminalWidth(2) - 3);
    void enqueue(2, [
      Buffer.from(`\r${errStyle.cyan(FRAMES[this.frame++ % FRAMES.length])} ${line}\x1b[K`),
    ]);
    this.shown = true;
  }

  private clear(): void {
    if (this.shown) void enqueue(2, [Buffer.from('\r\x1b[K')]);
    this.shown = false;
  }
}
