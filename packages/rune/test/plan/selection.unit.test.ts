import { expect, test } from 'vitest';
import { concurrent, serial } from '../../src/config/helpers';
import { resolveMention } from '../../src/plan/names';
import { namedTasks, rewritePlan } from '../../src/plan/rewrite';
import { parseSelection } from '../../src/project/task-array';
import { errorOf, outline, planChosen, planMain, projectWith, stepsOfKind } from './plans';

const scripts = {
  'lint:js': 'js',
  'lint:css': 'css',
  'lint:css:fix': 'fix',
  build: 'tsc',
  prebuild: 'clean',
  postbuild: 'zip',
  preview: 'serve',
  'two words': 'two',
  'lint:c*': 'star',
};
const project = projectWith(scripts);
const named = (text, args = []) => ({ text, args });
const select = (selection, choice, from = project) => planChosen(from, selection, choice);

test.each([
  ['build', { name: 'build', optional: false, args: [], found: ['build'] }],
  [' ?build -w', { name: 'build', optional: true, args: ['-w'], found: ['build'] }],
  ['?absent', { name: 'absent', optional: true, found: [] }],
  ['two words', { name: 'two words', args: [], found: ['two words'] }],
  ['"two words" x', { args: ['x'], found: ['two words'] }],
  [`build --a='b c' "" $HOME it's`, { args: ['--a=b c', '', '$HOME', "it's"] }],
  ['lint:*', { found: ['lint:js', 'lint:css', 'lint:c*'] }],
  ['lint:**x -q', { args: ['-q'], found: ['lint:css:fix'] }],
  ['lint:c* -q', { found: ['lint:c*'] }],
  ['*', { found: ['build', 'preview', 'two words'] }],
  ['pre*', { found: ['prebuild', 'preview'] }],
  ['constructor', { found: [] }],
])('the mention %j is read as %j', (text, expected) => {
  const mention = resolveMention(project.scripts, text);
  expect({ ...mention, found: mention.scripts.map(({ name }) => name) }).toMatchObject(expected);
});

test('a pattern leaves out its own script, and its matches run as the group around it does', () => {
  const plan = (main) => outline(planMain({ main, ma: 'A', mb: 'B' }));
  expect(plan(serial('m*'))).toBe('main{serial(serial(ma{$ A}, mb{$ B}))}');
  expect(plan(concurrent('m*'))).toBe('main{concurrent(concurrent(ma{$ A}, mb{$ B}))}');
  expect(plan({ deps: ['m*'] })).toBe('main{needs ma{$ A}; needs mb{$ B}}');
});

test('an optional name that finds nothing runs nothing', () => {
  const main = { deps: ['?absent', '?e2e:*'], run: serial('?absent', '?here') };
  expect(outline(planMain({ main, here: 'H' }))).toBe('main{serial(serial(), here{$ H})}');
});

test('a script on the command line may reuse its run as a dependency, unless it has arguments', () => {
  expect(select(named('preview'))).toMatchObject({ kind: 'task', name: 'preview', once: true });
  expect(select(named('preview -a', ['-b']))).toMatchObject({
    once: false,
    body: { text: 'serve -a -b' },
  });
});

test('scripts that are only listed are independent, and those of an inner array are not', () => {
  const plan = select(parseSelection(['lint:*', '[-s, preview, lint:js]', '[lint:*]'], 'serial'));
  expect(plan).toMatchObject({
    kind: 'serial',
    independent: true,
    steps: [
      { kind: 'serial', independent: true },
      { kind: 'serial', independent: false },
      { kind: 'concurrent', steps: [{ kind: 'concurrent' }] },
    ],
  });
});

test('an unknown name is refused, unless it is optional or --if-present is given', () => {
  expect(errorOf(() => select(named('biuld')))).toMatchObject({
    message: 'There is no script "biuld".',
    hint: 'Did you mean "build"?',
  });
  expect(outline(select(named('?biuld')))).toBe('serial()');
  expect(outline(select(named('biuld'), { ifPresent: true }))).toBe('serial()');
});

test('--if-present does not excuse an unknown name inside a script', () => {
  const broken = projectWith({ main: serial('absent') });
  expect(() => select(named('main'), { ifPresent: true }, broken)).toThrow('main -> absent');
});

test("rune's own commands are suggested only for a name that stands alone", () => {
  const hintFor = (selection) => errorOf(() => select(selection, { commands: ['doctor'] })).hint;
  expect(hintFor(named('docter'))).toBe('Did you mean "doctor"?');
  expect(hintFor({ mode: 'serial', items: [named('docter')] })).not.toContain('doctor');
});

test('namedTasks gives the scripts of the command line, not those that they bring along', () => {
  const plan = select(parseSelection(['build', '[preview, [lint:js]]'], 'serial'));
  expect(namedTasks(plan).map(({ name }) => name)).toEqual(['build', 'preview', 'lint:js']);
});

test('a rewrite changes each task once, from the inside out, and leaves the old plan alone', () => {
  const plan = planMain({
    main: { deps: ['a'], run: serial('a', concurrent('b')), finally: serial('c') },
    ...{ a: 'A', b: 'B', c: 'C', premain: '1', postmain: '2' },
  });
  const before = outline(plan);
  const changed = [];
  const copy = rewritePlan(plan, (task) => {
    changed.push(task.name);
    return { ...task, timeoutMs: 5 };
  });
  expect(changed.toSorted()).toEqual(['a', 'b', 'c', 'main', 'postmain', 'premain']);
  expect(changed.at(-1)).toBe('main');
  expect(outline(copy)).toBe(before);
  expect(copy.body.steps[0]).toBe(copy.deps[0]);
  expect(stepsOfKind('task', copy).filter((task) => task.timeoutMs !== 5)).toEqual([]);
  expect(stepsOfKind('task', plan).filter((task) => task.timeoutMs === 5)).toEqual([]);
});
