import * as z from 'zod/mini';
import { didYouMean, redact } from '../errors';
import { isRecord } from '../files';

// Each schema's `error` is what was expected, in words. `checkShape` builds the sentence around it.
// A custom issue with `params: { isSentence: true }` brings its own.

export function nonEmptyText(expected: string): z.ZodMiniString<string> {
  return z.string(expected).check(z.regex(/\S/, expected));
}

export function textList(expected: string): z.ZodMiniType<string | string[]> {
  const item = nonEmptyText(expected);
  return z.union([item, z.array(item)], `${expected}, or an array of them`);
}

export function oneOf<const Word extends string>(...words: Word[]): z.ZodMiniType<Word> {
  return z.enum(words, `one of ${words.map((word) => `"${word}"`).join(', ')}`);
}

/**
 * An object schema that refuses unknown keys and suggests a known one. `synonyms` maps wrong names
 * that are not typos to the right key.
 */
export function fields<Shape extends z.core.$ZodLooseShape>(
  shape: Shape,
  synonyms: ReadonlyMap<string, string> = new Map(),
): z.ZodMiniObject<Shape, z.core.$strict> {
  const known = Object.keys(shape);
  return z.strictObject(shape, {
    error: (issue) => {
      if (issue.code !== 'unrecognized_keys') return 'an object';
      return issue.keys
        .map(
          (key) =>
            didYouMean(synonyms.get(key) ?? key, known) ?? `The keys are: ${known.join(', ')}.`,
        )
        .join('\n');
    },
  });
}

/** The keys that every tool's config takes. */
export const sharedFields = {
  $schema: z.optional(z.string('a path or URL')),
  extends: z.optional(textList('a path or a package name')),
};

/** Lists the problems with `value`. Each message names the file and the key. */
export function checkShape(
  schema: z.ZodMiniType,
  value: unknown,
  file: string,
  field?: string,
): string[] {
  if (value === undefined) {
    return [
      `${file}: ${field ? `there is no "${field}" field` : 'nothing is exported. Add "export default { ... }"'}.`,
    ];
  }
  const sentence = (path: PropertyKey[], text: string): string =>
    [file, spellPath(field ? [field, ...path] : path), text].filter(Boolean).join(': ');
  const describe = (issue: z.core.$ZodIssue, prefix: PropertyKey[]): string[] => {
    const path = [...prefix, ...issue.path];
    if (issue.code === 'unrecognized_keys') {
      const hints = issue.message.split('\n');
      return issue.keys.map((key, index) =>
        sentence([...path, key], `unknown key. ${hints[index]}`),
      );
    }
    if (issue.code === 'custom' && issue.params?.isSentence) return [sentence(path, issue.message)];
    if (issue.code === 'invalid_key')
      return [sentence(path, `expected ${issue.issues[0]?.message}.`)];
    const meant = issue.code === 'invalid_union' ? issue.errors.find(isRightKind) : undefined;
    if (meant) return meant.flatMap((inner) => describe(inner, path));
    const found = path.reduce<unknown>(
      (inside, key) => (inside as Record<PropertyKey, unknown>)?.[key],
      value,
    );
    return [sentence(path, `expected ${issue.message}, found ${describeValue(found)}.`)];
  };
  try {
    return schema.safeParse(value).error?.issues.flatMap((issue) => describe(issue, [])) ?? [];
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return [`${file}: a value nests too deeply, or contains itself.`];
  }
}

/** Whether a union's branch accepted the value's type. If so, the user meant that branch. */
function isRightKind(issues: z.core.$ZodIssue[]): boolean {
  return issues.every((issue) => {
    if (issue.path.length > 0) return true;
    if (issue.code === 'invalid_union') return issue.errors.some(isRightKind);
    return !['invalid_type', 'invalid_value', 'custom'].includes(issue.code);
  });
}

function spellPath(path: PropertyKey[]): string {
  const spell = (key: PropertyKey): string =>
    typeof key === 'string' && /^[\w$:-]+$/.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`;
  return path.map(spell).join('').replace(/^\./, '');
}

function describeValue(value: unknown): string {
  if (value === undefined) return 'nothing';
  if (Array.isArray(value)) return value.length === 0 ? 'an empty array' : 'an array';
  if (typeof value === 'function') return 'a function';
  // The value may be a URL that holds a password.
  if (typeof value === 'string' && redact(value) !== value) return describeValue(redact(value));
  if (typeof value === 'string')
    return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  return isRecord(value) ? 'an object' : String(value);
}
