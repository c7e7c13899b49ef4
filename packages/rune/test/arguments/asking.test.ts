import { expect, test } from 'vitest';
import { project } from '../project';
import { workspace } from '../workspace/fixture';
import { ARGS, SHOW, site } from './fixture';

const DOWN = '\x1b[B';
const ASKS = `confirm: 'Deploy now?'`;

/** Runs a command on a terminal, and types each answer when its question has appeared. */
async function answering(box, command, ...turns) {
  const run = await box.terminal(command);
  for (const [question, keys] of turns) {
    await run.waitFor(question);
    run.type(keys);
  }
  return run.done;
}

test('a missing value is asked for, and then the confirmation', async () => {
  const { code, stdout } = await answering(
    site(ASKS),
    'rune deploy -f',
    ['deploy needs <target>', `${DOWN}\r`],
    ['Deploy now? (deploy prod -f)', 'y\r'],
  );
  expect(stdout).toMatch(/Deploy now.*\nbuilt\n.*\nprod\|routine\|true\n/s);
  expect(code).toBe(0);
});

test('a typed value is checked, and a variadic one is split into words', async () => {
  const box = project(`a: { run: ({ argOpts }) => console.log(JSON.stringify(argOpts)), args: {
    n: { type: 'number', required: true }, files: { positional: true, variadic: true, required: true } } }`);
  const { stdout } = await answering(
    box,
    'rune a',
    ['a needs --n', 'x\r'],
    ['must be a number', '\x153\r'],
    ['a needs <files>', `a 'b c'\r`],
  );
  expect(stdout).toContain('{"n":3,"files":["a","b c"]}');
});

test.each([
  { words: 'deploy prod', question: 'Deploy now?', keys: 'n\r', code: 1 },
  { words: 'deploy prod', question: 'Deploy now?', keys: '\r', code: 1 },
  { words: 'deploy prod', question: 'Deploy now?', keys: '\x03', code: 130 },
  { words: 'deploy prod', question: 'Deploy now?', keys: 'ls\r', code: 1 },
  { words: 'deploy prod', question: 'Deploy now?', keys: 'yarn build\r', code: 1 },
  { words: 'deploy prod', question: 'Deploy now?', keys: '\x04', code: 130 },
  { words: 'deploy prod', question: 'Deploy now?', keys: '\x1b', code: 130 },
  { words: 'deploy', question: 'needs <target>', keys: '\x04', code: 130 },
  { words: '-i', question: 'Enter to pick', keys: '\x04', code: 130 },
  { words: 'deploy', question: 'needs <target>', keys: '\x03', code: 130 },
  { words: 'release', question: 'Deploy now?', keys: 'n\r', code: 1 },
])('rune $words runs nothing after $keys', async ({ words, question, keys, code }) => {
  const box = site(ASKS, `release: serial('build', 'deploy prod')`);
  const result = await answering(box, `rune ${words}`, [question, keys]);
  expect(result.stdout).not.toContain('built');
  expect(result.code).toBe(code);
});

test("a command typed ahead is no yes, and an answer does not reach the script's input", async () => {
  const box = project(`a: { confirm: true, run: 'echo name?; read x; echo "got <$x>"' }`);
  const early = await box.terminal('rune a');
  early.type('yarn build\r');
  expect((await early.done).code).toBe(1);
  const { stdout } = await answering(box, 'rune a', ['[y/N]', 'yes\r'], ['\nname?', 'mine\r']);
  expect(stdout).toContain('got <mine>');
});

test('without a terminal, confirm needs --yes, before or after the name', async () => {
  const box = project(
    `wipe: { confirm: true, run: 'echo wiped' }, all: { deps: ['wipe'] }, plain: 'echo'`,
  );
  for (const command of ['echo y | rune wipe', 'rune all', 'rune wipe -- --yes'])
    expect(await box.run(command)).toMatchObject({
      code: 2,
      stdout: '',
      stderr: expect.stringContaining('--yes'),
    });
  expect(await box.out('rune --yes wipe; rune wipe -y; rune all --yes; rune plain --yes')).toBe(
    'wiped\nwiped\nwiped\n--yes\n',
  );
  expect(await box.out('rune --dry-run wipe')).toContain('wipe (asks "Run it?")');
});

test('a script that a function picks is confirmed too, and a retry does not ask again', async () => {
  const box = site(ASKS, `pick: { run: () => 'deploy prod', retries: 1 }`);
  expect(await box.run('rune pick')).toMatchObject({
    code: 1,
    stdout: '',
    stderr: expect.stringContaining('--yes'),
  });
  expect(await box.out('rune -y pick')).toBe('built\nprod|routine|\n');
  expect((await answering(box, 'rune pick', ['Deploy now?', 'no\r'])).code).toBe(1);
});

test('a workspace is asked once', async () => {
  const own = { config: { deploy: { args: ARGS, confirm: 'Sure?', run: SHOW } } };
  const { stdout } = await answering(
    workspace({ ui: own, web: own }),
    'rune -q -r deploy',
    ['needs <target>', '\r'],
    ['Sure? (ui#deploy staging, web#deploy staging)', 'yes\r'],
  );
  expect(stdout.match(/staging\|routine/g)).toHaveLength(2);
});

test('watch keeps the answers when the config changes', async () => {
  const box = site(`${ASKS}, inputs: ['package.json']`);
  const run = await box.terminal('exec rune --watch deploy');
  for (const [question, keys] of [
    ['needs <target>', '\r'],
    ['Deploy now?', 'y'],
  ]) {
    await run.waitFor(question);
    run.type(keys);
  }
  await run.waitFor('Watching for changes');
  box.write({ 'rune.config.ts': box.read('rune.config.ts').replace('routine', 'edited') });
  await run.waitFor('staging|edited|');
});

test('the picker shows sections and every description, and goes on to the arguments', async () => {
  const box = site('', `// --- checks\nlint: 'echo linted', // Look for slips before a deploy`);
  const run = await box.terminal('rune -i');
  await run.waitFor('Enter to pick');
  expect(run.output()).toMatch(
    /build +Build the site\n.*deploy +Ship the site\n.* checks\n.*lint +Look for slips/,
  );
  run.type(`${DOWN}${DOWN}depl`);
  await run.waitFor('2 matches');
  await run.waitFor('rune deploy <target> [--note <text>] [--force] (needs build)');
  run.type('\r');
  await run.waitFor('needs <target>');
  run.type('\r');
  expect((await run.done).stdout).toContain('staging|routine|');
});

test.each([
  { command: 'rune --yes outer', hint: 'A script has started this rune' },
  { command: 'super run wipe', hint: 'super run NAME -- --yes' },
])('$command says where --yes belongs', async ({ command, hint }) => {
  const box = project(`wipe: { confirm: true, run: 'echo wiped' }, outer: 'rune wipe'`, '', {
    'super.config.json': { repos: [{ name: 'site', path: '.' }] },
  });
  box.commit('.', {});
  const { code, stdout, stderr } = await box.run(command);
  expect(stdout + stderr).toContain(hint);
  expect(code).not.toBe(0);
});
