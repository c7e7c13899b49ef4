import { CHECKOUT, sandbox } from '@super-repo/testing';
import { expect, test } from 'vitest';
import { outcome } from './shop';

const API = {
  'package.json': {
    name: 'api',
    version: '1.0.0',
    main: 'dist/index.js',
    files: ['dist'],
    scripts: { build: 'node --check src.js && mkdir -p dist && cp src.js dist/index.js' },
  },
  'src.js': 'module.exports = 1;',
};

/** web needs api, which is on no registry and has to be built. Only the manifests say so. */
async function linkedShop(agent, factory = {}, web = {}) {
  const box = sandbox({
    'tasks/bump.md': '---\ntitle: Bump\n---\nThe body.\n',
    '../home/.npmrc': 'offline=true\n',
  });
  const ignore = { '.gitignore': 'node_modules\ndist\n' };
  const files = {
    web: {
      'package.json': { name: 'web', dependencies: { api: '^1.0.0' } },
      'test.js': "require('assert').equal(require('api'), 2);",
      ...web,
    },
    api: API,
  };
  const repos = Object.entries(files).map(([name, own]) => ({
    name,
    url: box.remote(name, { ...ignore, ...own }),
    checks: name === 'web' ? 'node test.js' : [],
  }));
  box.write({
    'super.config.json': { repos, factory: { agent: { command: agent }, setup: [], ...factory } },
  });
  await box.out('super pull');
  return box;
}

const SET = (value) => `echo 'module.exports = ${value};' > api/src.js`;

test('the library takes the repos in the order of their manifests, as the command does', async () => {
  const box = await linkedShop('true');
  box.write({
    'main.cjs': `const { factoryOf, resolveStack } = require('${CHECKOUT}/packages/cli');
      const { runLoop } = require('${CHECKOUT}/packages/cli/dist/factory');
      resolveStack()
        .then((stack) => runLoop(factoryOf(stack), { dryRun: true }))
        .then(({ items }) => console.log(JSON.stringify(items)));`,
  });
  const { items } = await box.json('super factory run --dry-run --json');
  expect(items[0].detail).toMatch(/ in api .*, web /);
  expect(await box.json('node main.cjs')).toEqual(items);
});

test("web's checks see the item's change to api, in each attempt", async () => {
  const box = await linkedShop(`if grep -q 'last attempt'; then ${SET(2)}; else ${SET(3)}; fi`);
  expect(await outcome(box)).toBe('0 finished bump:done');
  expect(await box.out('super factory show bump')).toMatch(
    /Attempt 1: A check failed in web.*Attempt 2: shipped/s,
  );
  expect({
    shipped: box.git('.super/api', 'diff', '--name-only', 'main', 'factory/bump'),
    checkouts: await box.out(
      'ls -d .super/*/node_modules .super/*/dist .super/*/.git/super-repo-links.json || true',
    ),
  }).toEqual({ shipped: 'src.js', checkouts: '' });
});

test('a build that the change breaks goes back to the agent', async () => {
  const box = await linkedShop(`if grep -q SyntaxError; then ${SET(2)}; else ${SET('(')}; fi`);
  expect(await outcome(box)).toBe('0 finished bump:done');
  expect(await box.out('super factory show bump')).toContain('failed in api: "rune build" exited');
});

test("linking keeps the set-up's --ignore-scripts, and a build gets no API key", async () => {
  const web = {
    'package.json': {
      name: 'web',
      dependencies: { api: '1' },
      scripts: { postinstall: 'touch $SUPER_ROOT/ran' },
    },
  };
  const agent = `${SET(2)}; cd api; npm pkg set scripts.prebuild='echo "key:$ANTHROPIC_API_KEY" > $SUPER_ROOT/key'`;
  const box = await linkedShop(
    agent,
    { setup: 'npm install --ignore-scripts --no-package-lock || true' },
    web,
  );
  box.env.ANTHROPIC_API_KEY = 'secret';
  expect(await outcome(box)).toBe('0 finished bump:done');
  expect([box.exists('ran'), box.read('key')]).toEqual([false, 'key:\n']);
});

test.each([
  ['link: false', { link: false }, {}],
  ['a Yarn repo', {}, { 'yarn.lock': '' }],
])('with %s, the checks run without links', async (_, factory, web) => {
  const box = await linkedShop(SET(2), factory, {
    ...web,
    'test.js': "require('assert').throws(() => require('api'));",
  });
  expect(await outcome(box)).toBe('0 finished bump:done');
});

test.each([
  { checks: 'npm install && node test.js', result: 'done' },
  { checks: ['npm install', 'node test.js'], result: 'done' },
  { checks: 'node test.js; npm install', result: 'failed' },
])(
  'a check that installs never counts against the published api: $checks',
  async ({ checks, result }) => {
    const box = await linkedShop(SET(2), { limits: { attempts: 1 } });
    // A folder stands in for the published package, so that a plain install needs no registry.
    box.write({
      '../published/package.json': { name: 'api', version: '1.0.0' },
      '../published/index.js': '',
    });
    box.commit('.super/web', {
      'package.json': { dependencies: { api: `file:${box.path('../published')}` } },
      '.npmrc': 'package-lock=false\n',
    });
    const config = JSON.parse(box.read('super.config.json'));
    config.repos[0].checks = checks;
    expect(await outcome(box.write({ 'super.config.json': config }))).toContain(`bump:${result}`);
    expect((await box.out('super factory show bump')).includes('has not tested this change')).toBe(
      result === 'failed',
    );
  },
);
