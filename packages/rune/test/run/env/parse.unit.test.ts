import { effort } from '@super-repo/testing';
import { parse } from 'dotenv';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseEnvFile } from '../../../src/run/env/parse';

function read(text) {
  const { assignments, warnings } = parseEnvFile(text, '.env');
  return {
    values: Object.fromEntries(assignments.map(({ name, value }) => [name, value])),
    warnings,
  };
}

test('a file without slips is read as dotenv reads it, with no warning', () => {
  const value = fc.constantFrom(
    ...['', 'plain', 'two words ', 'a=b', 'x # note', '$OTHER', "'a # b'", '`tick`'],
    ...['"line\\nbreak"', '"one\nB=two" # note', '"say \\"hi\\""', "'one\n\n# two'"],
  );
  const assignment = fc
    .tuple(fc.constantFrom('A=', 'B = ', 'export C=', '  d.e-f='), value)
    .map((parts) => parts.join(''));
  const lines = fc.array(fc.oneof(assignment, fc.constantFrom('', ' # A=comment')));
  const property = fc.property(lines, fc.constantFrom('\n', '\r\n', '\r'), (all, newline) => {
    const text = all.join('\n').replaceAll('\n', newline);
    expect(read(text)).toEqual({ values: parse(text), warnings: [] });
  });
  fc.assert(property, { seed: 3, numRuns: effort(50) });
});

test('a colon may stand for "=", and a quoted path may end in a backslash', () => {
  expect(read("A: 1\nDIR='C:\\dir\\'\nB='x'")).toEqual({
    values: { A: '1', DIR: 'C:\\dir\\', B: 'x' },
    warnings: [],
  });
});

test.each([
  { line: 'secret', problem: 'there is no "="' },
  { line: 'MY KEY=secret', problem: 'the text before "=" is not a variable name' },
  { line: 'A="secret', value: '"secret', problem: 'the quote in A is not closed' },
  { line: 'A=secret#1', value: 'secret', problem: 'A is cut at "#"' },
  { line: 'A=#secret', value: '', problem: 'A is cut at "#"' },
  { line: 'A=“secret”', value: '“secret”', problem: 'A starts with a curly quote' },
])('the slip $line gets a warning that keeps the value to itself', ({ line, value, problem }) => {
  const { values, warnings } = read(`FIRST="1\n2"\n${line}\nLAST="3"`);
  expect(values).toEqual({ FIRST: '1\n2', A: value, LAST: '3' });
  expect(warnings).toEqual([expect.stringContaining(`.env:3: ${problem}`)]);
  expect(warnings[0]).not.toContain('secret');
});

test('the warnings stop at 20, but the reading goes on', () => {
  const { values, warnings } = read(`${'slip\n'.repeat(30)}A=1`);
  expect(warnings).toHaveLength(20);
  expect(values).toEqual({ A: '1' });
});

// CI reads a million characters, so that a parser that is not linear runs into the timeout.
test.each(['A="\n', "A='\\'", '\\"', ' ', '#', 'A=1\n'])(
  'a huge file of %j after an open quote is read to its end',
  (unit) => {
    const text = `A="${unit.repeat(effort(10_000, 1e6) / unit.length)}\nLAST=1`;
    expect(read(text).values.LAST).toBe('1');
  },
);
