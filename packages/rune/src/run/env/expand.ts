import { LIMITS, SuperRepoError } from '@super-repo/core/errors';

// Expands `${NAME}` and `${NAME:-default}`. Nothing else in a value is special, so no value can
// start a command.

/** One place where a variable is given a value. */
export interface Definition {
  name: string;
  text: string;
  /** False if the text is the value as it stands. */
  expands: boolean;
  /** Names the place, for messages. */
  where(): string;
  /** The weaker definition that this one replaces. */
  previous?: Definition | undefined;
}

/** A default's pieces follow its reference. `end` is the index of the first piece after them. */
type Piece = string | { name: string; hasDefault: boolean; end: number };

interface Progress {
  definition: Definition;
  pieces: Piece[];
  index: number;
  value: string;
}

const MARK = /(\\\$\{|\$\{[\w.]+(?:\}|:-)|\$\{|\})/;

/**
 * Returns the function that gives a definition's value. `lookUp` says what a name stands for: a
 * definition, or finished text.
 */
export function createExpander(
  lookUp: (name: string) => Definition | string | undefined,
): (definition: Definition) => string {
  const values = new Map<Definition, string>();
  const known = (each: Definition): string | undefined =>
    each.expands && each.text.includes('${') ? values.get(each) : each.text;

  /** Goes on until the value is whole, or returns the definition that must be expanded first. */
  const advance = (progress: Progress): Definition | undefined => {
    const { definition, pieces } = progress;
    for (let piece = pieces[progress.index]; piece !== undefined; piece = pieces[progress.index]) {
      progress.index++;
      if (typeof piece === 'string') {
        progress.value += piece;
        continue;
      }
      // In `A=${A}:more`, the name means the value that this definition replaces.
      const target =
        piece.name === definition.name
          ? (definition.previous ?? (piece.hasDefault ? '' : definition))
          : (lookUp(piece.name) ?? '');
      const value = typeof target === 'string' ? target : known(target);
      if (value === undefined) {
        progress.index--;
        return target as Definition;
      }
      if (value !== '') progress.index = piece.end;
      progress.value += value;
      if (progress.value.length > LIMITS.fileBytes)
        throw new SuperRepoError(
          `${definition.where()}: ${definition.name} expands to more than the limit of 5 MB.`,
          { code: 'OVER_LIMIT', hint: 'Check the variables that it names.' },
        );
    }
    values.set(definition, progress.value);
    return undefined;
  };

  return (wanted) => {
    // A list in place of recursion, so that a long chain of names cannot overflow the stack.
    const open: Progress[] = [];
    const started = new Set<Definition>();
    const start = (definition: Definition): void => {
      if (started.has(definition)) throw circleError(open, definition);
      started.add(definition);
      open.push({ definition, pieces: split(definition.text).pieces, index: 0, value: '' });
    };
    if (known(wanted) === undefined) start(wanted);
    for (let last = open.at(-1); last; last = open.at(-1)) {
      const needed = advance(last);
      if (needed) start(needed);
      else open.pop();
    }
    return known(wanted) ?? '';
  };
}

/** The names of the variables that a value uses. */
export function namesIn(text: string): string[] {
  return split(text).pieces.flatMap((piece) => (typeof piece === 'string' ? [] : piece.name));
}

/** Warns of a `${` that starts no known form. It never quotes the value, which may be secret. */
export function slipIn({ name, text, expands, where }: Definition): string | undefined {
  return expands && split(text).hasSlip
    ? `${where()}: ${name} has a "\${" that is neither \${NAME} nor \${NAME:-default}, so it stays as it is. If that is meant, write \\\${.`
    : undefined;
}

function split(text: string): { pieces: Piece[]; hasSlip: boolean } {
  const pieces: Piece[] = [];
  const unclosed: { at: number; name: string }[] = [];
  let hasSlip = false;
  for (const part of text.split(MARK)) {
    const [, name, closer] = /^\$\{([\w.]+)(\}|:-)$/.exec(part) ?? [];
    const opened = part === '}' ? unclosed.pop() : undefined;
    hasSlip ||= part === '${';
    if (opened) pieces[opened.at] = { name: opened.name, hasDefault: true, end: pieces.length };
    else if (name && closer === '}')
      pieces.push({ name, hasDefault: false, end: pieces.length + 1 });
    // `${NAME:-` counts as text until its closing brace is found.
    else if (name) unclosed.push({ at: pieces.push(part) - 1, name });
    else pieces.push(part === '\\${' ? '${' : part);
  }
  return { pieces, hasSlip: hasSlip || unclosed.length > 0 };
}

function circleError(open: readonly Progress[], again: Definition): SuperRepoError {
  const route = open.map(({ definition }) => definition);
  const circle = route.slice(route.indexOf(again));
  const links = circle.slice(0, 10).map(({ name, where }) => `${name} (${where()})`);
  return new SuperRepoError(
    `Variables go in a circle: ${[...links, ...(circle.length > 10 ? ['…'] : []), again.name].join(' -> ')}.`,
    {
      code: 'CIRCULAR',
      hint:
        circle.length > 1
          ? 'Give one of them a value of its own.'
          : `It has no other value to build on. If it may be unset, write \${${again.name}:-}.`,
    },
  );
}
