import type { Comment, Node, ObjectExpression } from '@babel/types';

export interface ScriptNote {
  name: string;
  description?: string | undefined;
  section?: string | undefined;
}

const RULE = '[-=─━═—–~*#_]';
const DIVIDER = new RegExp(`^\\s*${RULE}{3,}`);
const DIRECTIVE = /^\s*(biome-ignore|eslint-|prettier-ignore|@ts-|deno-lint-|oxlint-)/;

/** Reads script descriptions from the comments in a config's source, keyed by script name. */
export function extractDescriptionsFromSource(source: string): Record<string, string> {
  return Object.fromEntries(
    readComments(source).flatMap(({ name, description }) =>
      description ? [[name, description]] : [],
    ),
  );
}

/**
 * Reads each script's description and section from the comments in a config's source. Returns an
 * empty list if the source does not parse.
 */
export function readComments(text: string): ScriptNote[] {
  const source = /^\s*(\/\/.*\s*)*\{/.test(text) ? `export default\n${text}` : text;
  const { parse } = require('@babel/parser') as typeof import('@babel/parser');
  let file: ReturnType<typeof parse>;
  try {
    file = parse(source, {
      sourceType: 'module',
      plugins: ['typescript'],
      errorRecovery: true,
      attachComment: false,
    });
  } catch {
    return [];
  }
  const byLine = new Map((file.comments ?? []).map((comment) => [lineOf(comment, 'end'), comment]));
  return findScriptObjects(file.program).flatMap((object) =>
    describeEntries(object, byLine, source),
  );
}

/** Finds the object literals that make up `scripts`, following variables and spreads. */
function findScriptObjects(program: Node): ObjectExpression[] {
  const variables = new Map<string, Node>();
  const values: Node[] = [];
  const pending: unknown[] = [program];
  for (const item of pending) {
    if (typeof item !== 'object' || item === null) continue;
    const node = item as Node;
    if (node.type === 'VariableDeclarator' && node.id.type === 'Identifier' && node.init)
      variables.set(node.id.name, node.init);
    if (node.type === 'ObjectProperty' && nameOf(node) === 'scripts') values.push(node.value);
    else for (const [key, child] of Object.entries(node)) if (key !== 'loc') pending.push(child);
  }
  const objects = new Set<ObjectExpression>();
  const followed = new Set<Node>();
  const follow = (node: Node | undefined): void => {
    if (!node || followed.has(node)) return;
    followed.add(node);
    if (node.type === 'Identifier') follow(variables.get(node.name));
    if (node.type === 'TSAsExpression' || node.type === 'TSSatisfiesExpression')
      follow(node.expression);
    if (node.type !== 'ObjectExpression') return;
    for (const entry of node.properties) if (entry.type === 'SpreadElement') follow(entry.argument);
    objects.add(node);
  };
  for (const value of values) follow(value);
  return [...objects];
}

function describeEntries(
  object: ObjectExpression,
  byLine: Map<number, Comment>,
  source: string,
): ScriptNote[] {
  const startsItsLine = ({ start, loc }: Comment): boolean =>
    source.slice((start ?? 0) - (loc?.start.column ?? 0), start).trim() === '';
  const prose = (line: number): Comment | undefined => {
    const comment = byLine.get(line);
    return comment?.type === 'CommentLine' &&
      !DIVIDER.test(comment.value) &&
      !DIRECTIVE.test(comment.value)
      ? comment
      : undefined;
  };
  const alone = (line: number): Comment | undefined => {
    const comment = prose(line);
    return comment && startsItsLine(comment) ? comment : undefined;
  };
  const isDivider = (line: number): boolean => DIVIDER.test(byLine.get(line)?.value ?? '');

  const notes: ScriptNote[] = [];
  let section: string | undefined;
  let previousEnd = lineOf(object, 'start');
  object.properties.forEach((entry, index) => {
    const first = lineOf(entry, 'start');
    const last = lineOf(entry, 'end');
    for (let line = previousEnd + 1; line < first; line++) {
      if (!isDivider(line)) continue;
      const title = sectionTitle(byLine.get(line)?.value ?? '');
      // A divider without a title may be the bottom line of a box drawn around a title.
      if (title || !isDivider(line - 1))
        section = title || (isDivider(line - 2) ? alone(line - 1)?.value.trim() : undefined);
    }
    const next = object.properties[index + 1];
    // If several entries share a line, a comment at its end describes the last entry.
    const trailing = [first, last]
      .map((line) => (next && lineOf(next, 'start') === line ? undefined : prose(line)))
      .find(Boolean);
    let line = first - 1;
    while (DIRECTIVE.test(byLine.get(line)?.value ?? '')) line--;
    const above = line > previousEnd && !alone(line - 1) ? alone(line) : undefined;
    const name = nameOf(entry);
    if (name !== undefined)
      notes.push({
        name,
        description: (trailing ?? above)?.value.replace(/^\/+/, '').trim() || undefined,
        section,
      });
    previousEnd = last;
  });
  return notes;
}

/** Takes the title from a divider: `─── build ─── (more words)` gives "build". */
function sectionTitle(comment: string): string {
  const [title = ''] = comment.replace(DIVIDER, '').split(new RegExp(`${RULE}{3}|\\s${RULE}{2}`));
  return title.trim();
}

function nameOf(entry: ObjectExpression['properties'][number]): string | undefined {
  if (entry.type === 'SpreadElement') return undefined;
  if (entry.key.type === 'Identifier') return entry.computed ? undefined : entry.key.name;
  return entry.key.type === 'StringLiteral' || entry.key.type === 'NumericLiteral'
    ? String(entry.key.value)
    : undefined;
}

function lineOf({ loc }: Node | Comment, edge: 'start' | 'end'): number {
  return loc?.[edge].line ?? 0;
}
