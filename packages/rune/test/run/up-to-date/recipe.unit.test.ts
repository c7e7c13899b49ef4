import { expect, test } from 'vitest';
import { concurrent, exec, serial } from '../../../src/config/helpers';
import { recipeOf } from '../../../src/run/up-to-date/recipe';
import { planMain } from '../../plan/plans';

const tracked = { run: 'tsc', inputs: ['src'] };
const service = { ...tracked, ready: { port: 3000 } };
const recipe = (main, others, args) =>
  recipeOf(planMain({ main: { ...tracked, ...main }, ...others }, { args }));

test.each([
  ['it has no "inputs"', { inputs: undefined, outputs: ['dist'], run: () => {} }, {}],
  ['it has a function step', { run: serial('a') }, { a: () => {} }],
  ['it is a service', service, {}],
  ['it starts the service a', { run: serial('a') }, { a: service }],
  ['its dependency a is a service', { deps: ['a'] }, { a: service }],
  ['its dependency a has no "inputs"', { deps: ['a'] }, { a: 'x' }],
  ['posta, a hook of its dependency, has no "inputs"', { deps: ['a'] }, { a: tracked, posta: 'x' }],
])('a script is never skipped if %s', (reason, main, others) => {
  expect(recipe(main, others).always).toBe(reason);
});

test('its own dependencies, hooks and finally are no part of a recipe', () => {
  const others = { a: tracked, prea: tracked, premain: () => {} };
  expect(recipe({ deps: ['a'], finally: () => {} }, others)).toEqual(recipe());
  expect(recipe().always).toBeUndefined();
});

test('each change to what a script does gives other steps', () => {
  const variants = [
    recipe(),
    recipe({ run: 'tsc -b' }),
    recipe({}, {}, ['--strict']),
    recipe({ run: exec('tsc', { cwd: 'web' }) }),
    recipe({ env: { MODE: 'a' } }),
    recipe({ env: { MODE: 'b' } }),
    recipe({ outputs: ['dist'] }),
    recipe({ run: serial('a') }, { a: 'one' }),
    recipe({ run: concurrent('a') }, { a: 'one' }),
    recipe({ run: serial('a') }, { a: 'two' }),
    recipe({ run: serial('a') }, { a: 'two', prea: 'hook' }),
    recipe({ run: serial('a', 'b', 'a') }, { a: 'one', b: 'two' }),
    recipe({ run: serial('a', 'b', 'b') }, { a: 'one', b: 'two' }),
  ].map(({ steps }) => steps);
  expect([...new Set(variants)]).toEqual(variants);
});

test('a recipe takes in the files and variables of the scripts that it calls, once each', () => {
  const file = exec('bash up.sh', { env: { RUNIC_SCRIPT_PATH: '/app/up.sh' } });
  const { files, variables } = recipe(
    { run: serial('a', 'a', file), inputEnv: ['CC'] },
    { a: { run: 'x', inputs: ['lib'], env: { MODE: 'x' } } },
  );
  expect(files.flatMap(({ inputs }) => inputs)).toEqual(['src', 'lib', '/app/up.sh']);
  expect(variables).toEqual(['CC', 'MODE']);
});

test('a command that starts a script runner is noticed', () => {
  const commands = ['tsc', 'prune', 'bundle', 'ls && pnpm build', 'node --run a', 'run-p a b'];
  expect(commands.filter((run) => recipe({ run }).callsScripts)).toEqual(commands.slice(3));
});
