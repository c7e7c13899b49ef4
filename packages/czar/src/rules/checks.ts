import { didYouMean } from '@super-repo/core/errors';
import { isIdentityTrailer } from '../message/footers';
import { parseHeader } from '../message/header';
import type { Layout } from '../message/layout';
import { isLongerThan } from '../message/length';
import { DEFAULT_TYPES, limitOf, type Rule, type RuleSettings } from './settings';
import type { Finding, ValidateOptions } from './types';

type Found = Finding & { rule: Rule };

/** Lists every rule that the header breaks, even rules that are turned off. */
export function checkHeader(header: string, line: number, options: ValidateOptions): Found[] {
  const found: Found[] = [];
  const add = (rule: Rule, message: string, at: number, length: number): void => {
    found.push({ rule, message, line, column: at + 1, length: Math.max(1, length) });
  };
  const start = header.length - header.trimStart().length;
  const end = header.trimEnd().length;
  const limit = limitOf('header-max-length', options.rules);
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
    const { types = Object.keys(DEFAULT_TYPES), scopes = [] } = options;
    if (!isAmong(types, type)) {
      if (type !== type.toLowerCase())
        add('type-case', `the type "${brief(type)}" must be in lower case`, start, type.length);
      if (!isAmong(types, type.toLowerCase()))
        add(
          'type-enum',
          `"${brief(type)}" is not a type. Use one of: ${types.join(', ')}`,
          start,
          type.length,
        );
    }
    const unknown =
      scope && scopes.length > 0 && !isAmong(scopes, scope)
        ? scope.split(/, ?|[/\\]/).find((part) => !isAmong(scopes, part))
        : undefined;
    if (unknown !== undefined) {
      const advice = didYouMean(unknown, scopes) ?? `Use one of: ${scopes.join(', ')}`;
      add(
        'scope-enum',
        `"${brief(unknown)}" is not a scope. ${advice}`,
        header.indexOf(unknown, start + type.length),
        unknown.length,
      );
    }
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

/** Ignores acronyms such as `API` or `S3` and names such as `GitHub`, which need their capital. */
export function startsWithCapital(description: string): boolean {
  return /^[\p{Lu}\p{Lt}](?!\d|[/&.]\p{Lu}|\p{Ll}*\p{Lu})/u.test(description);
}

export function endsWithFullStop(description: string): boolean {
  return description.endsWith('.') && !description.endsWith('...');
}

export function checkBody(
  { lines, headerAt, footerAt }: Layout,
  settings: RuleSettings | undefined,
): Found[] {
  const found: Found[] = [];
  const limits = {
    body: limitOf('body-max-line-length', settings),
    footer: limitOf('footer-max-line-length', settings),
  };
  for (let index = headerAt + 1; index < lines.length; index++) {
    const text = lines[index] ?? '';
    const part = index < footerAt ? 'body' : 'footer';
    const line = index + 1;
    if (text !== '' && lines[index - 1] !== '' && (index === headerAt + 1 || index === footerAt)) {
      found.push({
        rule: `${part}-leading-blank`,
        message: `put a blank line before the ${part}`,
        line,
        column: 1,
        length: text.length,
      });
    }
    const limit = limits[part];
    if (isLongerThan(text, limit) && !/\w:\/\/\S/.test(text) && !isIdentityTrailer(text)) {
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

function brief(text: string): string {
  return text.length > 40 ? `${text.slice(0, 40)}…` : text;
}
