import { fields, nonEmptyText, oneOf, sharedFields, textList } from '@super-repo/core/schema';
import * as z from 'zod/mini';
import type { SuperConfig } from './types';

const NAME =
  'a folder name that stays inside outputDir, is not _state, _vault or .git, and has no "," or "*"';
const COUNT = 'a whole number of 1 or more';

const count = z.optional(z.int(COUNT).check(z.gte(1, COUNT)));
const text = (expected: string) => z.optional(nonEmptyText(expected));
const names = (expected: string) =>
  z.optional(z.array(nonEmptyText(expected), `an array, each ${expected}`));
const notAnOption = (what: string) =>
  z.optional(
    z
      .string(what)
      .check(
        z.regex(
          /^[^-\s]/,
          `${what} that does not start with "-", which git would read as an option`,
        ),
      ),
  );
const commands = z.optional(z.record(z.string(), textList('a command'), 'an object of commands'));

const steps = z.optional(textList('a command'));
const minutes = z.optional(z.number('a number above 0').check(z.gt(0, 'a number above 0')));
const factory = fields({
  setup: steps,
  checks: steps,
  agent: z.optional(fields({ command: nonEmptyText('a command') })),
  model: text("a model's name"),
  shell: z.optional(z.boolean('true or false')),
  link: z.optional(z.boolean('true or false')),
  ship: z.optional(oneOf('branch', 'push', 'pr')),
  limits: z.optional(
    fields({
      items: count,
      attempts: count,
      turns: count,
      tokens: count,
      minutes,
      checkMinutes: minutes,
    }),
  ),
});

function isSafeName(name: string): boolean {
  return (
    !/^(_state|_vault)(\/|$)|[\\:,*\p{Cc}]/iu.test(name) &&
    name.split('/').every((part) => !/^(\s*|\.\.?|\.git)$/i.test(part))
  );
}

const repo = fields({
  name: z.string('a name').check(z.refine(isSafeName, NAME)),
  url: notAnOption('a URL'),
  path: text('a path'),
  dir: text('a path'),
  branch: notAnOption('a branch, a tag or a commit id'),
  type: text('a label such as "stack" or "reference"'),
  description: z.optional(z.string('text')),
  tags: names('a tag'),
  dependsOn: names("a repo's name"),
  commands,
  depth: count,
  allowSensitive: names('a path or a glob'),
  setup: steps,
  checks: steps,
}).check(
  z.refine(
    ({ url, path }) => (url === undefined) !== (path === undefined),
    'exactly one of url and path',
  ),
  z.refine(({ dir, path }) => dir === undefined || path === undefined, 'dir only beside url'),
);

export const configSchema = fields({
  ...sharedFields,
  outputDir: text('a path'),
  repos: z.optional(z.array(repo, 'an array of repos')),
  commands,
  commit: z.optional(fields({ atomic: z.optional(z.boolean('true or false')) })),
  ssh: z.optional(fields({ share: z.optional(z.boolean('true or false')) })),
  factory: z.optional(factory),
  summary: z.optional(fields({ model: text("a model's name"), outputDir: text('a path') })),
}) as z.ZodMiniType<SuperConfig>;
