import { basename } from 'node:path';
import { closest, messageOf, SuperRepoError } from '@super-repo/core/errors';
import { displayPath, isRecord, lineAt } from '@super-repo/core/files';
import { parseDocument, stringify } from 'yaml';

export type Status = 'draft' | 'accepted' | 'done' | 'failed';

export interface Item {
  slug: string;
  path: string;
  title: string;
  status: Status;
  /** Higher runs first. Default: 0. */
  priority: number;
  /** Empty means every repo. */
  repos: string[];
  /** Slugs of items that must be done first. */
  after: string[];
  body: string;
}

const FORMAT = 1;
export const KEYS = ['format', 'title', 'status', 'priority', 'repos', 'after'];
const STATUSES: readonly string[] = ['draft', 'accepted', 'done', 'failed'];
const PRIORITIES = new Map([
  ['high', 1],
  ['medium', 0],
  ['normal', 0],
  ['low', -1],
]);
const FRONT_MATTER = /^(\s*---[ \t]*(?:\r\n?|\n))((?:.*(?:\r\n?|\n))*?)---[ \t]*(?:\r\n?|\n|$)/;
/** The forms of a title that are left to YAML. */
const EMPTY = /^\s*(#\s|#?$)/;
const QUOTED = /^\s*("(\\.|[^"\\])*"|'(''|[^'])*')\s*(#[^\n]*)?$/s;
const BLOCK = /^\s*[|>][\d+-]*[ \t]*(#.*)?\n/;
/** A key that is indented by mistake must not become part of the title. */
const HAS_KEY = /^ +[\w-]+:( |$)/m;

/** Parses `tasks/<slug>.md`. Throws if the file is not valid. */
export function parseItem(path: string, source: string): Item {
  const slug = basename(path, '.md');
  const text = source.replace(/\r\n?/g, '\n');
  const refuse = (cause: string, hint: string, line?: number): SuperRepoError =>
    new SuperRepoError(`${displayPath(path)}${line ? `:${line}` : ''}: ${cause}.`, {
      code: 'INVALID_FILE',
      hint,
    });
  if (!/^[\p{L}\p{N}][\p{L}\p{N}_-]*(\.(?!lock$)[\p{L}\p{N}_-]+)*$/u.test(slug))
    throw refuse("its name cannot be a part of a branch's", 'Use letters, digits and "-".');
  const [whole = '', opening = '', yaml = ''] = FRONT_MATTER.exec(text) ?? [];
  // Refuse malformed front matter. If we read it as body text, an item marked as a draft would run.
  if (!whole && /^\s*[-–—]{2}|^(title|status):/m.test(text.slice(0, 200)))
    throw refuse('its front matter is not between two lines of ---', 'Add the missing line.');
  if (yaml.length > 20_000)
    throw refuse('its front matter is longer than 20,000 characters', 'Move the text below it.');
  // Text copied from a web page can have no-break spaces, which YAML does not treat as spaces.
  const fields = withQuotedTitle(yaml.replaceAll('\u00a0', ' '));
  const document = parseDocument(fields, { schema: 'failsafe', prettyErrors: false });
  const notYaml = (cause: string, line?: number): SuperRepoError =>
    refuse(
      `not valid YAML: ${cause}`,
      'Write each key at the start of its line, as "key: value". Put quotes around text that has ":" or starts with a symbol.',
      line,
    );
  const [fault] = document.errors;
  if (fault) throw notYaml(fault.message, lineAt(opening + fields, opening.length + fault.pos[0]));
  let data: unknown;
  try {
    data = document.toJS() ?? {};
  } catch (error) {
    // Text that starts with "*" is read as a reference to another value.
    throw notYaml(messageOf(error));
  }
  if (!isRecord(data))
    throw refuse(
      'its front matter is not a list of "key: value" lines',
      'Put a space after each colon.',
    );
  for (const key of Object.keys(data).filter((name) => !KEYS.includes(name))) {
    const meant = closest(key.trim(), KEYS);
    if (meant) throw refuse(`unknown key "${key}"`, `Did you mean "${meant}"?`);
  }
  const word = (key: string): string => {
    if (typeof (data[key] ?? '') !== 'string')
      throw refuse(`${key}: expected text`, 'Put quotes around it.');
    return String(data[key] ?? '').trim();
  };
  const list = (key: string): string[] =>
    [data[key] ?? []]
      .flat()
      .flatMap((entry) => String(entry).split(','))
      .map((entry) => entry.trim())
      .filter(Boolean);
  if (Number(word('format') || FORMAT) !== FORMAT)
    throw refuse(
      `it has format ${word('format')}, and this release reads ${FORMAT}`,
      'Upgrade @super-repo/cli.',
    );
  const body = text.slice(whole.length).trim();
  const title = (word('title') || /^# +(.+)/m.exec(body)?.[1])?.replace(/\s+/g, ' ');
  if (!title) throw refuse('it has no title', 'Add "title:" to its front matter.');
  const status = word('status')
    .toLowerCase()
    .replace(/^(pending)?$/, 'accepted');
  if (!STATUSES.includes(status))
    throw refuse(`status: "${status}" is unknown`, `Use one of: ${STATUSES.join(', ')}.`);
  const priority = PRIORITIES.get(word('priority').toLowerCase()) ?? Number(word('priority'));
  if (!Number.isFinite(priority))
    throw refuse(
      'priority: expected a number, or high, normal or low',
      'A higher number runs first.',
    );
  return {
    slug,
    path,
    title,
    status: status as Status,
    priority,
    repos: list('repos'),
    after: list('after'),
    body,
  };
}

/**
 * Puts quotes around a title that has none, so that all of it is text. YAML would drop the end of
 * `Fix issue #12` as a comment, and the start of `!important fix` as a tag.
 */
function withQuotedTitle(yaml: string): string {
  const indent = indentOf(yaml);
  // The title goes on for as long as the lines are indented further.
  const entry = new RegExp(
    `^(${indent}["']?title["']? *:)([ \\t].*|)((?:\\n+${indent} +\\S.*)*)$`,
    'm',
  );
  return yaml.replace(entry, (whole, key: string, first: string, rest: string) => {
    const title = first + rest.replace(/^ *#( .*)?$/gm, '');
    const isYaml = [EMPTY, QUOTED, BLOCK].some((form) => form.test(title)) || HAS_KEY.test(rest);
    if (isYaml) return whole;
    return `${key} ${JSON.stringify(title.replace(/\s+/g, ' ').trim())}${rest.replace(/[^\n]/g, '')}`;
  });
}

export function formatItem(
  fields: Pick<Item, 'title'> & {
    [Key in 'status' | 'priority' | 'repos' | 'after']?: Item[Key] | string | undefined;
  },
  body: string,
): string {
  return `---\n${stringify({ format: FORMAT, ...fields }, { lineWidth: 0 })}---\n${body.trim() && `\n${body.trim()}\n`}`;
}

/** Sets the `status` line, and leaves the rest of the file as its author wrote it. */
export function withStatus(text: string, status: Status): string {
  const eol = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
  const [, opening, yaml] = FRONT_MATTER.exec(text) ?? [];
  if (opening === undefined || yaml === undefined)
    return `---${eol}status: ${status}${eol}---${eol}${text}`;
  const indent = indentOf(yaml);
  const line = new RegExp(`^(${indent}["']?status["']? *:)(?:[ \\t]*[^\\s#]+|[ \\t]*$)?`, 'm');
  const edited = line.test(yaml)
    ? yaml.replace(line, `$1 ${status}`)
    : `${yaml}${indent}status: ${status}${eol}`;
  return opening + edited + text.slice(opening.length + yaml.length);
}

/** How far the front matter's keys are indented. */
function indentOf(yaml: string): string {
  return /^ *(?=[^\s#])/m.exec(yaml)?.[0] ?? '';
}
