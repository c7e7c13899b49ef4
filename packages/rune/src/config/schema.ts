import { fields, nonEmptyText, oneOf, sharedFields } from '@super-repo/core/schema';
import * as z from 'zod/mini';
import { argumentsSchema } from './arguments-schema';
import { DURATION } from './duration';
import type { RuneConfig } from './types';

const VALUE = 'text, a number or a boolean';
const STEP = 'a command, an array, a function or a helper such as serial()';
const SWITCH = 'true or false';
const TIME = "milliseconds, or text such as '30s'";

const variableName = z.string().check(z.regex(/^[^=\0]+$/, 'a variable name, without "="'));
const envValue = z.union([z.string(), z.number(), z.boolean()], VALUE);
const envValues = z.record(variableName, envValue, 'an object of variables');
const path = nonEmptyText('a path');
const paths = z.optional(z.array(path, 'an array of paths'));

const helper = z.lazy(() => {
  const updates = z.record(variableName, z.nullish(envValue), 'an object of variables');
  const flag = oneOf('tty', 'noenv', 'spawn', 'sync');
  return z.discriminatedUnion('$rune', [
    fields({ $rune: z.enum(['serial', 'concurrent']), steps: z.array(step) }),
    fields({
      $rune: z.literal('exec'),
      command: z.string('a command'),
      env: z.optional(updates),
      cwd: z.optional(path),
      flags: z.optional(
        z.union([flag, z.array(flag)], 'a flag such as "tty", or an array of them'),
      ),
    }),
    fields({ $rune: z.literal('env'), env: updates }),
    fields({ $rune: z.literal('stop') }),
  ]);
});

/** Functions and helpers exist only in code, so JSON Schemas leave this branch out. */
const codeStep = z.lazy(() =>
  z.union([
    z.custom((value) => typeof value === 'function'),
    z.pipe(
      z.custom((value) => typeof value === 'object' && value !== null && '$rune' in value),
      helper,
    ),
  ]),
);

const step: z.ZodMiniType = z.lazy(() => z.union([z.string(), z.array(step), codeStep], STEP));

const NAMES_FOR_RUN = new Map(['cmd', 'command', 'script'].map((word) => [word, 'run']));

const scriptObject = z.lazy(() => {
  const delay = z.union(
    [z.number().check(z.gte(0, TIME)), z.string().check(z.regex(DURATION, TIME))],
    TIME,
  );
  const timeout = z.optional(
    delay.check(z.refine((value) => Number.parseFloat(String(value)) !== 0, 'more than 0')),
  );
  const times = z.int('a whole number').check(z.gte(0, 'a count of 0 or more'));
  const globs = z.optional(
    z.array(z.string('a glob').check(z.regex(/^!?[^!\s]|^!\(/, 'a glob')), 'an array of globs'),
  );
  const PORT = 'a port from 1 to 65535';
  const ready = fields({
    port: z.optional(z.int(PORT).check(z.gte(1, PORT), z.lte(65535, PORT))),
    url: z.optional(
      z
        .string('a URL')
        .check(z.refine((url) => /^https?:\/\//.test(url) && URL.canParse(url), 'an http(s) URL')),
    ),
    log: z.optional(
      z.union([nonEmptyText('text'), z.instanceof(RegExp)], 'a regular expression, or text'),
    ),
    timeout,
  }).check(
    z.refine(
      ({ port, url, log }) => [port, url, log].filter(Boolean).length === 1,
      'exactly one of port, url and log',
    ),
  );
  return fields(
    {
      run: z.optional(step),
      description: z.optional(z.string('text')),
      args: z.optional(argumentsSchema()),
      confirm: z.optional(
        z.union([nonEmptyText('a question'), z.boolean()], 'a question, or true'),
      ),
      cwd: z.optional(path),
      env: z.optional(envValues),
      path: paths,
      deps: z.optional(z.array(nonEmptyText("a script's name"), 'an array of script names')),
      finally: z.optional(step),
      inputs: globs,
      outputs: globs,
      inputEnv: z.optional(
        z.array(nonEmptyText("a variable's name"), 'an array of variable names'),
      ),
      cache: z.optional(z.boolean(SWITCH)),
      clean: z.optional(z.boolean(SWITCH)),
      timeout,
      retries: z.optional(
        z.union(
          [times, fields({ count: times, delay: z.optional(delay) })],
          'a count, or { count, delay }',
        ),
      ),
      ready: z.optional(ready),
    },
    NAMES_FOR_RUN,
  ).check(
    z.refine(({ run, deps, ready }) => run !== undefined || (deps?.length && !ready), {
      path: ['run'],
      error: STEP,
    }),
  );
});

const script = z.union(
  [z.string(), step, scriptObject],
  'a command, an array of commands, or { run, ... }',
);

export const stepSchema = step;

export const configSchema = fields({
  ...sharedFields,
  scripts: z.optional(z.record(nonEmptyText('a name'), script, 'an object of scripts')),
  shell: z.optional(nonEmptyText('a program such as "bash"')),
  defaultCwd: z.optional(path),
  cache: z.optional(z.boolean(SWITCH)),
  ai: z.optional(fields({ model: z.optional(nonEmptyText("a model's name")) })),
  scriptDirs: paths,
  path: paths,
  defaultEnv: z.optional(
    z.array(
      path.check(
        z.regex(/^(?!.*(\$\{|\*))/, 'a path without "${" or "*", as paths are not expanded'),
      ),
      'an array of paths',
    ),
  ),
  expandEnv: z.optional(z.boolean(SWITCH)),
  env: z.optional(envValues),
  envFiles: z.optional(z.record(z.string(), path, 'an object of paths')),
  descriptions: z.optional(z.record(z.string(), z.string('text'), 'an object of descriptions')),
}) as z.ZodMiniType<RuneConfig>;
