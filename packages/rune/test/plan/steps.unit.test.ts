import { expect, test } from 'vitest';
import { currentCall } from '../../src/config/functions/call';
import { concurrent, env, exec, serial, stop } from '../../src/config/helpers';
import { translateTask } from '../../src/project/xrun/translate';
import { outline, planMain, stepsOfKind } from './plans';

const others = { lint: 'biome', test: 'vitest' };
const bodyOf = (main, options) => planMain({ main, ...others }, options).body;

test.each([
  ['a string is a command, even if a script has that name', 'lint', '$ lint'],
  ['an array runs commands in order', ['lint', ['a', 'b']], 'serial($ lint, serial($ a, $ b))'],
  ['in serial() a string is a name', serial('lint', exec('test')), 'serial(lint{$ biome}, $ test)'],
  [
    'an array inside a helper holds names and runs in order',
    concurrent(['lint', 'test'], stop()),
    'concurrent(serial(lint{$ biome}, test{$ vitest}), stop)',
  ],
  [
    'a string after a helper is a command again',
    [serial('lint'), 'lint', () => {}],
    'serial(serial(lint{$ biome}), $ lint, call)',
  ],
])('%s', (_, main, expected) => expect(outline(bodyOf(main))).toBe(expected));

test("a command carries its shell, its folder and npm's variables", () => {
  expect(bodyOf('tsc -b', { config: { shell: 'bash' } })).toEqual({
    kind: 'command',
    label: 'main',
    text: 'tsc -b',
    argv: ['bash', '-c', 'tsc -b'],
    cwd: '/app',
    about: { npm_lifecycle_event: 'main', npm_lifecycle_script: 'tsc -b' },
  });
});

test.each([
  { flags: 'tty', terminal: true },
  { flags: ['noenv'], cleanEnv: true },
  { flags: ['tty', 'noenv'], terminal: true, cleanEnv: true },
  { flags: ['spawn', 'sync'] },
])(
  'the flags $flags decide on the terminal and the inherited variables',
  ({ flags, ...wanted }) => {
    const { terminal, cleanEnv } = bodyOf(exec('vim', { flags }));
    expect({ terminal, cleanEnv }).toEqual(wanted);
  },
);

test('variables become text, and null or undefined unsets one', () => {
  const given = { PORT: 0, DEBUG: false, EMPTY: '', OLD: null, GONE: undefined };
  const changes = { PORT: '0', DEBUG: 'false', EMPTY: '', OLD: null, GONE: null };
  expect(bodyOf(env(given))).toEqual({ kind: 'env', env: changes });
  expect(bodyOf(exec('x', { env: given })).env).toEqual(changes);
  expect(planMain({ main: { run: 'x', env: { PORT: 80 } } }).env).toEqual({ PORT: '80' });
});

test('only commands that run side by side get numbered labels', () => {
  const main = [
    'first',
    concurrent(exec('alone')),
    concurrent(exec('left'), [exec('right'), concurrent(exec('deep'), 'lint')]),
  ];
  const labels = stepsOfKind('command', bodyOf(main)).map(({ text, label }) => [text, label]);
  expect(Object.fromEntries(labels)).toEqual({
    first: 'main',
    alone: 'main',
    left: 'main.1',
    right: 'main.2',
    deep: 'main.2.1',
    biome: 'lint',
  });
});

test("a command's folder starts from its script's, and a called script keeps its own", () => {
  const run = ['plain', exec('near', { cwd: '../api' }), exec('far', { cwd: '/opt' })];
  const main = { cwd: 'web', run: [...run, serial('lint')] };
  const commands = stepsOfKind('command', bodyOf(main, { config: { defaultCwd: '/app/src' } }));
  expect(Object.fromEntries(commands.map(({ text, cwd }) => [text, cwd]))).toEqual({
    plain: '/app/src/web',
    near: '/app/src/api',
    far: '/opt',
    biome: '/app/src',
  });
});

test("only an xrun task's commands follow a function that changes folder", () => {
  const ofTask = (task) => bodyOf(translateTask('main', task));
  expect(ofTask('ls').cwdAfterMove('/moved')).toBe('/moved');
  expect(ofTask(exec('ls', { cwd: 'sub' })).cwdAfterMove('/moved')).toBe('/moved/sub');
  expect(bodyOf('ls').cwdAfterMove).toBeUndefined();
});

test('a script has files if it names inputs or outputs', () => {
  const filesOf = (spec) => planMain({ main: { run: 'x', cwd: 'web', ...spec } }).files;
  const base = { name: 'main', cwd: '/app/web', outputs: [], variables: [] };
  expect(filesOf({ inputEnv: ['MODE'] })).toBeUndefined();
  expect(filesOf({ inputs: [] })).toEqual({ ...base, inputs: [] });
  expect(filesOf({ outputs: ['dist'] })).toEqual({ ...base, outputs: ['dist'] });
  expect(filesOf({ inputs: ['src'], inputEnv: ['MODE'] })).toEqual({
    ...base,
    inputs: ['src'],
    variables: ['MODE'],
  });
});

test.each([
  [{}, {}],
  [{ timeout: '1.5s' }, { timeoutMs: 1500 }],
  [{ retries: 0 }, {}],
  [{ retries: 1 }, { retries: { count: 1, delayMs: 0 } }],
  [{ retries: { count: 3, delay: '2s' } }, { retries: { count: 3, delayMs: 2000 } }],
  [{ ready: { port: 3000 } }, { ready: { port: 3000, timeoutMs: 60_000 } }],
  [
    { ready: { port: undefined, url: 'http://localhost/up', timeout: '5s' } },
    { ready: { url: 'http://localhost/up', timeoutMs: 5000 } },
  ],
  [{ ready: { log: /up \d+/i } }, { ready: { log: /up \d+/i, timeoutMs: 60_000 } }],
])('the limits %j reach the scheduler in its units', (spec, expected) => {
  const { timeoutMs, retries, ready } = planMain({ main: { run: 'x', ...spec } });
  expect({ timeoutMs, retries, ready }).toEqual(expected);
});

test('text that a service is to log is no pattern', () => {
  const { log } = planMain({ main: { run: 'x', ready: { log: '[up] v1.0 (ok)' } } }).ready;
  expect('12:00 [up] v1.0 (ok)!').toMatch(log);
  expect('12:00 [up] v1x0 (ok)!').not.toMatch(log);
});

test("a function's name is its label, unless it only repeats where the function stands", () => {
  expect(bodyOf(function upload() {})).toMatchObject({ label: 'upload', cwd: '/app' });
  expect(bodyOf(function main() {}).label).toBe('');
  expect(bodyOf({ run() {} }).label).toBe('');
});

test('a function is called only when its step runs, and sees its folder and arguments', async () => {
  const seen = [];
  const run = ({ args, argOpts, cwd, env }) => void seen.push({ args, argOpts, cwd, env });
  const step = bodyOf({ cwd: 'web', run }, { args: ['--port', '80'] });
  expect(seen).toEqual([]);
  expect(await step.call({ env: { A: '1' } })).toBeUndefined();
  expect(seen).toEqual([
    { args: ['--port', '80'], argOpts: { port: '80' }, cwd: '/app/web', env: { A: '1' } },
  ]);
});

test('what a function returns is planned as names, without the arguments', async () => {
  const step = bodyOf(() => ['lint', exec('ls')], { args: ['--fix'] });
  expect(outline(await step.call({}))).toBe('serial(lint{$ biome}, $ ls)');
  await expect(bodyOf(() => 'lnit').call({})).rejects.toThrow(
    'main -> lnit: There is no script "lnit". Did you mean "lint"?',
  );
});

test('a function can have a script planned and run', async () => {
  const asked = {};
  const step = bodyOf(async () => {
    await currentCall().run('lint');
  });
  await step.call({
    run: (plan) => Object.assign(asked, { plan: outline(plan) }),
  });
  expect(asked).toEqual({ plan: 'lint{$ biome}' });
});
