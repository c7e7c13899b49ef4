import { fields, nonEmptyText, oneOf, sharedFields } from '@super-repo/core/schema';
import * as z from 'zod/mini';
import { RULES } from '../rules/checks/table';
import { LEVELS } from '../rules/settings';
import type { CzarConfig } from './types';

const LIMIT = 'a length of 1 or more';
const TYPE = 'one word';
const PATTERN = 'a regular expression';
const FULL = '[level, "always" or "never", value]';
const level = oneOf(...LEVELS);
const limit = z.int(LIMIT).check(z.gte(1, LIMIT));
const anyLevel = z.literal([...LEVELS, 0, 1, 2], '"off", "warn", "error", 0, 1 or 2');
const when = oneOf('always', 'never');
const code = z.custom((value) => typeof value === 'function');
const tuple = (second: z.ZodMiniType): z.ZodMiniType =>
  z.tuple([anyLevel, z.optional(second), z.optional(z.unknown())], FULL);
const setting = z.union([level, tuple(when), code], `"off", "warn", "error", or ${FULL}`);
const lengthSetting = z.union(
  [level, limit, tuple(z.union([limit, when], 'a length, "always" or "never"')), code],
  `"off", "warn", "error", a length, [level, length], or ${FULL}`,
);
const rules = Object.keys(RULES).map((rule) => [
  rule,
  z.optional(rule.endsWith('-length') ? lengthSetting : setting),
]);
const ignore = z.union(
  [
    nonEmptyText(PATTERN).check(z.refine(isPattern, PATTERN)),
    z.custom((value) => value instanceof RegExp || typeof value === 'function'),
  ],
  `${PATTERN}, or a function`,
);
const shortcut = fields({
  key: nonEmptyText('a key'),
  label: nonEmptyText('a label'),
  message: nonEmptyText('a commit message'),
});

const TAG = 'a tag\'s name with {version} in it once, such as "v{version}"';
const MESSAGE = 'a commit message with {version} in it';
const PATH = 'a path inside the repo, or false';
const URL = 'a web address, such as "https://example.com/team/app"';
const typeSetting = fields({
  bump: z.optional(oneOf('major', 'minor', 'patch', 'none')),
  show: z.optional(z.boolean('true or false')),
  title: z.optional(nonEmptyText('a heading')),
});
const release = fields({
  tag: z.optional(z.string(TAG).check(z.regex(/^(?!-)[^\s{}]*\{version\}[^\s{}]*$/, TAG))),
  types: z.optional(z.record(z.string(), typeSetting, 'an object with a setting for each type')),
  changelog: z.optional(z.union([nonEmptyText(PATH), z.literal(false)], PATH)),
  branches: z.optional(z.array(nonEmptyText("a branch's name"), 'an array of names or patterns')),
  prepare: z.optional(nonEmptyText('a shell command')),
  message: z.optional(z.string(MESSAGE).check(z.regex(/\{version\}/, MESSAGE))),
  url: z.optional(z.string(URL).check(z.regex(/^https?:\/\/[^\s@/]+(\/\S*)?$/, URL))),
});

export const configSchema = fields({
  ...sharedFields,
  shortcuts: z.optional(z.array(shortcut, 'an array of { key, label, message }')),
  types: z.optional(
    z
      .array(z.string(TYPE).check(z.regex(/^[^\s():!]+$/, TYPE)), 'an array of types')
      .check(z.minLength(1, 'at least one type')),
  ),
  scopes: z.optional(z.array(nonEmptyText('a scope'), 'an array of scopes')),
  rules: z.optional(fields(Object.fromEntries(rules))),
  strict: z.optional(z.boolean('true or false')),
  ignores: z.optional(z.array(ignore, 'an array of regular expressions or functions')),
  ai: z.optional(fields({ model: z.optional(nonEmptyText("a model's name")) })),
  release: z.optional(release),
  allowSensitive: z.optional(
    z.array(nonEmptyText('a path or a glob'), 'an array of paths or globs'),
  ),
}) as z.ZodMiniType<CzarConfig>;

function isPattern(source: string): boolean {
  try {
    return Boolean(new RegExp(source));
  } catch {
    return false;
  }
}
