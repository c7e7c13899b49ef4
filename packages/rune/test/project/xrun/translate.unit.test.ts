import { afterEach, expect, test, vi } from 'vitest';
import { exec } from '../../../src/config/helpers';
import { summarize } from '../../../src/config/summarize';
import { execStep, updateEnv } from '../../../src/project/xrun/shell';
import { translateStep, translateTask } from '../../../src/project/xrun/translate';
import { outline, planMain } from '../../plan/plans';

afterEach(() => vi.unstubAllEnvs());

const planTask = (task) => planMain({ main: translateTask('main', task), a: 'A', b: 'B' });
const context = { args: [], argOpts: {} };

test.each([
  ['a string is a command', 'a', '$ a'],
  ['an array holds names and marked commands', ['a', '~$b', null], 'serial(a{$ A}, $ b)'],
  ['an inner array is concurrent', [['a', 'b']], 'serial(concurrent(a{$ A}, b{$ B}))'],
  ['a dot makes an inner array serial', [['.', 'a']], 'serial(serial(a{$ A}))'],
  ['-c makes the outer array concurrent', ['-c', 'a'], 'concurrent(a{$ A})'],
  ['an array may be written as text', '~[a, [b]]', 'serial(a{$ A}, concurrent(b{$ B}))'],
  ['dep runs before task', { task: 'b', dep: ['a'] }, 'serial(serial(a{$ A}), $ b)'],
  ["rune's own helpers are kept", exec('ls'), '$ ls'],
])('in an xrun task, %s', (_, task, expected) => {
  expect(outline(planTask(task).body)).toBe(expected);
});

test('a task object gives its description, flags and options', () => {
  const task = { desc: ['Two', 'lines'], task: 'ls', flags: 'tty', options: { cwd: 'sub' } };
  expect(translateTask('main', task)).toMatchObject({
    description: 'Two lines',
    run: { command: 'ls', flags: ['tty'], cwd: 'sub' },
  });
});

test('finally learns of a failure through variables', () => {
  const [expose, cleanup] = translateTask('main', { task: 'a', finally: 'tidy' }).finally;
  expect(cleanup.command).toBe('tidy');
  expect(expose({ outcome: 'success' })).toBeUndefined();
  expect(expose({ outcome: 'failure', error: 'boom' }).env).toEqual({
    XRUN_FAILED: 'true',
    XRUN_ERR: 'boom',
  });
  expect(expose({ outcome: 'timeout' }).env.XRUN_ERR).toBe('timeout');
});

const endless = [];
endless.push(endless);

test.each([
  ['found number', ['a', 5]],
  ['nest more than 200 deep', endless],
  ['a "]" is missing', '~[a'],
  ['")$" is missing', '~(tty ls'],
  ['"loud" is no shell flag', '~(loud)$ls'],
  ['expected a command', ' '],
])('a broken task loads, and says %j only when it runs', async (message, task) => {
  await expect(translateTask('main', task).run()).rejects.toThrow(message);
});

test('an array that a function returns runs concurrently, and plain data does not run', async () => {
  const returnOf = (value) => translateStep(() => value, 'main')(context);
  expect(summarize({ run: await returnOf(['a', false, '~$ls']) })).toBe('concurrent(a, ls)');
  for (const value of ['', 5, { ok: true }, ['a', 5]])
    expect(await returnOf(value)).toBeUndefined();
});

test.each([
  { spec: '~@ls', expected: { command: 'ls', flags: [] } },
  { spec: '~(TTY, noenv)$ls', expected: { command: 'ls', flags: ['tty', 'noenv'] } },
  { spec: ['ls', '-l'], more: ['npm'], expected: { command: 'ls -l', flags: ['tty'] } },
  { spec: { cmd: 'ls', flags: { tty: false, sync: true } }, expected: { flags: ['sync'] } },
  {
    spec: { command: 'ls', env: { A: 'own' } },
    more: { execOptions: { cwd: 'sub', env: { A: 'option', B: 'option' } } },
    expected: { command: 'ls', cwd: 'sub', env: { A: 'own', B: 'option' } },
  },
])('exec accepts the spelling $spec', ({ spec, more, expected }) => {
  expect(execStep(spec, more)).toMatchObject(expected);
});

test('the steps that an installed @xarc/run makes are understood', () => {
  class XTaskSpec {}
  const foreign = (fields) => Object.assign(new XTaskSpec(), fields);
  vi.stubEnv('XRUN_TEST', 'old');
  const { steps } = translateTask('main', [
    foreign({ cmd: 'ls', options: { cwd: 'sub' } }),
    foreign({ type: 'env', options: { env: { XRUN_TEST: 1 } } }),
  ]).run;
  expect(steps[0]).toMatchObject({ command: 'ls', cwd: 'sub' });
  expect(process.env.XRUN_TEST).toBe('old');
  steps[1]();
  expect(process.env.XRUN_TEST).toBe('1');
});

test('env keeps a variable if told not to override, and unsets it for null', () => {
  vi.stubEnv('XRUN_TEST', 'old');
  updateEnv({ XRUN_TEST: 'new' }, { override: false });
  expect(process.env.XRUN_TEST).toBe('old');
  updateEnv({ XRUN_TEST: null });
  expect(process.env.XRUN_TEST).toBeUndefined();
});
