// biome-ignore-all lint/suspicious/noControlCharactersInRegex: this file is about those characters.
import { Colors, RESET } from './colors';

// Text is handled as latin1, which maps each byte to one character. So output that is not UTF-8
// passes through unchanged, and `\xc2[\x80-\x9f]` is a C1 control as UTF-8 spells it.

const ANY_CONTROL = /[\x01-\x08\x0b-\x1f\x7f]|\xc2(?![\xa0-\xbf])/;
/** A control sequence, a string such as a window title, a short escape, or one character. */
const CONTROL =
  /(?:\x1b\[|\xc2\x9b)([0-?]*)[ -/]*([@-~])|\x1b[\]PX^_][^\x07\x1b\n]*(?:\x07|\x1b\\)?|\x1b[ -/]*[0-~]?|[\x01-\x08\x0a-\x1f\x7f]|\xc2+[\x80-\x9f]/g;
/** The start of a control, whose end may come with the next chunk. */
const UNFINISHED =
  /(?:(?:\x1b\[|\xc2\x9b)[0-?]*[ -/]*|\x1b[\]PX^_][^\x07\x1b\n]*\x1b?|\x1b[ -/]*|\xc2)$/;
/** A longer unfinished line is passed on, and can then no longer be redrawn. */
const MOST_HELD = 64 * 1024;
const LONGEST_CONTROL = 4096;

/**
 * Makes one command's output safe to show between others'. It keeps the text and its colours, and
 * drops every control that moves the cursor or erases. A line that is redrawn, as a progress bar
 * is, comes out in its last form. Each line switches its own colours on and off.
 */
export class Cleaner {
  private readonly colors = new Colors();
  private line = '';
  private unfinished = '';
  /** The cursor is back at the line's start, so the next text replaces the line. */
  private isRedrawn = false;
  private isPassedOn = false;

  /** Returns the output that is ready to show. */
  push(chunk: Buffer): Buffer {
    const text = this.unfinished + chunk.toString('latin1');
    const cut = UNFINISHED.exec(text.slice(-LONGEST_CONTROL))?.[0].length ?? 0;
    this.unfinished = text.slice(text.length - cut);
    const whole = text.slice(0, text.length - cut);
    const isPlain = !this.isRedrawn && !this.colors.opening && !ANY_CONTROL.test(whole);
    let ready = isPlain ? this.takePlain(whole) : this.take(whole);
    if (this.line.length > MOST_HELD) {
      ready += this.line;
      this.line = '';
      this.isPassedOn = true;
    }
    return Buffer.from(ready, 'latin1');
  }

  /** Ends the unfinished line, if there is one, and returns it. */
  end(): Buffer {
    if (this.unfinished === '\xc2') this.write(this.unfinished);
    const hasText = this.isPassedOn || this.line.replace(CONTROL, '') !== '';
    return Buffer.from(hasText ? this.endLine() : '', 'latin1');
  }

  private takePlain(text: string): string {
    const end = text.lastIndexOf('\n') + 1;
    const ready = end > 0 ? this.line + text.slice(0, end) : '';
    if (end > 0) {
      this.line = '';
      this.isPassedOn = false;
    }
    this.line += text.slice(end);
    return ready;
  }

  private take(text: string): string {
    let ready = '';
    let position = 0;
    for (const { 0: control, 1: parameters = '', 2: action, index } of text.matchAll(CONTROL)) {
      this.write(text.slice(position, index));
      position = index + control.length;
      if (control === '\n') ready += this.endLine();
      else if (control === '\r' || (action === 'G' && Number(parameters) <= 1))
        this.isRedrawn = true;
      else if (control === '\b' || action === 'D') this.moveBack(Number(parameters) || 1);
      else if (action === 'C') this.write(' '.repeat(Math.min(Number(parameters) || 1, 200)));
      else if (action === 'm' && /^[\d;:]{0,100}$/.test(parameters)) {
        this.colors.apply(parameters);
        this.line += `\x1b[${parameters}m`;
      }
    }
    this.write(text.slice(position));
    return ready;
  }

  private write(text: string): void {
    if (text === '') return;
    if (this.isRedrawn) this.line = (this.isPassedOn ? `${RESET}\n` : '') + this.colors.opening;
    this.line += text;
    this.isRedrawn = false;
  }

  /** Takes back characters, as far as the last change of colour. */
  private moveBack(columns: number): void {
    if (columns >= this.line.length) this.isRedrawn = true;
    for (let left = this.isRedrawn ? 0 : columns; left > 0; left--) {
      const [last = '', color] =
        /(\x1b\[[\d;:]*m)$|[\xc2-\xf4][\x80-\xbf]{1,3}$|.$/s.exec(this.line.slice(-128)) ?? [];
      if (color) return;
      this.line = this.line.slice(0, this.line.length - last.length);
    }
  }

  private endLine(): string {
    const { opening } = this.colors;
    const ended = `${this.line}${opening && RESET}\n`;
    this.line = opening;
    this.isRedrawn = false;
    this.isPassedOn = false;
    return ended;
  }
}
