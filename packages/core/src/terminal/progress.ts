import { errStyle, isTerminal, terminalWidth } from './color';
import { plainText } from './format';
import { clearStatusLine, drawStatusLine, printNote } from './output';
import { truncate } from './table';

const FRAMES = '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏';

/** A status line with a spinner. It is drawn only if stderr is a terminal. */
export class Progress {
  private readonly active = new Map<string, string>();
  private readonly timer: NodeJS.Timeout | undefined;
  private done = 0;
  private frame = 0;
  private paused = false;
  private describe = (): string | undefined => {
    const doing = [...this.active].slice(0, 12).map(([name, what]) => `${name}: ${what}`);
    return `${this.total === undefined ? '' : `${this.done}/${this.total}  `}${doing.join(', ')}`;
  };

  constructor(private readonly total?: number) {
    if (isTerminal(2) && process.env.TERM !== 'dumb')
      this.timer = setInterval(() => this.draw(), 80).unref();
  }

  /** Replaces the usual text. While `describe` returns undefined, no line is drawn. */
  describeWith(describe: () => string | undefined): void {
    this.describe = describe;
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

  /** Removes the status line until it is next drawn. */
  clear(): void {
    clearStatusLine();
  }

  private draw(): void {
    const text = this.paused ? undefined : this.describe();
    if (text === undefined) return;
    const line = truncate(plainText(text).replace(/\s/g, ' '), terminalWidth(2) - 3);
    drawStatusLine(`${errStyle.cyan(FRAMES[this.frame++ % FRAMES.length])} ${line}`);
  }
}
