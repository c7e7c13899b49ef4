// Compares `czar validate --strict` with `commitlint --strict` on generated messages.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { target } from './measure.mjs';

const LONG = 'word '.repeat(22).trim();
// A part that is a pair is a difference that docs/czar.md or docs/commitlint.md lists by name.
const PARTS = [
  ['feat', 'fix', 'chore', 'revert', 'Feat', 'FIX', 'feature', '', ' fix'],
  ['', '', '(api)', '(API)', '(a b)', '(a/b)', ['()', 'odd scope'], ['(a(b))', 'odd scope']],
  ['', '', '', '!'],
  [': ', ': ', ': ', ': ', ':', ' '],
  [
    'add it',
    'add it',
    'add API keys',
    'Add it',
    'add it.',
    'add it...',
    '',
    'add it ',
    '2 more',
    'é is fine',
    '漢字',
    '`Code` first',
    LONG,
    ['API keys', 'acronym'],
    ['👨‍👩‍👧'.repeat(20), 'graphemes'],
  ],
  [
    '',
    '',
    '\n\nWhy it is so.',
    '\nNo blank line.',
    '\n\nOne.\n\nTwo.',
    `\n\n${LONG}`,
    [`\n\nhttps://example.com/${'a'.repeat(120)}`, 'URL'],
    ['\n\nIt broke, as\nissue #4 tells us.', 'prose'],
  ],
  [
    '',
    '',
    '\n\nCloses #1',
    '\n\nBREAKING CHANGE: gone',
    '\nBREAKING CHANGE: gone',
    `\n\nBREAKING CHANGE: ${LONG}`,
    [`\n\nCo-authored-by: ${LONG}`, 'identity trailer'],
    ['\nSigned-off-by: Z', 'trailer under prose'],
  ],
];
// The listed difference "generated", which no single part makes.
const GENERATED = /^revert /;
const MESSAGES = 20_000;

export async function compareVerdicts(validate, prefix) {
  const from = async (name, file) =>
    (await import(pathToFileURL(join(prefix, 'node_modules', '@commitlint', name, 'lib', file))))
      .default;
  const [lint, load] = [await from('lint', 'lint.js'), await from('load', 'load.js')];
  const { rules, parserPreset } = await load(
    { extends: ['@commitlint/config-conventional'] },
    { cwd: prefix },
  );
  let seed = 1;
  const pick = (choices) => {
    seed = (seed * 48271) % 2147483647;
    // Half of the time a part is the plain one, so that many messages have one fault or none.
    return [choices[(seed >> 4) % 2 ? 0 : (seed >> 8) % choices.length]].flat();
  };
  const counts = { same: 0, valid: 0, listed: 0, unexplained: 0 };
  for (let made = 0; made < MESSAGES; made++) {
    const parts = PARTS.map(pick);
    const message = parts.map(([text]) => text).join('');
    const theirs = await lint(message, rules, { parserOpts: parserPreset.parserOpts });
    const { valid } = validate(message, { strict: true, ignoreGenerated: true });
    let kind = 'unexplained';
    if (valid === (theirs.valid && theirs.warnings.length === 0)) kind = 'same';
    else if (parts.some(([, difference]) => difference) || GENERATED.test(message)) kind = 'listed';
    if (kind === 'unexplained' && counts.unexplained < 10)
      console.error(`czar ${valid ? 'passes' : 'fails'} ${JSON.stringify(message)}`);
    counts[kind]++;
    if (kind === 'same' && valid) counts.valid++;
  }
  console.log(
    `\n### Verdicts beside commitlint's\n\nOf ${MESSAGES} generated messages, ${counts.same} get the same verdict (${counts.valid} of them pass), and ${counts.listed} differ and have a part that is a listed difference.\n`,
  );
  target('other differences', counts.unexplained, { most: 0 });
}
