import { fstatSync } from 'node:fs';

const NAMES = [
  'reset',
  'bold',
  'dim',
  'red',
  'green',
  'yellow',
  'blue',
  'magenta',
  'cyan',
] as const;

export type Style = Record<(typeof NAMES)[number], (text: string | undefined) => string>;

const terminals: boolean[] = [];

export const plainStyle: Style = createStyle(() => false);
/** Colours for results, which go to stdout. */
export const outStyle: Style = createStyle(() => usesColor(1));
/** Colours for everything else, which goes to stderr. */
export const errStyle: Style = createStyle(() => usesColor(2));

/** Loads picocolors on first use, because it opens `process.stdout`, which takes milliseconds. */
function createStyle(isEnabled: () => boolean): Style {
  let colors: Style | null | undefined;
  const paint = (name: keyof Style, text = ''): string => {
    if (colors === undefined)
      colors = isEnabled()
        ? (require('picocolors') as typeof import('picocolors')).createColors(true)
        : null;
    return colors ? colors[name](text) : text;
  };
  return Object.fromEntries(
    NAMES.map((name) => [name, (text?: string) => paint(name, text)]),
  ) as Style;
}

export function usesColor(fd: 1 | 2): boolean {
  const { FORCE_COLOR, NO_COLOR, TERM } = process.env;
  if (FORCE_COLOR) return FORCE_COLOR !== '0' && FORCE_COLOR !== 'false';
  return !NO_COLOR && TERM !== 'dumb' && isTerminal(fd);
}

/**
 * Checks for a terminal without touching `process.stdout`. The first use of that stream is slow,
 * and changes the mode of a pipe that we share with scripts.
 */
export function isTerminal(fd: 0 | 1 | 2): boolean {
  terminals[fd] ??= probeTerminal(fd);
  return terminals[fd];
}

/** Whether a person can be asked: prompts read stdin, and draw on stderr. */
export function canPrompt(): boolean {
  return isTerminal(0) && isTerminal(2);
}

function probeTerminal(fd: number): boolean {
  try {
    // `bigint` avoids a Node quirk: after a plain fstat of a pipe, the next `require` does not
    // resolve symlinks, which breaks packages that pnpm installed.
    return (
      fstatSync(fd, { bigint: true }).isCharacterDevice() &&
      process.getBuiltinModule('node:tty').isatty(fd)
    );
  } catch {
    return false;
  }
}

/** Returns Infinity if `fd` is not a terminal, so that piped output is never cut. */
export function terminalWidth(fd: 1 | 2): number {
  if (!isTerminal(fd)) return Infinity;
  return (fd === 1 ? process.stdout : process.stderr).columns || 80;
}
