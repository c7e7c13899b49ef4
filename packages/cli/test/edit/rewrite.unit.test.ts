import { effort } from '@super-repo/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { withoutRepo, withRepo } from '../../src/edit/rewrite';

const ENTRY = { name: 'new', url: 'u' };

test.each([
  {
    style: 'one line each, with comments',
    before: `export default defineConfig({\n  repos: [\n    // First\n    { name: 'a', url: 'x' }, // Ours, really\n  ],\n});\n`,
    after: `export default defineConfig({\n  repos: [\n    // First\n    { name: 'a', url: 'x' }, // Ours, really\n    { name: 'new', url: 'u' },\n  ],\n});\n`,
  },
  {
    style: 'tabs, double quotes, CRLF and no trailing comma',
    before: `module.exports = {\r\n\trepos: [\r\n\t\t{name: "a", url: "x"} // a, b\r\n\t]\r\n}`,
    after: `module.exports = {\r\n\trepos: [\r\n\t\t{name: "a", url: "x"}, // a, b\r\n\t\t{name: "new", url: "u"}\r\n\t]\r\n}`,
  },
  {
    style: 'JSON with a line for each key',
    path: 'super.config.json',
    before: JSON.stringify({ repos: [{ name: 'a', url: 'x' }] }, null, 4),
    after: JSON.stringify({ repos: [{ name: 'a', url: 'x' }, ENTRY] }, null, 4),
  },
  {
    style: "package.json's field",
    path: 'package.json',
    before: JSON.stringify({ repos: [], super: { repos: [{ name: 'a', url: 'x' }] } }, null, 2),
    after: JSON.stringify(
      { repos: [], super: { repos: [{ name: 'a', url: 'x' }, ENTRY] } },
      null,
      2,
    ),
  },
  {
    style: 'constants, casts and a spread',
    before: `const repos = [...others, { name: 'a', url: 'x' }] as const;\nconst config = ({ repos }) satisfies C;\nexport default config;`,
    after: `const repos = [...others, { name: 'a', url: 'x' }, { name: 'new', url: 'u' }] as const;\nconst config = ({ repos }) satisfies C;\nexport default config;`,
  },
  {
    style: 'an empty list',
    before: `export default {\n  repos: [],\n};`,
    after: `export default {\n  repos: [\n    { name: 'new', url: 'u' },\n  ],\n};`,
  },
  {
    style: 'a list of comments',
    before: `export default {\n  repos: [\n    // { name: 'new' },\n  ],\n};`,
    after: `export default {\n  repos: [\n    // { name: 'new' },\n    { name: 'new', url: 'u' },\n  ],\n};`,
  },
])(
  'an entry is added and removed in the style of $style',
  ({ path = 'super.config.ts', before, after }) => {
    expect(withRepo(path, before, ENTRY)).toBe(after);
    expect(withoutRepo(path, after, 'new')).toBe(before);
  },
);

test('a config with no list gets one', () => {
  expect(withRepo('c.json', '{\n  "outputDir": "x"\n}\n', ENTRY)).toBe(
    '{\n  "outputDir": "x",\n  "repos": [\n    { "name": "new", "url": "u" }\n  ]\n}\n',
  );
});

test.each([
  'export default { repos: names.map((name) => ({ name })) };',
  "import repos from './repos'; export default { repos };",
  'export default build();',
  'export default {',
])('%s is too dynamic', (text) => {
  expect(withRepo('c.ts', text, ENTRY)).toBeUndefined();
});

test('whatever the layout, the edited source evaluates to the edited list', () => {
  const gap = fc.constantFrom('', ' ', '\n  ', ' /* a, ] */ ', ' // b, ]\n', '\r\n\t');
  const layout = fc.record({
    gaps: fc.array(fc.tuple(gap, gap), { minLength: 1, maxLength: 4 }),
    end: gap,
    comma: fc.boolean(),
    pick: fc.nat(3),
    url: fc.string(),
  });
  const evaluate = (text) =>
    new Function(`const module = {}; ${text}; return module.exports.repos`)();
  fc.assert(
    fc.property(layout, ({ gaps, end, comma, pick, url }) => {
      const name = `r${pick % gaps.length}`;
      const items = gaps.map(
        ([a, b], n) => `${a}{ name: 'r${n}', dependsOn: [${a}'x',${b}'${name}'${a}] }${b}`,
      );
      const text = `module.exports = { repos: [${items.join()}${comma ? ',' : ''}${end}] }`;
      const repos = evaluate(text);
      expect(evaluate(withRepo('c.js', text, { name: 'new', url }))).toEqual([
        ...repos,
        { name: 'new', url },
      ]);
      expect(evaluate(withoutRepo('c.js', text, name))).toEqual(
        repos.filter((repo) => repo.name !== name).map((repo) => ({ ...repo, dependsOn: ['x'] })),
      );
    }),
    { seed: 1, numRuns: effort(200) },
  );
});
