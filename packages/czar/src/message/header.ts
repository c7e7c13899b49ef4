const HEADER = /^([\p{L}\p{M}\p{N}_-]+)(?:\(([^()]*)\))?(!)?:(?:\s(.*))?$/su;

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
  if (type === undefined || scope?.trim() === '') return undefined;
  return {
    type,
    scope: scope?.trim(),
    exclamation: mark !== undefined,
    description: description.trim(),
  };
}

export function formatHeader({ type, scope, exclamation, description }: Header): string {
  const inner = collapse(scope ?? '');
  return `${collapse(type)}${inner && `(${inner})`}${exclamation ? '!' : ''}: ${collapse(description)}`.trimEnd();
}

function collapse(text: string): string {
  return text.trim().replace(/\s+/g, ' ');
}
