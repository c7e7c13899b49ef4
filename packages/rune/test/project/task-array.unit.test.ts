import { effort } from '@super-repo/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lastNamed, parseSelection, parseTaskArray } from '../../src/project/task-array';
import { errorOf, planChosen, projectWith } from '../plan/plans';

const show = (item) =>
  item.mode
    ? `${item.mode}(${item.items.map(show).join(', ')})`
    : item.text + item.args.map((arg) => `<${arg}>`).join('');

test.each([
  ['[]', 'serial()'],
  [' [ a , b --fix ,, ] ', 'serial(a, b --fix)'],
  ['[a, [b, [., c, d]]]', 'serial(a, concurrent(b, serial(c, d)))'],
  ['[-p, a, ["--serial", b]]', 'concurrent(a, serial(b))'],
  ['[a, -p]', 'serial(a, -p)'],
  [`['a,b', "c]", d 'e, f']`, "serial(a,b, c], d 'e, f')"],
])('the array %s is read as %s', (text, expected) => {
  expect(show(parseTaskArray(text, 'serial'))).toBe(expected);
});

test.each([
  ['[a, [b]', 'a "]" is missing at character 8'],
  ['[a [b]]', 'a comma is missing at character 4'],
  ['[[a]b]', 'a comma is missing at character 5'],
  ['[a][b]', 'text outside the brackets at character 4'],
  ['a]', 'text outside the brackets at character 1'],
])('the array %s is refused, because %s', (text, cause) => {
  expect(errorOf(() => parseTaskArray(text, 'serial'))).toMatchObject({
    name: 'UsageError',
    message: `Cannot read the list of scripts: ${cause} of ${text}`,
  });
});

test('arrays nest 200 deep and no deeper', () => {
  const parse = (depth) => parseTaskArray(`${'['.repeat(depth)}a${']'.repeat(depth)}`, 'serial');
  expect(lastNamed(parse(200)).text).toBe('a');
  expect(() => parse(201)).toThrow('more than 200 levels');
});

test.each([
  ['a --fix -q b', 'serial(a<--fix><-q>, b)'],
  ['[a, b]', 'serial(a, b)'],
  ['a [b, c]', 'serial(a, concurrent(b, c))'],
  ['a [b, [c, d]] e', 'serial(a, concurrent(b, concurrent(c, d)), e)'],
  ['[a, b, []] --fix', 'serial(concurrent(a, b<--fix>, concurrent()))'],
])('the command line %s is read as %s', (line, expected) => {
  expect(show(parseSelection(line.split(' '), 'serial'))).toBe(expected);
});

const project = projectWith({ a: 'true' });

function outcomeOf(text) {
  try {
    planChosen(project, parseTaskArray(`[${text}]`, 'serial'));
    return 'planned';
  } catch (error) {
    return error.name;
  }
}

test('any task array gives a plan or an explained error', () => {
  const unit = fc.constantFrom('[', ']', ',', ' ', "'", '"', '?a', '.', '-s', '?*');
  const texts = fc.sample(fc.string({ unit, maxLength: 14 }), { seed: 4, numRuns: effort(200) });
  expect(new Set(texts.map(outcomeOf))).toEqual(
    new Set(['planned', 'UsageError', 'SuperRepoError']),
  );
});

// CI reads half a million units, so that a parser that is not linear runs into the timeout.
test.each([
  ['[', 'UsageError'],
  ["'", 'SuperRepoError'],
  ['" ', 'SuperRepoError'],
  [',', 'planned'],
  [' ', 'planned'],
  ['?', 'planned'],
])('a huge array of %j is read to its end', (unit, outcome) => {
  expect(outcomeOf(unit.repeat(effort(5000, 500_000)))).toBe(outcome);
});
