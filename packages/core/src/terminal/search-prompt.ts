import { TextPrompt } from '@clack/core';
import { S_BAR, S_BAR_END, S_RADIO_ACTIVE, S_RADIO_INACTIVE, symbol } from '@clack/prompts';
import { errStyle, terminalWidth } from './color';
import { nameColumn, padText, truncate } from './table';

export interface Row {
  name: string;
  about: string;
  /** The heading that it stands under. */
  section: string;
}

interface Search<Item> {
  message: string;
  initialValue: string;
  /** In the order in which they are shown. Their texts are plain, and one line long. */
  rows: readonly Item[];
  /** A line about the row in focus. */
  detailOf(row: Item): string;
}

/** The lines of the prompt that are no rows. */
const FRAME = 7;

/**
 * Lets the user pick from a list with headings, and narrow it by typing. Returns undefined if the
 * user cancels. clack's own list has no headings, and describes only the row in focus.
 */
export async function searchAndPick<Item extends Row>(
  search: Search<Item>,
): Promise<Item | undefined> {
  const { dim, cyan, yellow } = errStyle;
  let shown = search.rows;
  let focus = 0;
  let typed: string | undefined;
  const follow = (text: string): void => {
    if (text === typed) return;
    typed = text;
    shown = search.rows.filter((row) => rankOf(row, text) > 0);
    const best = shown.reduce((most, row) => Math.max(most, rankOf(row, text)), 0);
    focus = shown.findIndex((row) => rankOf(row, text) === best);
  };
  const prompt = new TextPrompt({
    output: process.stderr,
    initialValue: search.initialValue,
    validate: () => (shown.length > 0 ? undefined : 'Nothing matches.'),
    render() {
      follow(this.userInput);
      const row = shown[focus];
      const head = `${dim(S_BAR)}\n${symbol(this.state)}  ${search.message}\n`;
      if (this.state === 'submit' || this.state === 'cancel')
        return `${head}${dim(S_BAR)}  ${dim(this.state === 'submit' ? row?.name : '')}`;
      const width = terminalWidth(2) - 4;
      const matches = `${shown.length} match${shown.length === 1 ? '' : 'es'}`;
      const lines = [
        `${dim('Search:')} ${this.userInputWithCursor} ${dim(typed ? `(${matches})` : '')}`,
        ...(row ? drawRows(shown, focus, width) : [yellow('Nothing matches.')]),
        dim(truncate(row ? search.detailOf(row) : '', width)),
      ];
      const keys = dim(truncate('Type to search, ↑/↓ to move, Enter to pick', width));
      return `${head}${lines.map((line) => `${cyan(S_BAR)}  ${line}\n`).join('')}${cyan(S_BAR_END)}  ${keys}`;
    },
  });
  prompt.on('key', (_, { name }) => {
    const step = Number(name === 'down') - Number(name === 'up');
    if (shown.length > 0) focus = (focus + step + shown.length) % shown.length;
  });
  return typeof (await prompt.prompt()) === 'symbol' ? undefined : shown[focus];
}

/** How well a row fits the search. The focus goes to the best. 0 hides the row. */
function rankOf({ name, about, section }: Row, text: string): number {
  const own = name.toLowerCase();
  const wanted = text.trim().toLowerCase();
  const all = `${section} ${name} ${about}`.toLowerCase();
  return [
    wanted.split(' ').every((word) => all.includes(word)),
    own.includes(wanted),
    own.startsWith(wanted),
    own === wanted,
  ].filter(Boolean).length;
}

/** Draws as many rows around the focus as the terminal holds. */
function drawRows(rows: readonly Row[], focus: number, width: number): string[] {
  const { dim, bold, cyan, green } = errStyle;
  const lines = rows.flatMap((row, index): (Row | string)[] =>
    row.section && row.section !== rows[index - 1]?.section ? [row.section, row] : [row],
  );
  const room = Math.max(3, (process.stderr.rows || 24) - FRAME);
  const middle = lines.indexOf(rows[focus] as Row) - Math.floor(room / 2);
  const start = Math.max(0, Math.min(middle, lines.length - room));
  const column = nameColumn(rows);
  return lines.slice(start, start + room).map((line, index) => {
    const hidesMore = index === 0 ? start > 0 : index === room - 1 && start + room < lines.length;
    if (hidesMore) return dim('…');
    if (typeof line === 'string') return bold(truncate(line, width));
    const text = truncate(`${padText(line.name, column)}  ${line.about}`.trimEnd(), width - 2);
    const name = text.slice(0, line.name.length);
    const about = text.slice(line.name.length);
    return line === rows[focus]
      ? `${green(S_RADIO_ACTIVE)} ${cyan(name)}${about}`
      : `${dim(S_RADIO_INACTIVE)} ${name}${dim(about)}`;
  });
}
