import { expect, test } from 'vitest';
import { toMilliseconds } from '../../src/config/duration';
import { parseOptions } from '../../src/config/functions/options';
import { concurrent, env, exec, serial, stop } from '../../src/config/helpers';
import { summarize } from '../../src/config/summarize';

test.each([
  [250, 250],
  ['250ms', 250],
  ['0.5s', 500],
  ['2m', 120_000],
  ['1.5h', 5_400_000],
])('the duration %j is %i milliseconds', (duration, expected) => {
  expect(toMilliseconds(duration)).toBe(expected);
});

test('a duration is capped at the longest that a timer can wait', () => {
  expect(toMilliseconds('1000h')).toBe(2 ** 31 - 1);
});

test.each([
  ['deps: a, b', { deps: ['a', 'b'] }],
  ['tsc', { run: 'tsc', deps: ['a'] }],
  ['a && b && (function)', { run: ['a', [exec('b'), () => {}]] }],
  ['serial(a, concurrent(b, stop()))', { run: serial('a', concurrent('b', stop())) }],
  ['env(TOKEN, MODE)', { run: env({ TOKEN: 'secret', MODE: null }) }],
])('a script is summed up as %j', (expected, spec) => expect(summarize(spec)).toBe(expected));

test.each([
  ['--port 80 file', { port: '80' }, ['file']],
  ['--define=a=b file', { define: 'a=b' }, ['file']],
  ['--name= file', { name: '' }, ['file']],
  ['--watch --dry-run', { watch: true, 'dry-run': true, dryRun: true }, []],
  ['--no-open file', { open: false }, ['file']],
  ['--no-x=1', { 'no-x': '1', noX: '1' }, []],
  ['-abc 5', { a: true, b: true, c: '5' }, []],
  ['--on true --off=false', { on: true, off: false }, []],
  ['--offset -5 - -1', { offset: '-5' }, ['-', '-1']],
  ['-n 1 -n 2', { n: '2' }, []],
  ['a -v -- --raw b', { v: true }, ['a', '--raw', 'b']],
])('a function reads the arguments %j as options and operands', (line, options, operands) => {
  expect(parseOptions(line.split(' '))).toEqual({ options, operands });
});
