import { isIdentityTrailer } from '../message/footers';
import { parseHeader } from '../message/header';
import { footerStart, type Layout } from '../message/layout';
import { hasUrl, isLongerThan } from '../message/length';
import { startsWithCapital } from './capitals';
import { limitOf } from './in-force';
import { DEFAULT_TYPES, type OwnRule } from './settings';
import type { Finding, ValidateOptions } from './types';
import { brief, notAmong } from './wording';

/** What czar's own checks need of the options. It is worked out once for any number of messages. */
export interface Terms {
  types: readonly string[];
  scopes: readonly string[];
  limits: Record<'header' | 'body' | 'footer', number>;
}

export function termsOf(options: ValidateOptions): Terms {
  const { types = Object.keys(DEFAULT_TYPES), scopes = [] } = options;
  const limits = {
    header: limitOf('header-max-length', options),
    body: limitOf('body-max-line-length', options),
    footer: limitOf('footer-max-line-length', options),
  };
  return { types, scopes, limits };
}

type Found = Finding & { rule: OwnRule };

/** Lists each of czar's own rules that the header breaks, even one that is turned off. */
export function checkHeader(
  header: string,
  line: number,
  { types, scopes, limits }: Terms,
): Found[] {
  const found: Found[] = [];
  const add = (rule: OwnRule, message: string, at: number, length: number): void => {
    found.push({ rule, message, line, column: at + 1, length: Math.max(1, length) });
  };
  const start = header.length - header.trimStart().length;
  const end = header.trimEnd().length;
  const limit = limits.header;
  const parsed = parseHeader(header);
  if (!parsed) {
    add(
      'type-empty',
      end === 0
        ? 'the message is empty'
        : 'the header must have the form "type(scope): description"',
      start,
      end - start,
    );
  } else {
    const { type, scope, description } = parsed;
    if (!isAmong(types, type)) {
      if (type !== type.toLowerCase())
        add('type-case', `the type "${brief(type)}" must be in lower case`, start, type.length);
      if (!isAmong(types, type.toLowerCase()))
        add('type-enum', notAmong('type', type, types), start, type.length);
    }
    const unknown = scope && scopes.length > 0 ? unknownScope(scope, scopes) : undefined;
    if (unknown !== undefined)
      add(
        'scope-enum',
        notAmong('scope', unknown, scopes),
        header.indexOf(unknown, start + type.length),
        unknown.length,
      );
    if (description === '') add('subject-empty', 'a description must follow the colon', end, 1);
    if (startsWithCapital(description))
      add('subject-case', 'start the description in lower case', end - description.length, 1);
    if (endsWithFullStop(description))
      add('subject-full-stop', 'leave out the full stop', end - 1, 1);
  }
  if (isLongerThan(header, limit))
    add(
      'header-max-length',
      `the header is longer than ${limit} characters. Move detail to the body`,
      limit,
      header.length - limit,
    );
  if (end > 0 && (start > 0 || end < header.length))
    add(
      'header-trim',
      'there is space around the header',
      start > 0 ? 0 : end,
      start || header.length - end,
    );
  return found;
}

/** The first part of a list of scopes that is not known. A known scope may hold a delimiter. */
function unknownScope(list: string, scopes: readonly string[]): string | undefined {
  const longestFirst = scopes.map((scope) => scope.normalize()).sort((a, b) => b.length - a.length);
  const text = list.normalize();
  const delimiter = /, ?|[/\\]|$/y;
  for (let at = 0; ; at = delimiter.lastIndex) {
    const known = longestFirst.find((scope) => {
      delimiter.lastIndex = at + scope.length;
      return text.startsWith(scope, at) && delimiter.test(text);
    });
    if (known === undefined) return text.slice(at).split(/[,/\\]/, 1)[0];
    if (at + known.length === text.length) return undefined;
  }
}

function endsWithFullStop(description: string): boolean {
  return description.endsWith('.') && !description.endsWith('...');
}

export function checkBody(layout: Layout, { limits }: Terms): Found[] {
  const { lines, headerAt } = layout;
  const found: Found[] = [];
  let footerAt: number | undefined;
  for (let index = headerAt + 1; index < lines.length; index++) {
    const text = lines[index] ?? '';
    const followsText = text !== '' && lines[index - 1] !== '';
    // Such a line is right in a body and in a footer alike, so there is no need to know which.
    if (!followsText && text.length <= Math.min(limits.body, limits.footer)) continue;
    footerAt ??= footerStart(layout);
    const part = index < footerAt ? 'body' : 'footer';
    const line = index + 1;
    if (followsText && (index === headerAt + 1 || index === footerAt)) {
      found.push({
        rule: `${part}-leading-blank`,
        message: `put a blank line before the ${part}`,
        line,
        column: 1,
        length: text.length,
      });
    }
    const limit = limits[part];
    if (isLongerThan(text, limit) && !hasUrl(text) && !isIdentityTrailer(text)) {
      found.push({
        rule: `${part}-max-line-length`,
        message: `the line is longer than ${limit} characters. Wrap it`,
        line,
        column: limit + 1,
        length: text.length - limit,
      });
    }
  }
  return found;
}

/** Also compares normalised text, because Unicode can store "é" as one character or as two. */
function isAmong(names: readonly string[], name: string): boolean {
  return (
    names.includes(name) ||
    (name.length < 1000 && names.some((each) => each.normalize() === name.normalize()))
  );
}
