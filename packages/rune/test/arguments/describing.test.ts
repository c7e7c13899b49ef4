import { fakeClaude } from '@super-repo/testing';
import { expect, test } from 'vitest';
import { config, project } from '../project';
import { workspace } from '../workspace/fixture';
import { ARGS, SHOW, site } from './fixture';

test('--help after the name prints the usage, as rune help does, and runs nothing', async () => {
  const box = site(`confirm: 'Deploy now?', finally: 'echo over'`, `predeploy: 'true'`);
  const usage = `Usage: rune deploy <target> [--note <text>] [--force]

Ship the site

Arguments:
  <target>       RUNE_ARG_TARGET  (one of: staging, prod; required)
  --note <text>  RUNE_ARG_NOTE    Why it goes out (default: routine)
  -f, --force    RUNE_ARG_FORCE

Asks first:
  Deploy now?

Needs:
  build

Hooks:
  predeploy

Runs:
  ${SHOW}

Finally:
  echo over

Defined in rune.config.ts
`;
  for (const words of ['deploy --help', 'deploy wrong --forse -h', 'help deploy'])
    expect(await box.run(`rune ${words}`)).toMatchObject({ code: 0, stdout: usage, stderr: '' });
  expect(await box.out('rune build --help')).toBe('built --help\n');
});

test('rune help names the file of any script', async () => {
  const box = project(
    `doctor: 'echo own', list: 'x', over: 'x'`,
    `extends: './base.ts', scriptDirs: ['s'],`,
    {
      'base.ts': config(`shared: ['one', 'two'], // From the base\nover: 'x'`),
      'package.json': { scripts: { plain: 'tsc' } },
      's/db/reset.sh': '# Reset the database\n',
    },
  );
  const helpOf = (name) => box.json(`rune help ${name} --json`);
  expect(
    await Promise.all(['shared', 'over', 'plain', 'db reset', 'doctor'].map(helpOf)),
  ).toMatchObject([
    { description: 'From the base', commands: ['one', 'two'], file: box.path('base.ts') },
    { file: box.path('rune.config.ts') },
    { commands: ['tsc'], file: box.path('package.json') },
    { name: 'db:reset', file: box.path('s/db/reset.sh') },
    { commands: ['echo own'] },
  ]);
  expect(await box.out('rune help list')).toContain('Show every script');
  expect(await box.run('rune help shard')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('Did you mean "shared"?'),
  });
});

test("rune help describes other packages' scripts", async () => {
  const box = workspace({
    ui: { config: { a: { args: ARGS, run: 'x' } } },
    web: { scripts: { a: 'y' } },
  });
  expect(await box.json('rune -r help a --json')).toMatchObject([
    { name: 'ui#a' },
    { name: 'web#a' },
  ]);
  for (const words of [`help 'ui#a'`, '-r a --help'])
    expect(await box.out(`rune ${words}`)).toContain('Defined in packages/ui/rune.config.json');
});

test('the list shows arguments and dependencies', async () => {
  const box = site('', `all: { deps: ['build', 'deploy prod'] }`);
  expect(await box.out('rune list')).toBe(`  build   Build the site
  deploy  Ship the site  <target> [--note <text>] [--force] (needs build)
  all     (needs build, deploy prod)
`);
  expect((await box.json('rune list --json'))[1].args).toEqual(ARGS);
  const narrow = await (await box.terminal('stty cols 60; rune list')).done;
  expect(narrow.stdout).toContain('Ship the site\n          <target> [--note <text>]');
});

test.each([
  [`deploy ''`, 'staging prod'],
  [`deploy prod ''`, '--note --force --help'],
  ['deploy -f --', '--note --help'],
  [`deploy --note ''`, ''],
  ['deploy --note x p', 'prod'],
  ['deploy -e dev p', 'prod'],
  [`deploy -e ''`, 'dev'],
  [`deploy prod -- ''`, ''],
  ['-p build deploy s', 'staging'],
  ['-p deploy prod b', 'build'],
  ['help dep', 'deploy'],
])('Tab after "rune %s" offers "%s"', async (words, offered) => {
  const printed = await site('', '', { '.env.dev': '' }).out(`rune __complete fish ${words}`);
  expect(printed.match(/^\S+/gm)?.join(' ') ?? '').toBe(offered);
});

test('Tab offers --yes after a script that asks', async () => {
  expect(await site('confirm: true').out('rune __complete fish deploy prod --y')).toMatch(
    /^--yes\b/,
  );
});

test('--ai is told the arguments, and can give only declared ones', async () => {
  const box = site();
  const call = (...args) => ({
    say: { kind: 'matched', script: 'deploy', args, command: '', name: '', reason: 'It fits.' },
  });
  const requests = await fakeClaude(box, call('prod', '--', 'x'), call('prod', '--note', 'a b'));
  expect(await box.run('rune --yes --ai ship it to production')).toMatchObject({
    stdout: 'built\nprod|a b|\n',
    stderr: expect.stringContaining("rune deploy prod --note 'a b'"),
  });
  expect(requests[0].messages[0].content).toMatch(/"usage":"<target>.*"staging".*Why it goes out/);
  expect(requests).toHaveLength(2);
  expect(await box.run('rune --ai ship it')).toMatchObject({ code: 1, stdout: '' });
});
