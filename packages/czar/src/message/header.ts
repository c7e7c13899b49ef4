const HEADER = /^([^\s():!]+)(?:\(([^()]*)\))?(!)?:(?:\s(.*))?$/s;

export interface Header {
  type: string;
  scope: string | undefined;
  exclamation: boolean;
  /** It may be empty. */
  description: string;
}

/** Undefined if the line is not of the form `type(scope)!: description`. */
export function parseHeader(line: string): Header | undefined {
  const [, type, scope, mark, description = ''] = HEADER.exec(line.trim()) ?? [];
  if (type === undefined || !isWord(type) || scope?.trim() === '') return undefined;
  return {
    type,
    scope: scope?.trim(),
    exclamation: mark !== undefined,
    description: description.trim(),
  };
}

/** A pattern with Unicode classes takes a millisecond to compile, so ASCII is tried first. */
function isWord(text: string): boolean {
  return /^[\w-]+$/.test(text) || /^[\p{L}\p{M}\p{N}_-]+$/u.test(text);
}

export function formatHeader({ type, scope, exclamation, description }: Header): string {
  const inner = collapse(scope ?? '');
  return `${collapse(type)}${inner && `(${inner})`}${exclamation ? '!' : ''}: ${collapse(description)}`.trimEnd();
}

function collapse(text: string): string {
  return text.trim().replace(/\s+/g, ' ');
}
