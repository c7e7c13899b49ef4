import { parseHeader } from '../../message/header';
import { footerStart, type Layout, layOut } from '../../message/layout';
import type { Part, Position, Reading } from './reading';

/**
 * A message as `parseCommitMessage` reads it. Telling the footer from the body is the slow part,
 * so it waits until a rule asks.
 */
export class CzarReading implements Reading {
  readonly header: string;
  readonly type: string | null;
  readonly scope: string | null;
  readonly subject: string | null;
  private knownFooterAt: number | undefined;

  constructor(
    readonly raw: string,
    private readonly layout: Layout = layOut(raw),
  ) {
    const parsed = parseHeader(layout.header);
    this.header = layout.header;
    this.type = parsed?.type ?? null;
    this.scope = parsed?.scope ?? null;
    this.subject = parsed?.description || null;
  }

  get body(): string | null {
    const { lines, headerAt } = this.layout;
    return (
      lines
        .slice(headerAt + 1, this.footerAt)
        .join('\n')
        .trimEnd() || null
    );
  }

  get footer(): string | null {
    return this.layout.lines.slice(this.footerAt).join('\n') || null;
  }

  startOf(part: Part): Position {
    const line = this.layout.headerAt + 1;
    if (part === 'body') return { line: line + 1, column: 1 };
    if (part === 'footer') return { line: this.footerAt + 1, column: 1 };
    const text = this[part] ?? '';
    if (part === 'subject') return { line, column: this.header.lastIndexOf(text) + 1 };
    const from = part === 'scope' ? this.header.indexOf('(') + 1 : 0;
    return { line, column: this.header.indexOf(text, from) + 1 };
  }

  hasBlankLineBefore(part: 'body' | 'footer'): boolean {
    const { lines, headerAt } = this.layout;
    if (part === 'body') return !lines[headerAt + 1];
    // If each line of text stands alone, it does not matter which of them starts the footer.
    const eachStandsAlone = lines.every((line, index) => !line || !lines[index + 1]);
    return eachStandsAlone || lines[this.footerAt - 1] === '';
  }

  private get footerAt(): number {
    this.knownFooterAt ??= footerStart(this.layout);
    return this.knownFooterAt;
  }
}
