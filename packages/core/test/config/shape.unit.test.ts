import { sandbox } from '@super-repo/testing';
import { expect, test } from 'vitest';
import * as z from 'zod/mini';
import { checkShape, fields, nonEmptyText, oneOf, textList } from '../../src/config/schema';
import { StoredFile } from '../../src/config/stored';

const script = z.union(
  [nonEmptyText('a command'), fields({ run: nonEmptyText('a command') })],
  'a command or an object',
);
const schema = fields(
  {
    mode: z.optional(oneOf('fast', 'safe')),
    inputs: z.optional(textList('a glob')),
    scripts: z.optional(z.record(nonEmptyText('a name'), script)),
  },
  new Map([['tasks', 'scripts']]),
);

test('a good config has no problems', () => {
  const config = { mode: 'fast', inputs: ['src'], scripts: { a: 'x', b: { run: 'y' } } };
  expect(checkShape(schema, config, 'c.json')).toEqual([]);
});

test.each([
  { value: [], says: 'expected an object, found an empty array.' },
  { value: undefined, says: 'nothing is exported. Add "export default { ... }".' },
  { value: { tasks: {} }, says: 'tasks: unknown key. Did you mean "scripts"?' },
  { value: { inputs: ' ' }, says: 'inputs: expected a glob, found " ".' },
  { value: { inputs: ['a', 3] }, says: 'inputs[1]: expected a glob, found 3.' },
  { value: { scripts: { '': 'x' } }, says: 'scripts[""]: expected a name.' },
  {
    value: { scripts: { 'lint:css': {} } },
    says: 'scripts.lint:css.run: expected a command, found nothing.',
  },
  {
    value: { scripts: { 'a.b': 1 } },
    says: 'scripts["a.b"]: expected a command or an object, found 1.',
  },
])('a problem names the file and the key: $says', ({ value, says }) => {
  expect(checkShape(schema, value, 'c.json')).toEqual([`c.json: ${says}`]);
});

test.each([
  { mode: null, found: 'null' },
  { mode: [1], found: 'an array' },
  { mode: {}, found: 'an object' },
  { mode: () => {}, found: 'a function' },
  { mode: 'x'.repeat(61), found: `"${'x'.repeat(60)}…"` },
  { mode: 'https://user:secret@example.com/a', found: '"https://example.com/a"' },
])('a wrong value is described as $found', ({ mode, found }) => {
  expect(checkShape(schema, { mode }, 'c.json')).toEqual([
    `c.json: mode: expected one of "fast", "safe", found ${found}.`,
  ]);
});

test('every problem is listed, under the field that holds the config', () => {
  expect(checkShape(schema, { inputs: 1, mdoe: 1, other: 1 }, 'package.json', 'rune')).toEqual([
    'package.json: rune.inputs: expected a glob, or an array of them, found 1.',
    'package.json: rune.mdoe: unknown key. Did you mean "mode"?',
    'package.json: rune.other: unknown key. The keys are: mode, inputs, scripts.',
  ]);
  expect(checkShape(schema, undefined, 'package.json', 'rune')).toEqual([
    'package.json: there is no "rune" field.',
  ]);
});

test('a value that nests too deeply is a problem, not a crash', () => {
  const nested = z.lazy(() => z.array(nested));
  let value = [];
  for (let depth = 0; depth < 20_000; depth++) value = [value];
  expect(checkShape(nested, value, 'c.ts')).toEqual([
    'c.ts: a value nests too deeply, or contains itself.',
  ]);
});

const stored = (box) =>
  new StoredFile(box.path('state.json'), { version: 2, schema, advice: 'Delete it.' });

test('a stored file is saved with its version, and read back without it', async () => {
  const box = sandbox();
  expect(await stored(box).read()).toBeUndefined();
  stored(box).write({ mode: 'safe' });
  expect(box.read('state.json')).toBe('{\n  "version": 2,\n  "mode": "safe"\n}\n');
  expect(await stored(box).read()).toEqual({ mode: 'safe' });
});

test('a stored file from a later release asks for an upgrade, not for its deletion', async () => {
  await expect(stored(sandbox({ 'state.json': { version: 3 } })).read()).rejects.toMatchObject({
    message: expect.stringContaining('has format version 3, and this release reads up to 2.'),
    hint: 'Upgrade @super-repo/cli.',
  });
});

test.each([
  { text: '{ "version": 2,', says: 'state.json:1: not valid JSON' },
  { text: 'null', says: 'state.json: it has no format version.' },
  { text: '{ "version": "3" }', says: 'state.json: it has no format version.' },
  { text: '{ "version": 2, "mode": 1 }', says: 'state.json: mode: expected one of' },
])('a stored file that holds $text is refused, with advice', async ({ text, says }) => {
  await expect(stored(sandbox({ 'state.json': text })).read()).rejects.toMatchObject({
    message: expect.stringContaining(says),
    hint: 'Delete it.',
  });
});
