import { effort } from '@super-repo/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { concurrent, serial } from '../../src/config/helpers';
import { Planner } from '../../src/plan/planner';
import { errorOf, outline, planMain, projectWith, stepsOfKind } from './plans';

const problemsOf = (scripts) => errorOf(() => planMain(scripts)).problems;

/** Scripts from `PREFIX1` to `PREFIX<length>`, each of which needs the next. */
function chain(prefix, length, last = 'true') {
  const link = (at) => (at === length ? last : { deps: [`${prefix}${at + 1}`] });
  return Object.fromEntries(Array.from({ length }, (_, at) => [prefix + (at + 1), link(at + 1)]));
}

test('a script has its hooks wherever it is named, but a hook has none of its own', () => {
  const main = { deps: ['a'], run: serial('b') };
  const hooks = { prea: '1', preprea: 'no', postb: '2', postpostb: 'no' };
  expect(outline(planMain({ main, a: 'A', b: 'B', ...hooks }))).toBe(
    'main{needs a{pre prea{$ 1}; $ A}; serial(b{$ B; post postb{$ 2}})}',
  );
});

test('a hook that is called by name is an ordinary script, with hooks', () => {
  expect(outline(planMain({ main: serial('premain'), premain: '1', prepremain: '0' }))).toBe(
    'main{pre premain{$ 1}; serial(premain{pre prepremain{$ 0}; $ 1})}',
  );
});

test('only the hooks that the caller runs are left out', () => {
  const isRunByCaller = (script, hook) => script === 'main' && hook === 'premain';
  const plan = planMain({ main: 'M', premain: '1', postmain: '2' }, { isRunByCaller });
  expect(outline(plan)).toBe('main{$ M; post postmain{$ 2}}');
});

test('a script is one object wherever it is named with the same arguments', () => {
  const { deps, body } = planMain({
    main: { deps: ['a'], run: serial('a', 'a -x', 'a -x', 'a "-x y"', 'a -x y') },
    a: 'A',
  });
  const [plain, flagged, flaggedAgain, oneWord, twoWords] = body.steps;
  expect(plain).toBe(deps[0]);
  expect(flaggedAgain).toBe(flagged);
  expect(flagged).not.toBe(plain);
  expect(oneWord).not.toBe(twoWords);
});

test.each([
  ['main -> main', { main: serial('main') }],
  ['main -> main', { main: serial('main --again') }],
  ['a -> b -> a', { main: { deps: ['a'] }, a: serial('b'), b: { deps: ['a'] } }],
  ['main -> premain -> main', { main: 'x', premain: serial('main') }],
  ['main -> a -> main', { main: { run: 'x', finally: serial('a') }, a: concurrent('m*') }],
])('the cycle %s is named without the way that leads to it', (cycle, scripts) => {
  expect(problemsOf(scripts)).toEqual([`Scripts go in a cycle: ${cycle}. Remove one link.`]);
});

test('all unknown names and cycles are reported together, each once', () => {
  const error = errorOf(() =>
    planMain({
      main: { deps: ['biuld', 'build'], run: serial('rm -rf dist', 'biuld', 'biuld -w', 'e2e:*') },
      build: serial('zzz', 'main'),
    }),
  );
  expect(error.name).toBe('RuneConfigError');
  expect(error.problems).toEqual([
    'main -> biuld: There is no script "biuld". Did you mean "build"?',
    expect.stringContaining('main -> build -> zzz: There is no script "zzz".'),
    'Scripts go in a cycle: main -> build -> main. Remove one link.',
    'main -> rm: There is no script "rm". For a shell command, use exec().',
    expect.stringContaining('main -> e2e:*: No script matches "e2e:*".'),
  ]);
});

test("one script's problems are not held against the next that is planned", () => {
  const project = projectWith({ broken: serial('absent'), sound: 'true' });
  const planner = new Planner(project);
  const plan = (name) => planner.checked(() => planner.task(project.scripts.find(name)));
  expect(() => plan('broken')).toThrow('broken -> absent');
  expect(outline(plan('sound'))).toBe('sound{$ true}');
});

test('scripts nest 200 deep and no deeper', () => {
  const main = { deps: ['s1'] };
  expect(stepsOfKind('task', planMain({ main, ...chain('s', 199) }))).toHaveLength(200);
  expect(problemsOf({ main, ...chain('s', 200) })).toEqual([
    'main: scripts nest more than 200 deep. Flatten some into one serial().',
  ]);
});

test('a script that is already planned counts with its whole depth', () => {
  const scripts = (length) => ({
    main: { deps: ['low1', 'wide', 'high1'] },
    wide: { deps: ['low1', 'leaf'] },
    leaf: 'true',
    ...chain('low', 100),
    ...chain('high', length, { deps: ['wide'] }),
  });
  expect(() => planMain(scripts(98))).not.toThrow();
  expect(() => planMain(scripts(99))).toThrow('scripts nest more than 200 deep');
});

test('a deep script does not add to the depth of the one that is planned after it', () => {
  const main = { deps: ['low1', 'leaf', 'high1'] };
  const scripts = { ...chain('low', 150), ...chain('high', 150, { deps: ['leaf'] }) };
  expect(() => planMain({ main, leaf: 'true', ...scripts })).not.toThrow();
});

test('steps nest 200 deep and no deeper', () => {
  const nest = (depth) => (depth === 0 ? 'true' : [nest(depth - 1)]);
  expect(stepsOfKind('command', planMain({ main: nest(200) }))).toHaveLength(1);
  expect(problemsOf({ main: nest(201) })).toEqual([
    'main: steps nest more than 200 deep. Flatten some.',
  ]);
});

test('a random graph is planned link for link, or refused for just what is wrong with it', () => {
  const names = ['main', 'a', 'b', 'c', 'd', 'e'];
  // Most links lead to a later script, so that many of the graphs are sound.
  const linksAfter = (at) => {
    const later = names.slice(at + 1);
    const any = fc.constantFrom(...names, 'unknown');
    if (later.length === 0) return fc.constant([]);
    const link = fc.oneof({ arbitrary: fc.constantFrom(...later), weight: 8 }, any);
    return fc.array(link, { maxLength: 2 });
  };
  const linksOf = (at) =>
    fc.record({ deps: linksAfter(at), calls: linksAfter(at), cleanup: linksAfter(at) });
  const graphs = fc.record(Object.fromEntries(names.map((name, at) => [name, linksOf(at)])));
  const verdicts = new Set();

  const property = fc.property(graphs, (graph) => {
    const below = (name) => {
      const found = new Set(Object.values(graph[name] ?? {}).flat());
      for (const each of found)
        for (const next of Object.values(graph[each] ?? {}).flat()) found.add(next);
      return found;
    };
    const reached = [...new Set(['main', ...below('main')])];
    const faults = {
      cycle: reached.some((name) => below(name).has(name)),
      unknown: reached.includes('unknown'),
    };
    verdicts.add(JSON.stringify(faults));
    const scripts = Object.fromEntries(
      Object.entries(graph).map(([name, { deps, calls, cleanup }]) => [
        name,
        { deps, run: concurrent(calls), finally: serial(cleanup) },
      ]),
    );
    if (faults.cycle || faults.unknown) {
      const { message } = errorOf(() => planMain(scripts));
      const reported = { cycle: message.includes('cycle'), unknown: message.includes('"unknown"') };
      expect(reported).toEqual(faults);
      return;
    }
    const namesOf = (tasks) => tasks.map(({ name }) => name);
    const tasks = stepsOfKind('task', planMain(scripts));
    expect(namesOf(tasks).sort()).toEqual(reached.sort());
    for (const { name, deps, body, cleanup } of tasks)
      expect({
        deps: namesOf(deps),
        calls: namesOf(body.steps),
        cleanup: namesOf(cleanup.steps),
      }).toEqual(graph[name]);
  });
  fc.assert(property, { seed: 1, numRuns: effort(100) });
  expect(verdicts.size, 'the kinds of graph that were tried').toBe(4);
});
