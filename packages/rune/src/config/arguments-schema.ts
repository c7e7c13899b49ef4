import { fields, oneOf } from '@super-repo/core/schema';
import * as z from 'zod/mini';
import { type Argument, argumentsOf, LINES } from './arguments';
import type { ArgumentSpec } from './types';

/** rune takes these for itself, even after a script's name. */
const RUNE_FLAGS = new Map([
  ['-c', '-c, --config'],
  ['--config', '-c, --config'],
  ['-e', '-e, --env'],
  ['--env', '-e, --env'],
  ['--help', '--help'],
]);

type Problem = [key: keyof ArgumentSpec | undefined, sentence: string];

/** The schema of a script's `args`. */
export function argumentsSchema(): z.ZodMiniType {
  const isSet = z.optional(z.boolean('true or false'));
  const choice = z.union([z.string(), z.number()], 'text or a number');
  const argument = fields(
    {
      type: z.optional(oneOf('string', 'number', 'boolean')),
      description: z.optional(z.string('text')),
      default: z.optional(
        z.union([choice, z.boolean(), z.array(choice)], "a value of the argument's type"),
      ),
      required: isSet,
      choices: z.optional(
        z.array(choice, 'an array of values').check(z.minLength(1, 'at least one value')),
      ),
      positional: isSet,
      variadic: isSet,
      short: z.optional(z.string('one letter').check(z.regex(/^[a-zA-Z]$/, 'one letter'))),
    },
    new Map([
      ['alias', 'short'],
      ['enum', 'choices'],
      ['help', 'description'],
    ]),
  );
  const name = z
    .string()
    .check(
      z.regex(
        /^[a-zA-Z][\w-]*$/,
        'a name that starts with a letter and has only letters, digits, "-" and "_"',
      ),
    );
  return z.record(name, argument, 'an object of arguments').check(
    z.superRefine((args, context) => {
      const all = argumentsOf(args as Record<string, ArgumentSpec>);
      all.forEach((each, index) => {
        const problems = [
          ...checkNames(each, all.slice(0, index)),
          ...checkPlace(each, all.slice(index + 1)),
          ...checkValues(each),
        ];
        for (const [key, message] of problems)
          context.addIssue({
            code: 'custom',
            path: key ? [each.name, key] : [each.name],
            message,
            params: { isSentence: true },
          });
      });
    }),
  );
}

function* checkNames(own: Argument, earlier: readonly Argument[]): Generator<Problem> {
  for (const flag of own.flags) {
    const key = flag === `-${own.short}` && own.short !== own.name ? 'short' : undefined;
    const twin = earlier.find(({ flags }) => flags.includes(flag));
    if (RUNE_FLAGS.has(flag))
      yield [key, `${flag} clashes with rune's own ${RUNE_FLAGS.get(flag)}. Choose another name.`];
    else if (twin) yield [key, `"${twin.name}" is already ${flag}. Choose another name.`];
  }
  const variablesOf = ({ variable, variadic }: Argument): string[] =>
    variadic ? [variable, variable + LINES] : [variable];
  for (const variable of variablesOf(own)) {
    const twin = earlier.find((other) => variablesOf(other).includes(variable));
    if (twin) yield [undefined, `"${twin.name}" already sets ${variable}. Rename one of them.`];
  }
}

function* checkPlace(own: Argument, later: readonly Argument[]): Generator<Problem> {
  const next = later.find(({ positional }) => positional);
  if (own.variadic && (!own.positional || next))
    yield [
      'variadic',
      `only the last positional can be variadic. ${own.positional ? 'Move it to the end.' : 'Add "positional: true".'}`,
    ];
  if (!own.positional) return;
  if (own.short) yield ['short', 'a positional has no flag. Remove "short" or "positional".'];
  if (own.type === 'boolean')
    yield ['positional', 'a boolean is always a flag. Remove "positional", or change the type.'];
  if (!own.required && !own.variadic && next?.required)
    yield [undefined, `it is optional, and comes before the required "${next.name}". Swap them.`];
}

function* checkValues({ type, choices, required, variadic, ...own }: Argument): Generator<Problem> {
  const defaults = own.default === undefined ? [] : [own.default].flat();
  const misfit = (key: 'default' | 'choices', values: readonly unknown[]): Problem[] =>
    values
      .filter((value) => typeof value !== type)
      .slice(0, 1)
      .map((value) => [key, `${JSON.stringify(value)} is not a ${type}. Change it, or "type".`]);
  if (type === 'boolean' && choices) yield ['choices', 'a boolean has no choices. Remove them.'];
  else yield* misfit('choices', choices ?? []);
  yield* misfit('default', defaults);
  if (Array.isArray(own.default) && !variadic)
    yield ['default', 'only a variadic argument has several values. Give one.'];
  if (required && own.default !== undefined)
    yield ['default', 'a required argument never uses its default. Remove one of the two.'];
  const stray = choices && defaults.find((value) => !choices.some((each) => each === value));
  if (stray !== undefined)
    yield ['default', `${JSON.stringify(stray)} is not among the choices. Add it, or pick one.`];
}
