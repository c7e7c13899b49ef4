import { effort } from '@super-repo/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { serial } from '../../src/config/helpers';
import { parseProxy } from '../../src/project/proxy';
import { editScripts } from '../../src/sync/edit';
import { planSync, proxyFor } from '../../src/sync/plan';

const edit = (text, changes) => editScripts(text, new Map(Object.entries(changes)));
const wordOf = (...units) =>
  fc.string({ unit: fc.constantFrom(...units), minLength: 1, maxLength: 4 });

test('sync adds, replaces and removes proxies, and leaves all other entries alone', () => {
  const scripts = { fresh: 'x', toString: 'x', same: 'x', own: 'x', odd: 'x', prepare: 'x' };
  const existing = {
    same: 'rune same',
    own: 'tsc',
    odd: ['a'],
    gone: 'rune gone',
    edited: 'rune edited --fix',
    postinstall: 'rune postinstall',
  };
  expect(planSync(scripts, existing, undefined)).toEqual({
    added: ['fresh', 'toString'],
    replaced: [
      { name: 'own', command: 'tsc' },
      { name: 'odd', command: '["a"]' },
    ],
    removed: ['gone'],
    leftOut: ['prepare'],
  });
});

test("sync does not remove another config's proxies", () => {
  const existing = { ours: 'rune -c a.ts ours', theirs: 'rune -c b.ts theirs' };
  expect(planSync({}, existing, 'a.ts').removed).toEqual(['ours']);
});

test('a script that rests on the package.json script of its name gets no proxy', () => {
  const scripts = {
    build: ['clean', 'npm run build'],
    test: 'tsc; yarn test',
    lint: serial('npm/lint'),
    audit: 'npm audit',
    docs: 'npm run docs:api',
    pack: 'npm run pack -- --prod',
    fmt: 'pnpm fmt',
    e2e: 'CI=1 npm run -s e2e',
    all: 'pnpm -r run all',
    each: 'npm run each --workspaces',
    away: 'cd a && npm run away',
    back: ['cd a', 'npm run back'],
  };
  expect(planSync(scripts, {}, undefined)).toMatchObject({
    leftOut: ['build', 'test', 'lint', 'pack', 'fmt', 'e2e', 'back'],
    added: ['audit', 'docs', 'all', 'each', 'away'],
  });
});

test.each([
  ['lint:css', 'rune lint:css'],
  ['list', 'rune --run list'],
  ['-x', 'rune --run -- -x'],
  ['a b', 'rune "a b"'],
  ['$a', "rune '$a'"],
])('the proxy for %j is %s', (name, expected) => expect(proxyFor(name)).toBe(expected));

test('rune recognizes each proxy that it writes', () => {
  const word = wordOf(...`ac- '"\\$;&(é`);
  const property = fc.property(word, fc.option(word, { nil: undefined }), (name, config) => {
    expect(parseProxy(name, proxyFor(name, config))).toEqual({ config, rest: '' });
  });
  fc.assert(property, { seed: 5, numRuns: effort(100) });
});

test('an edit gives what JSON.stringify would, in the style of the file', () => {
  const word = wordOf(...'ab"\\$&{,\n');
  const name = fc.oneof(fc.constantFrom('a', 'b', 'scripts'), word);
  const cases = fc.record({
    scripts: fc.option(fc.dictionary(name, word, { maxKeys: 4 }), { nil: undefined }),
    changes: fc.dictionary(name, fc.option(word, { freq: 2 }), { maxKeys: 4 }),
    indent: fc.constantFrom('', '  ', '    ', '\t'),
    newline: fc.constantFrom('\n', '\r\n'),
  });
  const property = fc.property(cases, ({ scripts, changes, indent, newline }) => {
    const manifest = (entries) => ({ nx: { scripts: { a: 'inner' } }, scripts: entries });
    const print = (data) => `${JSON.stringify(data, null, indent)}\n`.replaceAll('\n', newline);
    const kept = Object.entries({ ...scripts, ...changes }).filter(([, value]) => value !== null);
    const expected = manifest(Object.fromEntries(kept));
    const edited = edit(print(manifest(scripts)), changes);
    expect(JSON.parse(edited)).toEqual(expected);
    expect(edited).toBe(print(expected));
  });
  fc.assert(property, { seed: 6, numRuns: effort(50) });
});

test('entries that stay keep their spelling and the blank lines between them', () => {
  const file = (entries) => `{\n  "n": 1.0,\n  "scripts": {\n${entries}\n  },\n  "z": [ ]\n}`;
  const before = file('    "a":   "\\u00e9",\n    "b": "old",\n\n    "c" : "old"');
  expect(edit(before, { b: null, c: 'new', d: 'new' })).toBe(
    file('    "a":   "\\u00e9",\n\n    "c" : "new",\n    "d": "new"'),
  );
});

test('of two "scripts" keys, the one that JSON.parse reads is edited', () => {
  const edited = edit('{"scripts":{"a":"1"},"scripts":{"b":"2"}}', { c: '3' });
  expect(JSON.parse(edited)).toEqual({ scripts: { b: '2', c: '3' } });
});

test('an empty package.json gets an indent of two spaces', () => {
  expect(edit('{}\n', { a: 'x' })).toBe('{\n  "scripts": {\n    "a": "x"\n  }\n}\n');
});
