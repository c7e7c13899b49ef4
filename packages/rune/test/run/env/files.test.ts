import { expect, test } from 'vitest';
import { project } from '../../project';

const SHOW = `show: 'node -p "JSON.stringify({ A: process.env.A, B: process.env.B })"'`;
const TEXT = 'export A=pas$word\r\nB="é 1\r\n2"\r\n';

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['a BOM', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16 LE', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['UTF-16 BE', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
])('an env file with %s gives the values as typed', async (_, bytes) => {
  expect(await project(SHOW, '', { '.env.dev': bytes }).run('rune -q show -e dev')).toMatchObject({
    stdout: '{"A":"pas$word","B":"é 1\\n2"}\n',
    stderr: '',
  });
});

test('a legacy code page is refused by name', async () => {
  const result = await project(SHOW, '', { '.env.dev': Buffer.from(TEXT, 'latin1') }).run(
    'rune show -e dev',
  );
  expect(result).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('.env.dev:2: the encoding is not UTF-8'),
  });
});

test('slips get a warning that names the line', async () => {
  const { stdout, stderr } = await project(SHOW, '', {
    '.env.dev': 'A=abc#def\noops\nB="open\n',
  }).run('rune -q -e dev show');
  expect(stdout).toBe('{"A":"abc","B":"\\"open"}\n');
  expect(stderr).toMatch(
    /:1: A is cut at "#".*Quote.*\n.*:2: there is no "=".*\n.*:3: the quote in B is not closed/,
  );
});

test('the shell beats the script, the config, and a later and an earlier file', async () => {
  const box = project(
    `a: { run: 'echo $A $B $C $D $E', env: { A: 's', B: 's' } }`,
    `env: { B: 'c', C: 'c' }, envFiles: { two: 'x/2' },`,
    {
      'one.env': 'C=1\nD=1\nE=secret',
      'x/2': 'D=2',
    },
  );
  expect(await box.run('A=shell rune a -e ./one.env -e two')).toMatchObject({
    stdout: 'shell s c 2 secret\n',
    stderr: expect.stringContaining('A is exported in your shell'),
  });
  const plan = await box.out('rune --dry-run a -e ./one.env');
  expect(plan).toContain('E from one.env');
  expect(plan).not.toContain('secret');
});

test('what an outer rune set is no shell export', async () => {
  const box = project(
    `outer: { run: ['rune inner', 'M=mine rune inner'], env: { M: 'outer' } }, inner: { run: 'echo $M', env: { M: 'inner' } }`,
  );
  expect(await box.out('rune outer')).toBe('inner\nmine\n');
});

test('a missing file lists the names that exist', async () => {
  expect((await project(SHOW, '', { '.env.prod': '' }).run('rune show -e dev')).stderr).toContain(
    'Available: prod.',
  );
});
