import { parseArgs } from 'node:util';
import { effort } from '@super-repo/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseConfig } from '../../src/config/parse';
import { bindArguments } from '../../src/plan/arguments';
import { errorOf } from '../plan/plans';
import { ARGS } from './fixture';

const MORE = {
  count: { type: 'number', short: 'n' },
  dryRun: { type: 'boolean' },
  'open-page': { type: 'boolean', default: true },
  v: { type: 'boolean' },
  sizes: { positional: true, variadic: true, type: 'number', default: [1] },
};
const bind = (args, line) => bindArguments('deploy', args, line.split(' ').filter(Boolean));

test("words are read as Node's own parser reads them", () => {
  const options = {
    note: { type: 'string', short: 'n' },
    force: { type: 'boolean', short: 'f' },
    loud: { type: 'boolean', short: 'l' },
  };
  const value = fc.constantFrom('a', 'two words', 'a=b', '$(x)', "'", 'é\n');
  const piece = fc.oneof(
    value.map((text) => [text]),
    fc.constantFrom(['--force'], ['-f'], ['-fl'], ['--loud'], ['--note='], ['--note', ''], ['-']),
    value.chain((text) =>
      fc.constantFrom(
        ['--note', text],
        [`--note=${text}`],
        ['-n', text],
        ['-ln', text],
        [`-n${text}`],
      ),
    ),
  );
  const declared = { ...options, files: { positional: true, variadic: true } };
  const property = fc.property(fc.array(piece), (pieces) => {
    const { values, positionals } = parseArgs({
      args: pieces.flat(),
      options,
      allowPositionals: true,
    });
    expect(bindArguments('a', declared, pieces.flat()).values).toEqual({
      force: false,
      loud: false,
      ...values,
      files: positionals,
    });
  });
  fc.assert(property, { seed: 5, numRuns: effort(200) });
});

test.each([
  ['', { dryRun: false, 'open-page': true, openPage: true, sizes: [1] }],
  ['--dry-run --no-open-page -v', { dryRun: true, openPage: false, v: true }],
  ['--dryRun=true --open-page=false', { dryRun: true, openPage: false }],
  ['--count -5 -1 2.5', { count: -5, sizes: [-1, 2.5] }],
  ['-n=1 -n 0', { count: 0 }],
])('"%s" gives typed values', (line, values) => {
  expect(bind(MORE, line).values).toMatchObject(values);
});

test('every argument has a variable, which is empty if it is false or not given', () => {
  expect(bind(MORE, '007 8').variables).toEqual({
    RUNE_ARG_COUNT: '',
    RUNE_ARG_DRY_RUN: '',
    RUNE_ARG_OPEN_PAGE: 'true',
    RUNE_ARG_V: '',
    RUNE_ARG_SIZES: '007 8',
    RUNE_ARG_SIZES_LINES: '007\n8',
  });
  expect(bind(MORE, '-n 0').variables.RUNE_ARG_COUNT).toBe('0');
});

test.each([
  [ARGS, 'prd', 'must be one of staging, prod, not "prd"', 'Did you mean "prod"?'],
  [ARGS, 'prod --forse', 'there is no option --forse', 'Did you mean "--force"?'],
  [ARGS, 'prod -force', 'there is no option -force', 'Did you mean "--force"?'],
  [ARGS, 'prod force', 'no argument left for "force"', 'Did you mean "--force"?'],
  [ARGS, 'prod extra', 'no argument left for "extra"', 'put -- before it'],
  [ARGS, '--target prod', 'there is no option --target', '<target> is given without a flag'],
  [ARGS, 'prod --dry-run', 'there is no option --dry-run', "go before the script's name"],
  [ARGS, 'prod --no-note', 'there is no option --no-note', 'deploy --help'],
  [ARGS, 'prod --note', '--note needs a value', 'deploy --help'],
  [ARGS, 'prod --note -- x', '--note needs a value', 'deploy --help'],
  [ARGS, 'prod --note --dry-run', '--note needs a value', 'write --note=--dry-run'],
  [ARGS, 'prod --note -f', '--note needs a value', 'write --note=-f'],
  [ARGS, 'prod --force=yes', '--force must be true or false', 'deploy --help'],
  [MORE, '--count=', 'must be a number', 'deploy --help'],
  [MORE, '--count 0x10', 'must be a number', 'deploy --help'],
  [MORE, '--count Infinity', 'must be a number', 'deploy --help'],
  [MORE, '1 x', '<sizes> must be a number, not "x"', 'deploy --help'],
  [MORE, '--count 12345678901234567890', 'at most 15 digits', 'make it a string'],
])('%#: a wrong word is a usage error', (args, line, message, hint) => {
  const error = errorOf(() => bind(args, line));
  expect({ code: error.exitCode, message: error.message, hint: error.hint }).toEqual({
    code: 2,
    message: expect.stringContaining(message),
    hint: expect.stringContaining(hint),
  });
});

const problemsOf = (args) =>
  errorOf(() => parseConfig({ scripts: { a: { run: 'x', args } } })).problems;

test.each([
  [{ env: {} }, "env: --env clashes with rune's own -e, --env"],
  [{ config: {} }, "config: --config clashes with rune's own -c"],
  [{ e: {} }, 'e: -e clashes'],
  [{ count: { short: 'c' } }, 'count.short: -c clashes'],
  [{ help: {} }, 'help: --help clashes'],
  [{ a: { short: 'x' }, b: { short: 'x' } }, 'b.short: "a" is already -x'],
  [{ 'a-b': {}, a_b: {} }, 'a_b: "a-b" already sets RUNE_ARG_A_B'],
  [{ a: { positional: true, variadic: true }, aLines: {} }, 'already sets RUNE_ARG_A_LINES'],
  [{ '--x': {} }, 'expected a name that starts with a letter'],
  [{ a: { short: '-a' } }, 'a.short: expected one letter'],
  [{ a: { type: 'int' } }, 'a.type: expected one of "string", "number", "boolean"'],
  [{ a: { choises: ['x'] } }, 'Did you mean "choices"?'],
  [{ a: { choices: [] } }, 'a.choices: expected at least one value'],
  [{ a: { choices: [1] } }, 'a.choices: 1 is not a string'],
  [{ a: { type: 'boolean', choices: ['x'] } }, 'a boolean has no choices'],
  [{ a: { type: 'number', default: '1' } }, 'a.default: "1" is not a number'],
  [{ a: { choices: ['x'], default: '' } }, 'a.default: "" is not among the choices'],
  [{ a: { default: ['x'] } }, 'only a variadic argument has several values'],
  [{ a: { default: 'x', required: true } }, 'never uses its default'],
  [{ a: { variadic: true } }, 'Add "positional: true"'],
  [{ a: { positional: true, variadic: true }, b: { positional: true } }, 'Move it to the end'],
  [{ a: { positional: true, type: 'boolean' } }, 'a boolean is always a flag'],
  [{ a: { positional: true, short: 'a' } }, 'a positional has no flag'],
  [{ a: { positional: true }, b: { positional: true, required: true } }, 'Swap them'],
  [['a'], 'args: expected an object of arguments'],
])('%j is a config error', (args, problem) => {
  expect(problemsOf(args)).toEqual([expect.stringContaining(problem)]);
});

test('a positional has no flag, so it may be called env', () => {
  const args = { env: { positional: true }, constructor: {} };
  expect(parseConfig({ scripts: { a: { run: 'x', args } } }).scripts.a.args).toBe(args);
  expect(bind(args, 'prod --constructor x').values).toEqual({ env: 'prod', constructor: 'x' });
});
