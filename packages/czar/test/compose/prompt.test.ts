import { sandbox } from '@super-repo/testing';
import { expect, test } from 'vitest';
import { answer, DOWN, ENTER, lastMessage, staged } from '../repo';

const LONG = 'some words '.repeat(13).trim();
const REST = [
  ['breaking change?', 'n'],
  ['Issues', ENTER],
];

test('types and scopes are found in any letter case, and the body is wrapped', async () => {
  const box = staged({
    'czar.config.json': { types: ['Feat', 'Fixup', 'Fix'], scopes: ['API', '@foo/Bar'] },
  });
  const run = await box.terminal('czar');
  await answer(
    run,
    ['Type of change', 'fi'],
    ['2 matches', `x${ENTER}`],
    ['@foo/Bar', 'bA'],
    ['1 match', ENTER],
    ['Description', `mend it${ENTER}`],
    ['Body', LONG],
    ['words', ENTER],
    ['words', ENTER],
    ...REST,
    ['Ready?', ENTER],
  );
  await run.done;
  const [header, , ...body] = lastMessage(box).split('\n');
  expect({ header, lengths: body.map((line) => line.length), text: body.join(' ') }).toEqual({
    header: 'Fix(@foo/Bar): mend it',
    lengths: [70, 71],
    text: LONG,
  });
});

test('a scope that is not in the history can be typed', async () => {
  const box = staged();
  const run = await box.terminal('czar --type fix');
  await answer(
    run,
    ['core', 'web'],
    ['web (new)', ENTER],
    ['Description', `x${ENTER}`],
    ['Body', ENTER + ENTER],
    ...REST,
    ['Ready?', ENTER],
  );
  await run.done;
  expect(lastMessage(box)).toBe('fix(web): x');
});

test.each([
  ['Feature:Add it.', ENTER],
  ['feat: Add it.', DOWN + ENTER],
])('the preview offers the correction of %j', async (message, keys) => {
  const box = staged();
  box.write({
    '.git/czar-retry.json': { version: 1, message: `${message}\n\nWhy.`, unfinished: true },
  });
  const run = await box.terminal('czar commit --retry');
  await answer(
    run,
    ['Try: feat: add it', ''],
    ['Use the correction', keys],
    ['Why.', ''],
    ['Ready?', ENTER],
  );
  await run.done;
  expect(lastMessage(box)).toBe('feat: add it\n\nWhy.');
});

test.each([
  ['a short message', 'fix: x'],
  ['a long one', `fix: x\n\n${'A line.\n'.repeat(60)}\nCloses #1`],
  ['one with many faults', `Fix: ${'漢字 '.repeat(25)}.\n${`${LONG}\n`.repeat(30)}Closes #1`],
])('the preview of %s fits on 80 x 24', async (_, message) => {
  const box = staged().write({ '.git/czar-retry.json': { version: 1, message, unfinished: true } });
  const run = await box.terminal('stty rows 24; czar commit --retry');
  await run.waitFor('└');
  const rows = run.output().split('\n');
  const width = (row) => row.length + (row.match(/[漢字]/g)?.length ?? 0);
  expect(rows.length).toBeLessThanOrEqual(24);
  expect(Math.max(...rows.map(width))).toBeLessThanOrEqual(80);
  for (const line of [message.slice(0, 6), message.slice(-6)]) expect(run.output()).toContain(line);
});

test('--body and --breaking are wrapped, unless the config allows the line', async () => {
  const flags = `--type fix --description x --body '${LONG}' --breaking '${LONG}'`;
  const longest = async (rules) => {
    const text = await sandbox({ 'czar.config.json': { rules } }).out(
      `czar build --strict ${flags}`,
    );
    return Math.max(...text.split('\n').map((line) => line.length));
  };
  expect(await longest({})).toBeLessThanOrEqual(72);
  expect(
    await longest({ 'body-max-line-length': 30, 'footer-max-line-length': 30 }),
  ).toBeLessThanOrEqual(30);
  expect(await longest({ 'body-max-line-length': 'off' })).toBe(LONG.length);
});

test('a preview with many faults shows the errors first, and counts the rest', async () => {
  const message = `nope: ${LONG}\n\n${`${LONG}\n`.repeat(9)}`;
  const box = staged().write({ '.git/czar-retry.json': { version: 1, message, unfinished: true } });
  const run = await box.terminal('stty rows 24; czar commit --retry');
  await run.waitFor('└');
  expect(run.output()).toMatch(/error: "nope".*\n.*error: the header.*\n.*warning.*\n.*and 8 more/);
});
