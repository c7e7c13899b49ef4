import { effort } from '@super-repo/testing';
import { Terminal } from '@xterm/headless';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Cleaner } from '../../src/report/cleaner';

function clean(...chunks) {
  const cleaner = new Cleaner();
  return Buffer.concat([...chunks.map((chunk) => cleaner.push(Buffer.from(chunk))), cleaner.end()]);
}

/** The rows that a real terminal emulator shows, each as its text and the style of every cell. */
async function screenOf(text) {
  const terminal = new Terminal({ cols: 200, rows: 60, convertEol: true, allowProposedApi: true });
  await new Promise((resolve) => terminal.write(text, resolve));
  const { active } = terminal.buffer;
  return Array.from({ length: active.cursorY }, (_, y) => {
    const row = active.getLine(y);
    const shown = row.translateToString(true);
    const styles = [...shown].map((_, x) => {
      const cell = row.getCell(x);
      return [
        cell.getFgColor(),
        cell.getBgColor(),
        cell.isBold(),
        cell.isDim(),
        cell.isUnderline(),
      ].join();
    });
    return { text: shown, styles };
  });
}

const COLORS = [
  '31',
  '1;32',
  '0',
  '',
  '39',
  '22',
  '2',
  '4',
  '24',
  '38;5;1',
  '48;2;0;1;0',
  '49',
  '104',
].map((code) => `\x1b[${code}m`);
const CONTROLS = [
  ...[
    'c',
    '[2J',
    '[3J',
    '[H',
    '[2A',
    '[1K',
    '[G',
    '[9D',
    '[?1049h',
    '7',
    '8',
    'M',
    '(0',
    '[1;2r',
    '[',
    ']0;t',
    'P',
    '#8',
    '[>4;2m',
    '',
  ].map((rest) => `\x1b${rest}`),
  ...['\r', '\b', '\x07', '\x0e', '\f', '\v', '\u009b2J', '\u008d', '\u0090'],
];
const outputOf = (...pieces) =>
  fc
    .array(fc.constantFrom('ab', 'é', '\n', '\n', ...pieces), { maxLength: 20 })
    .map((all) => all.join(''));
const linesOf = (output) => clean(output).toString().split('\n').slice(0, -1);
const between = (lines) =>
  screenOf(`top\n${lines.map((line) => `[a] ${line}\n[b] other\n`).join('')}`);

test.each([
  { given: '10%\r50%\r100%\n', shown: '100%\n' },
  { given: 'kept\r\nkept too\r', shown: 'kept\nkept too\n' },
  { given: 'a\x1b[2K\x1b[1Gb', shown: 'b\n' },
  { given: '50%\x1b[2K\x1b[1000Da\x1b[2Cb', shown: 'a  b\n' },
  { given: 'aé\b\b\bc\n', shown: 'c\n' },
  { given: '\x1b]8;;file:///a\x1b\\link\x1b]8;;\x07\ta\0b\n', shown: 'link\ta\0b\n' },
  { given: '\x1b]0;never closed\nnext\n', shown: '\nnext\n' },
  { given: '\x1b[31ma\nb\x1b[0m\nc\n\x1b[0m', shown: '\x1b[31ma\x1b[0m\n\x1b[31mb\x1b[0m\nc\n' },
])('$given is shown as $shown', ({ given, shown }) => {
  expect(clean(given).toString()).toBe(shown);
});

test('bytes that are not UTF-8 and very long lines pass unchanged', () => {
  const bytes = Buffer.concat([Buffer.alloc(200_000, 'caf\xe9 ', 'latin1'), Buffer.from('\n')]);
  expect(clean(bytes.subarray(0, 100_000), bytes.subarray(100_000)).equals(bytes)).toBe(true);
});

test('it does not matter where the chunks are cut', () => {
  const property = fc.property(outputOf(...COLORS, ...CONTROLS), (output) => {
    const bytes = [...Buffer.from(output)].map((byte) => [byte]);
    expect(clean(...bytes).toString()).toBe(clean(output).toString());
  });
  fc.assert(property, { seed: 1, numRuns: effort(300) });
});

test("on a terminal, no control touches a prefix or another command's line", async () => {
  const [top, , other] = await between(['']);
  const property = fc.asyncProperty(outputOf(...COLORS, ...CONTROLS), async (output) => {
    const lines = linesOf(output);
    const rows = await between(lines);
    expect(rows.map((row, y) => (y % 2 ? row.text.slice(0, 3) : row))).toEqual([
      top,
      ...lines.flatMap(() => ['[a]', other]),
    ]);
  });
  await fc.assert(property, { seed: 2, numRuns: effort(60) });
});

test('on a terminal, each line has the colours that it would have alone', async () => {
  const property = fc.asyncProperty(outputOf(...COLORS), async (output) => {
    const ours = (await between(linesOf(`${output}\n`))).filter((_, y) => y % 2);
    expect(ours.map(({ styles }) => styles.slice(4))).toEqual(
      (await screenOf(`${output}\n`)).map(({ styles }) => styles),
    );
  });
  await fc.assert(property, { seed: 3, numRuns: effort(60) });
});
