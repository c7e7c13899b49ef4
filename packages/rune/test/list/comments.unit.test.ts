import { expect, test } from 'vitest';
import { extractDescriptionsFromSource, readComments } from '../../src/list/comments';

const config = (entries) => `export default {\n  scripts: {\n${entries}\n  },\n};`;

test.each([
  ['a comment above an entry describes it', "// Builds\n'a:b': 'x',", { 'a:b': 'Builds' }],
  ['a comment after an entry beats one above', "// Above\na: 'x', // After", { a: 'After' }],
  ['a comment after an entry is not for the next', "a: 'x', // A\nb: 'x',", { a: 'A' }],
  ['a comment after two entries is for the last', "a: 'x', b: 'x', // B", { b: 'B' }],
  ['a comment above two entries is for the first', "// A\na: 'x', b: 'x',", { a: 'A' }],
  ['a long entry has it at either end', 'a: [ // A\n],\nb: [\n], // B', { a: 'A', b: 'B' }],
  ['a method can have a comment', '/// Runs\na() {},', { a: 'Runs' }],
  ['a directive is passed over', "// A\n// @ts-expect-error\na: 'x', // eslint-x", { a: 'A' }],
  ['a paragraph is no description', "// One\n// Two\na: 'x',", {}],
  ['a blank line parts a comment from an entry', "// Far\n\na: 'x',", {}],
  ['a block comment is no description', "/* Block */\na: 'x',", {}],
  ['a divider is no description', "// --- Build ---\na: 'x',", {}],
  ['slashes in a string are no comment', "a: 'open http://localhost',", {}],
  ['keys inside an entry are no scripts', "a: {\n// Inner\nrun: 'x',\n},", {}],
  ['a computed key is left out', "[name]: 'x', // Unknown", {}],
])('%s', (_, entries, expected) => {
  expect(extractDescriptionsFromSource(config(entries))).toEqual(expected);
});

test.each([
  ['a variable', "const scripts = {\na: 'x', // A\n} as const;\nexport default { scripts };"],
  ['a spread', "const b = {\na: 'x', // A\n} satisfies T;\nuse({ scripts: { ...b } });"],
  ['a spread of itself', "const b = { ...b,\na: 'x', // A\n};\nuse({ scripts: b });"],
  ['JSON with comments', '// Config\n{ "scripts": {\n"a": "x" // A\n} }'],
])('scripts are found through %s', (_, source) => {
  expect(extractDescriptionsFromSource(source)).toEqual({ a: 'A' });
});

test('a divider starts a section, and a bare one ends it', () => {
  const notes = readComments(
    config(`
      first: 'x',
      // ─── Build ─── (slow)
      build: 'x',
      pack: 'x',
      // ==========
      // Checks
      // ==========
      lint: 'x',
      // ----------
      last: 'x',`),
  );
  expect(notes).toEqual([
    { name: 'first' },
    { name: 'build', section: 'Build' },
    { name: 'pack', section: 'Build' },
    { name: 'lint', section: 'Checks' },
    { name: 'last' },
  ]);
});

test('source that does not parse says nothing', () => {
  expect(readComments("export default { scripts: {\na: 'x', // A")).toEqual([]);
});
