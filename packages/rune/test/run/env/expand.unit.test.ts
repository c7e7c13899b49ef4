// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these are the texts to expand
import { execFileSync } from 'node:child_process';
import { effort } from '@super-repo/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createExpander, namesIn, slipIn } from '../../../src/run/env/expand';

const define = (name, text) => ({ name, text, expands: true, where: () => `line of ${name}` });

/** Expands `name` among the definitions in `texts`, with `given` as the shell's variables. */
function expand(texts, name = 'V', given = {}) {
  const all = new Map(Object.entries(texts).map(([key, text]) => [key, define(key, text)]));
  return createExpander((key) => given[key] ?? all.get(key))(all.get(name));
}

test('names and nested defaults expand as in sh', () => {
  const name = fc.constantFrom('SET', 'EMPTY', 'UNSET', 'TRICKY');
  const { text } = fc.letrec((tie) => ({
    text: fc.array(tie('piece'), { maxLength: 3 }).map((pieces) => pieces.join('')),
    piece: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom('a', ' ', ':-', '/', 'é', '=', '*'),
      name.map((each) => `\${${each}}`),
      fc.tuple(name, tie('text')).map(([each, inner]) => `\${${each}:-${inner}}`),
    ),
  }));
  const env = { SET: 'set', EMPTY: '', TRICKY: '${SET} $& $(x) }' };
  const texts = fc.sample(text, { seed: 1, numRuns: effort(300) });
  const script = texts.map((each) => `printf '%s\\n' "${each}"`).join('\n');
  const judged = execFileSync('/bin/sh', { input: script, env, encoding: 'utf8' }).split('\n');
  expect(texts.map((each) => expand({ V: each }, 'V', env))).toEqual(judged.slice(0, -1));
});

test.each([
  ['pa$word $A', 'pa$word $A'],
  ['$(echo x) `echo y`', '$(echo x) `echo y`'],
  ['${NONE:-$(echo x)}', '$(echo x)'],
  ['\\${A} ${A}', '${A} a'],
  ['{"a":{"b":"${A}"}}', '{"a":{"b":"a"}}'],
  ['${LATER}', 'a!'],
  ['${V:-own}', 'own'],
])('%s gives %s, with no warning', (text, value) => {
  expect(expand({ V: text, A: 'a', LATER: '${A}!' })).toBe(value);
  expect(slipIn(define('V', text))).toBeUndefined();
});

test.each(['${secret', '${A:-secret', '${A:?secret}', '${A-secret}', '${}secret'])(
  '%s stays as it is, with a warning that does not quote it',
  (text) => {
    expect(expand({ V: text, A: 'a' })).toBe(text);
    expect(slipIn(define('V', text))).toMatch(/^line of V: V has a "\$\{"(?!.*secret)/);
  },
);

test('a variable that names itself means the value that it replaces', () => {
  const later = { ...define('V', '${V}:b'), previous: define('V', 'a') };
  expect(createExpander(() => later)(later)).toBe('a:b');
  expect(() => expand({ V: '${V}:b' })).toThrow('circle: V (line of V) -> V.');
});

test('a circle names its members, and not what leads to it', () => {
  expect(() => expand({ V: '${A}', A: '${B}', B: '${NONE:-${A}}' })).toThrow(
    'Variables go in a circle: A (line of A) -> B (line of B) -> A.',
  );
});

test('a long chain expands, and a value that doubles and doubles is refused', () => {
  const chain = (length, link, last) => ({
    ...Object.fromEntries(Array.from({ length }, (_, n) => [`V${n}`, link(`\${V${n + 1}}`)])),
    [`V${length}`]: last,
  });
  const [long, doubling] = [chain(50_000, String, 'end'), chain(60, (next) => next + next, 'x')];
  expect(expand(long, 'V0')).toBe('end');
  expect(() => expand(doubling, 'V0')).toThrow('expands to more than the limit of 5 MB');
});

test('the names that a text uses include those in defaults', () => {
  expect(namesIn('${A:-${B}} $C \\${D}')).toEqual(['A', 'B']);
});
