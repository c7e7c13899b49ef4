import { expect, test } from 'vitest';
import { project } from '../project';
import { workspace } from '../workspace/fixture';

const BUILD = {
  args: { mode: { default: 'dev', short: 'm' } },
  run: 'echo "$npm_package_name $RUNE_ARG_MODE"',
};
const app = (scripts) => project(`build: ${JSON.stringify(BUILD)}, ${scripts}`);
const linesOf = (text) => text.split('\n').filter(Boolean).sort();

test.each(['-p test build --mode prod', '-s build --mode prod test', 'both'])(
  'in rune %s, a run with other values does not count as the dependency',
  async (words) => {
    const box = app(`test: { deps: ['build'] }, both: serial('build --mode prod', 'test')`);
    expect(linesOf(await box.out(`rune --output raw ${words}`))).toEqual(['demo dev', 'demo prod']);
  },
);

test('dependencies with the same values run once, however they are spelt', async () => {
  const box = app(
    `all: { deps: ['build', 'build --mode dev', 'build -m prod', 'build --mode=prod'] }`,
  );
  expect(linesOf(await box.out('rune --output raw all'))).toEqual(['demo dev', 'demo prod']);
});

test('the prefixes and the results tell the calls of one script apart', async () => {
  const box = app(`all: concurrent('build', 'build -m prod')`);
  expect(linesOf((await box.out('rune all')).replace(/ +/g, ' '))).toEqual([
    '[build --mode=prod] demo prod',
    '[build] demo dev',
  ]);
  const namesIn = async (words) =>
    (await box.json(`rune --json ${words}`)).scripts.map(({ name }) => name).sort();
  expect(await namesIn('all')).toEqual(['all', 'build', 'build --mode=prod']);
  expect(await namesIn('build -m prod'), 'a lone script').toEqual(['build']);
});

test('a call is up to date whether a script or the command line has made it', async () => {
  const box = project(`build: ${JSON.stringify({ ...BUILD, inputs: ['package.json'] })},
    step: serial('build -m prod'), dep: { deps: ['build --mode=prod'] }`);
  expect(await box.out('rune build --mode prod; rune step; rune dep')).toBe('demo prod\n');
});

test('with -r, the values also go to ^build, but not to a dependency that gives its own', async () => {
  const box = workspace({
    ui: { config: { build: BUILD } },
    web: { needs: ['ui'], config: { build: { ...BUILD, deps: ['^build'] } } },
    docs: { needs: ['ui'], config: { build: { ...BUILD, deps: ['ui#build --mode dev'] } } },
  });
  const built = async (flags) => linesOf(await box.out(`rune --output raw ${flags} build -m prod`));
  expect(await built('-F ui -F web')).toEqual(['ui prod', 'web prod']);
  expect(await built('-F ui -F docs')).toEqual(['docs prod', 'ui dev', 'ui prod']);
});

test('with -r -s, a later script gets its dependency with the defaults', async () => {
  const box = workspace({
    ui: { config: { build: BUILD } },
    web: {
      needs: ['ui'],
      config: { build: { ...BUILD, deps: ['^build'] } },
    },
    docs: { config: { build: BUILD, test: { deps: ['build'] } } },
  });
  expect(linesOf(await box.out('rune --output raw -r -s build -m prod test'))).toEqual([
    'docs dev',
    'docs prod',
    'ui prod',
    'web prod',
  ]);
});

const WRITES = {
  declared: `args: { lang: { positional: true } }, run: 'mkdir -p out; echo > out/$RUNE_ARG_LANG'`,
  undeclared: `run: 'mkdir -p out; cd out; touch'`,
};

test.each([
  { kind: 'declared', keys: 'clean: true' },
  { kind: 'declared', keys: 'clean: true, cache: true' },
  { kind: 'declared', keys: 'cache: true' },
  { kind: 'undeclared', keys: 'clean: true, cache: true' },
])('with $kind arguments and $keys, a call keeps the outputs of another', async (each) => {
  const box = project(`gen: { ${WRITES[each.kind]}, inputs: [], outputs: ['out'], ${each.keys} },
    all: serial('gen en', 'gen fr')`);
  await box.out('rune gen fr; rm -r out; rune gen en; rune all');
  expect(await box.out('ls out')).toBe('en\nfr\n');
});

test('a call that waits for another in the same run does not blame another rune', async () => {
  const box = project(
    `gen: { ${WRITES.declared}, inputs: [] }, all: { deps: ['gen en', 'gen fr'] }`,
  );
  expect(await box.run('rune all')).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('waits for another call of gen'),
  });
});
