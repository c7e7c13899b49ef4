import { expect, test } from 'vitest';
import { concurrent, env, exec, serial, stop } from '../../src/config/helpers';
import { errorOf, outline, planMain, stepsOfKind } from './plans';

const others = { lint: 'biome', 'test:a': 'a', 'test:b': 'b', all: { deps: ['lint'] } };
const planWithFlag = (main, more = {}) => planMain({ main, ...others, ...more }, { args: ['-x'] });

test.each([
  ['the last command of an array', ['one', 'two'], 'serial($ one, $ two -x)'],
  [
    'the last command, past steps that are none',
    ['one', () => {}, env({ A: 1 }), [], stop()],
    'serial($ one -x, call, env, serial(), stop)',
  ],
  [
    'the last command of the last group that has one',
    ['one', concurrent(exec('two'), exec('three')), [() => {}]],
    'serial($ one, concurrent($ two, $ three -x), serial(call))',
  ],
  [
    'the last named script, after its own arguments',
    serial('lint', 'lint --fix'),
    'serial(lint{$ biome}, lint{$ biome --fix -x})',
  ],
  ['each match of a pattern', serial('test:*'), 'serial(serial(test:a{$ a -x}, test:b{$ b -x}))'],
  ['the end of a command that ends in a line break', 'one\n', '$ one -x'],
])('the arguments go to %s', (_, main, expected) => {
  expect(outline(planWithFlag(main).body)).toBe(expected);
});

test('dependencies, hooks and finally get none of the arguments', () => {
  const main = { deps: ['lint'], run: 'one', finally: 'tidy' };
  expect(outline(planWithFlag(main, { premain: 'in', postmain: 'out' }))).toBe(
    'main{needs lint{$ biome}; pre premain{$ in}; $ one -x; post postmain{$ out}; finally $ tidy}',
  );
});

test('every function sees the arguments, and cannot change them for the next', async () => {
  const seen = [];
  const take = ({ args }) => void seen.push(args.splice(0));
  const plan = planWithFlag({ run: [take, 'one'], finally: take });
  for (const step of stepsOfKind('call', plan)) await step.call({});
  expect(seen).toEqual([['-x'], ['-x']]);
});

test.each([
  { title: 'only dependencies', main: { deps: ['lint'] }, refuser: 'main' },
  { title: 'no command', main: [env({ A: 1 }), stop()], refuser: 'main' },
  { title: 'a command only in finally', main: { run: [], finally: 'x' }, refuser: 'main' },
  { title: 'a last script that takes none', main: serial('lint', 'all'), refuser: 'all' },
])('a script with $title refuses arguments', ({ main, refuser }) => {
  expect(errorOf(() => planWithFlag(main))).toMatchObject({
    name: 'UsageError',
    message: `"${refuser}" has no command that could take the arguments: -x`,
  });
});

test.each([
  { shell: '/bin/sh', flags: ['-c'], text: `say plain 'a b' 'it'\\''s' '' '$HOME'` },
  { shell: 'fish', flags: ['-c'], text: `say plain 'a b' 'it\\'s' '' '$HOME'` },
  { shell: 'pwsh', flags: ['-Command'], text: `say plain 'a b' 'it''s' '' '$HOME'` },
])('arguments are quoted as $shell reads them', ({ shell, flags, text }) => {
  const args = ['plain', 'a b', "it's", '', '$HOME'];
  const { body } = planMain({ main: 'say' }, { args, config: { shell } });
  expect(body).toMatchObject({ text, argv: [shell, ...flags, text] });
});

test('for cmd.exe, the marks in an argument are escaped with a caret', () => {
  const { body } = planMain({ main: 'say' }, { args: ['a&b'], config: { shell: 'cmd.exe' } });
  expect(body.argv).toEqual(['cmd.exe', '/d', '/s', '/c', '"say ^"a^&b^""']);
});

test('npm_lifecycle_script holds the command without the arguments', () => {
  expect(planWithFlag('one').body.about.npm_lifecycle_script).toBe('one');
});

test('a run with arguments never counts as a run without them', () => {
  expect(planWithFlag('one').once).toBe(false);
  expect(planMain({ main: 'one' }).once).toBeUndefined();
});

test('a dependency with arguments has its own name, but keeps the plain one for its files', () => {
  const { deps } = planMain({
    main: { deps: ['build', 'build --mode "a b"'] },
    build: { run: 'tsc', inputs: ['src'] },
  });
  expect(deps).toMatchObject([
    { name: 'build', body: { text: 'tsc' }, files: { name: 'build' } },
    { name: 'build --mode a b', body: { text: "tsc --mode 'a b'" }, files: { name: 'build' } },
  ]);
});
