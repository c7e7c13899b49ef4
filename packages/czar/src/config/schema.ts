import { fields, nonEmptyText, oneOf, sharedFields } from '@super-repo/core/schema';
import * as z from 'zod/mini';
import { DEFAULT_LEVELS } from '../rules/settings';
import type { CzarConfig } from './types';

const LIMIT = 'a length of 1 or more';
const TYPE = 'one word';
const level = oneOf('off', 'warn', 'error');
const limit = z.int(LIMIT).check(z.gte(1, LIMIT));
const lengthSetting = z.union(
  [level, limit, z.tuple([level, limit], '[level, length]')],
  '"off", "warn", "error", a length, or [level, length]',
);
const rules = Object.keys(DEFAULT_LEVELS).map((rule) => [
  rule,
  z.optional(rule.endsWith('-length') ? lengthSetting : level),
]);
const shortcut = fields({
  key: nonEmptyText('a key'),
  label: nonEmptyText('a label'),
  message: nonEmptyText('a commit message'),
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
  ai: z.optional(fields({ model: z.optional(nonEmptyText("a model's name")) })),
}) as z.ZodMiniType<CzarConfig>;
