// Configs and messages for the comparison with commitlint. They hold none of the listed differences.
import fc from 'fast-check';

const one = fc.constantFrom;
/** The first choice comes half of the time, so that many messages have few faults. */
const mostly = (usual, ...others) => fc.oneof(fc.constant(usual), one(...others));
const some = (...words) => fc.subarray(words);

const caseName = one(
  ...'lower upper camel kebab pascal sentence snake start'.split(' ').map((name) => `${name}-case`),
  'lowercase',
  'sentencecase',
);
const cases = fc.oneof(
  caseName,
  fc.array(fc.oneof(caseName, fc.record({ case: caseName, when: one('always', 'never') })), {
    maxLength: 3,
  }),
);
const delimiters = some('/', ',', '|', '\\', '.');
const scopes = some('api', 'web', '@foo/bar', 'a', 'b', 'myScope');
const length = one(0, 3, 8, 20, 50, 72, 100, 'Infinity');
const stop = one('.', '!', '。');

const VALUES = [
  [
    /^scope-case/,
    fc.oneof(cases, fc.record({ cases: fc.array(caseName, { maxLength: 2 }), delimiters })),
  ],
  [/^scope-enum/, fc.oneof(scopes, fc.record({ scopes, delimiters }))],
  [/^type-enum/, some('feat', 'fix', 'wip', 'Feat', 'chore')],
  [/-case$/, cases],
  [/-length$/, length],
  [/-stop$/, stop],
  [/-style$/, delimiters],
  [/^(signed|trailer)/, one('Signed-off-by:', 'Signed-off-by', 'Refs: ', 'Reviewed-by: A B')],
];

export function settingOf(name: string) {
  const value = VALUES.find(([pattern]) => pattern.test(name))?.[1];
  const start = [one(2, 2, 1, 1, 0), one('always', 'never')];
  const bare = fc.tuple(...start);
  return value
    ? fc.oneof({ arbitrary: fc.tuple(...start, value), weight: 9 }, { arbitrary: bare, weight: 1 })
    : bare;
}

const [CONVENTIONAL, ANGULAR] = [
  "'@commitlint/config-conventional'",
  "'@commitlint/config-angular'",
];
const PARSERS = [
  "'conventional-changelog-conventionalcommits'",
  "'./parser.cjs'",
  "{ parserOpts: { issuePrefixes: ['AB-'] } }",
  "{ parserOpts: { noteKeywords: ['DEPRECATED'], referenceActions: ['refs'] } }",
  String.raw`{ parserOpts: { headerPattern: '^(?:\\[(.*?)\\] )?(\\w+)(?:\\((.*)\\))?: (.*)$', headerCorrespondence: ['ticket', 'type', 'scope', 'subject'] } }`,
  "async () => ({ parserOpts: { commentChar: '#' } })",
];
const PLUGIN = `plugins: [{ rules: {
  'has-ticket': async ({ ticket, references, notes, mentions }, when, value) =>
    [(Boolean(ticket) || references.length + notes.length + mentions.length > value) === (when === 'always'), 'no ticket'],
  'type-min-length': ({ type, scope }) => [type !== null && scope === null],
} }]`;

/** The files of a project with a commitlint config. */
export function projects(names: string[]) {
  const rules = fc
    .subarray(names, { minLength: 1, maxLength: 12 })
    .chain((picked) =>
      fc.tuple(
        ...picked.map((name) =>
          fc.tuple(fc.constant(name), settingOf(name), mostly('', '() => ', 'async () => ')),
        ),
      ),
    )
    .map((entries) =>
      entries
        .map(([name, setting, call]) => `'${name}': ${call}${JSON.stringify(setting)}`)
        .join(',\n'),
    );
  return fc
    .record({
      bases: fc.shuffledSubarray([CONVENTIONAL, ANGULAR, "'./base.cjs'", "'team'"]),
      parser: mostly('', ...PARSERS),
      hasPlugin: mostly(false, false, true),
      ignores: mostly('', "ignores: [(text) => text.includes('wip')],", 'defaultIgnores: false,'),
      own: rules,
      base: rules,
      team: rules,
    })
    .map(({ bases, parser, hasPlugin, ignores, own, base, team }) => ({
      'commitlint.config.mjs': `export default { extends: [${bases}], ${parser && `parserPreset: ${parser},`} ${ignores}
        ${hasPlugin ? `${PLUGIN},` : ''} rules: { ${own}, ${hasPlugin ? "'has-ticket': [1, 'always', 0]" : ''} } }`,
      'base.cjs': `module.exports = { ignores: [(text) => text.includes('myScope')], rules: { ${base} } }`,
      'node_modules/commitlint-config-team/index.js': `module.exports = { extends: ${ANGULAR}, rules: { ${team} } }`,
      'parser.cjs': String.raw`module.exports = { parserOpts: { headerPattern: /^(\S+?)(?:\((.*)\))?:? (.*)$/ } }`,
    }));
}

const LONG = 'word '.repeat(22).trim();
const header = fc.oneof(
  {
    weight: 1,
    arbitrary: one(
      "Merge branch 'a'",
      'Revert "fix: x"',
      'fixup! x',
      'v1.2.3',
      'chore(release): 1.2.3 [skip ci]',
      'gpg: x',
      'just words',
    ),
  },
  {
    weight: 15,
    arbitrary: fc
      .tuple(
        mostly('', '', '', '', '', ' ', '[AB-1] ', '\n'),
        mostly('fix', 'feat', 'chore', 'wip', 'Feat', 'FIX', 'new-thing', 'añadir', 'my_type', ''),
        mostly(
          '',
          '(api)',
          '(API)',
          '(a b)',
          '(a/b)',
          '(a, b)',
          '(a|b)',
          '(@foo/bar,a)',
          '(@foo/bar)',
          '(myScope)',
          '(my-scope)',
          '()',
          '(a(b))',
          '(2fa)',
        ),
        mostly('', '', '!'),
        mostly(': ', ': ', ': ', ':', ' ', ':  '),
        mostly(
          'add it',
          'Add it',
          'Add It',
          'ADD IT',
          'API keys',
          'addIt',
          'AddIt',
          'add-it',
          'add_it',
          '`Code` first',
          '"x"',
          "it's Bob's",
          '2 more',
          'Été',
          'ǆ x',
          'привет',
          '漢字',
          'see #4',
          'for AB-2',
          '',
          LONG,
        ),
        mostly('', '', '.', '...', '!', '。', ' ', ':'),
      )
      .map((parts) => parts.join('')),
  },
);
const paragraph = one(
  'Why it is so.',
  'why it is so',
  'WHY',
  'One line.\nAnother, by @ann.',
  '  indented',
  '# a comment',
  '---',
  '- a\n- b',
  LONG,
  `https://example.com/${'a'.repeat(120)}#x`,
  'Closes #1',
  'Fixes #12 (partly)',
  'Refs: AB-7',
  'Refs: a/b#3',
  `Refs: #1 ${LONG}`,
  'BREAKING CHANGE: gone',
  'BREAKING-CHANGE: gone\n  for good',
  `BREAKING CHANGE: ${LONG}`,
  'DEPRECATED: old',
  'Signed-off-by: A B <a@example.com>',
  `Co-authored-by: ${LONG}`,
  'Reviewed-by : A\n B',
  `(cherry picked from commit ${'a'.repeat(40)})`,
);

export const messages = fc
  .tuple(
    header,
    fc.array(fc.tuple(mostly('\n\n', '\n', '\n\n', '\n\n\n', '\r\n\r\n', '\n \n'), paragraph), {
      maxLength: 4,
    }),
    mostly('', '\n'),
  )
  .map((parts) => parts.flat(2).join(''));
