import { sandbox, startRegistry } from '@super-repo/testing';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { RELEASE, REMOTE, released, remoteTags, stateOf, subjects } from './world';

const PUBLISH = `${RELEASE} --publish`;
let registry;
let packages = 0;
beforeAll(async () => {
  registry = await startRegistry();
});
afterAll(() => registry.stop());

/** A repo with a package of its own name, whose 1.0.0 is published. */
async function published(more = {}) {
  const name = `app${++packages}`;
  await registry.publish({ 'package.json': { name, version: '1.0.0' } });
  const box = released(
    { 'package.json': { name, version: '1.0.0', ...more } },
    registry.serve(sandbox()),
  );
  return Object.assign(box, { name, listing: () => registry.listing(name) });
}

const fileOf = (box, spec, file) =>
  box.out(`cd ..; tar -xOf "$(npm pack --silent ${spec})" package/${file}`);

test('it is built at the new version, and published', async () => {
  const box = await published({
    files: ['dist'],
    scripts: { build: 'mkdir -p dist; echo $npm_package_version > dist/v' },
  });
  expect(await box.json(`${PUBLISH} --json`)).toMatchObject({
    status: 'released',
    published: [`${box.name}@1.1.0`],
  });
  expect(await fileOf(box, box.name, 'dist/v')).toBe('1.1.0\n');
});

test('a build that fails stops the release before there is a tag', async () => {
  const box = await published({ scripts: { build: 'exit 4' } });
  const before = stateOf(box);
  expect([(await box.run(PUBLISH)).code, stateOf(box)]).toEqual([1, before]);
});

test('an edit that is made during the build is neither released nor undone', async () => {
  const box = await published({ scripts: { build: 'echo mine > index.js' } });
  expect(await box.run(PUBLISH)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('index.js has changed during'),
  });
  expect([stateOf(box).status, remoteTags(box)]).toEqual([' M index.js', ['v1.0.0']]);
});

test.each([
  { name: 'this checkout has an edit', between: 'touch notes;' },
  { name: 'a new clone publishes', between: `git clone -q ${REMOTE} ../ci; cd ../ci;` },
])('what prepare has built is in the package, even if $name', async ({ between }) => {
  const box = await published({ files: ['dist', 'VERSION'] });
  const prepare = 'mkdir -p dist; echo built > dist/a; echo $CZAR_VERSION >> VERSION';
  box.commit('.', { 'czar.config.json': { release: { prepare } } });
  await box.out(`${RELEASE}; ${between} ${PUBLISH}`);
  expect([await fileOf(box, box.name, 'dist/a'), await fileOf(box, box.name, 'VERSION')]).toEqual([
    'built\n',
    '1.1.0\n',
  ]);
});

test('a package is not published from a temporary checkout without what was built by hand', async () => {
  const box = (await published({ main: 'dist/a.js' })).write({ 'dist/a.js': '' });
  expect(await box.run(`${RELEASE}; touch notes; ${PUBLISH}`)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('without dist/a.js'),
  });
  expect((await box.listing()).versions).toEqual(['1.0.0']);
});

test("a pnpm member's own .npmrc is the one that is checked and used, though git ignores it", async () => {
  const box = released(
    {
      'package.json': { private: true },
      'pnpm-workspace.yaml': 'packages: [a]\n',
      'a/package.json': { name: 'member', version: '1.0.0' },
      'a/.gitignore': '.npmrc\n',
    },
    registry.serve(sandbox()),
  );
  box.write({ 'a/.npmrc': box.read('../home/.npmrc') });
  await registry.relay(box, () => [500, 'not this one']);
  await box.out(`${RELEASE}; touch notes; ${PUBLISH} --wait 0`);
  expect((await registry.listing('member')).versions).toEqual(['1.1.0']);
});

test('a script that npm runs while it publishes must not start a release', async () => {
  const box = await published({ scripts: { publish: PUBLISH } });
  expect([(await box.run(PUBLISH)).stderr, remoteTags(box)]).toEqual([
    expect.stringContaining('Rename that script'),
    ['v1.0.0'],
  ]);
});

test('the plan warns of a token without a user, and of a dependency that users cannot install', async () => {
  const box = await published({ dependencies: { near: 'file:../near' } });
  expect((await box.run('czar release --publish --dry-run')).stderr).toMatch(
    /needs near, which is private or a path.*token has no user/s,
  );
});

test('a private package is only tagged', async () => {
  const box = await published({ private: true });
  await box.out(PUBLISH);
  expect([remoteTags(box), (await box.listing()).versions]).toEqual([
    ['v1.0.0', 'v1.1.0'],
    ['1.0.0'],
  ]);
});

test('neither a prerelease nor a fix for an older line becomes latest', async () => {
  const box = await published({ publishConfig: { tag: 'latest' } });
  await box.out(`${PUBLISH} --pre rc; ${PUBLISH} --pre latest`);
  await registry.publish({ 'package.json': { name: box.name, version: '2.0.0' } });
  await box.out(PUBLISH);
  expect((await box.listing()).tags).toEqual({
    latest: '2.0.0',
    rc: '1.1.0-rc.0',
    next: '1.1.0-latest.0',
    'latest-1': '1.1.0',
  });
});

test.each([
  {
    name: 'no token',
    setup: (box) => box.out("sed -i '/_authToken/d' ~/.npmrc"),
    words: 'not logged in',
  },
  {
    name: 'a token that is refused',
    setup: (box) =>
      registry.relay(box, ({ url }) => (url.includes('whoami') ? [401, 'no'] : undefined)),
    words: 'refuses your token',
  },
  {
    name: 'a registry that is down',
    setup: (box) => registry.relay(box, () => [503, 'down']),
    words: 'cannot be asked',
  },
  {
    name: 'a version that is taken',
    setup: ({ name }) => registry.publish({ 'package.json': { name, version: '1.1.0' } }),
    words: '@1.1.0 already',
  },
])('$name is found before anything is changed', async ({ setup, words }) => {
  const box = await published();
  await setup(box);
  const before = stateOf(box);
  expect(await box.run(PUBLISH)).toMatchObject({ code: 1, stderr: expect.stringContaining(words) });
  expect(stateOf(box)).toEqual(before);
});

test("publishConfig's registry is the one that is checked and used", async () => {
  const box = await published({ publishConfig: { registry: registry.url } });
  await registry.relay(box, () => [500, 'not this one']);
  await box.out(
    `echo '${registry.url.slice('http:'.length)}:_authToken=any' >> ~/.npmrc; ${PUBLISH}`,
  );
  expect((await box.listing()).tags.latest).toBe('1.1.0');
});

test.each([
  { name: 'here', between: '' },
  {
    name: 'after more work',
    between: "echo later > index.js; git commit -qam 'feat: later'; echo mine > index.js;",
  },
  { name: 'in a new clone', between: `git clone -q ${REMOTE} ../ci; cd ../ci;` },
])(
  'the tag is pushed and the publish fails: run again $name, it publishes that version',
  async ({ between }) => {
    const box = await published();
    let isDown = true;
    await registry.relay(box, ({ method }) =>
      isDown && method === 'PUT' ? [500, 'down'] : undefined,
    );
    expect(await box.run(PUBLISH)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('Finish it with "czar release --publish"'),
    });
    const { remote } = stateOf(box);
    isDown = false;
    await box.out(`${between} ${PUBLISH}`);
    expect({
      versions: (await box.listing()).versions,
      contents: await fileOf(box, box.name, 'index.js'),
      remote: stateOf(box).remote,
      worktrees: box.git('.', 'worktree', 'list').split('\n').length,
    }).toEqual({ versions: ['1.0.0', '1.1.0'], contents: 'feature', remote, worktrees: 1 });
  },
);

test('--abandon leaves a pushed tag, and the fix gets a new version', async () => {
  const box = await published({ scripts: { prepublishOnly: 'test -e fixed' } });
  await box.run(PUBLISH);
  box.commit('.', { fixed: '' }, 'fix: mend the build');
  await box.out(`${RELEASE} --abandon; ${PUBLISH}`);
  expect([remoteTags(box), (await box.listing()).versions]).toEqual([
    ['v1.0.0', 'v1.1.0', 'v1.1.1'],
    ['1.0.0', '1.1.1'],
  ]);
});

test('a publish that sends nothing is no success', async () => {
  const box = await published();
  box.write({ '../bin/npm': `#!/bin/sh\n[ "$1" = publish ] || PATH=\${PATH#*:} exec npm "$@"\n` });
  expect(await box.run(`${PUBLISH} --wait 0`)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('cannot be installed'),
  });
  await box.out(`rm ../bin/npm; ${PUBLISH}`);
  expect([(await box.listing()).tags.latest, subjects(box)]).toEqual([
    '1.1.0',
    ['chore(release): 1.1.0', 'feat: add paging'],
  ]);
});

test.each(['a one-time password is wrong', 'npm error code E409'])(
  'a script that prints "%s" and fails is only a script that fails',
  async (words) => {
    const box = await published({ scripts: { prepublishOnly: `echo ${words}; exit 1` } });
    const { stdout, stderr } = await box.run(`${PUBLISH} --wait 5 --json`);
    expect(JSON.parse(stdout).code).toBe('COMMAND_FAILED');
    expect(stderr).not.toContain('Waiting up to');
  },
);

test('a publish that the registry refuses for its token is a failed login', async () => {
  const box = await published();
  await registry.relay(box, ({ method }) => (method === 'PUT' ? [401, 'no'] : undefined));
  expect((await box.json(`${PUBLISH} --json`)).code).toBe('LOGIN_FAILED');
});

test.each(['npm', 'pnpm'])(
  'a one-time password is asked for on the terminal, with %s',
  async (manager) => {
    const box = await published(manager === 'pnpm' ? { packageManager: 'pnpm@10.34.9' } : {});
    await registry.relay(box, ({ method, headers }) =>
      method === 'PUT' && headers['npm-otp'] !== '123456' ? [401, 'OTP'] : undefined,
    );
    expect(await box.run(PUBLISH)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('NPM_CONFIG_OTP'),
    });
    const run = await box.terminal(`${PUBLISH} --json > ../result`);
    await run.waitFor('Enter OTP');
    run.type('123456\r');
    expect([(await run.done).code, JSON.parse(box.read('../result')).published]).toEqual([
      0,
      [`${box.name}@1.1.0`],
    ]);
  },
);

test.each([
  { manager: 'npm', range: '^1.0.0', moved: '^2.0.0', frozen: 'npm ci' },
  {
    manager: 'pnpm',
    range: 'workspace:^1.0.0',
    moved: 'workspace:^2.0.0',
    frozen: 'pnpm install --frozen-lockfile',
  },
])(
  'a workspace of $manager gets one version, and all that is published can be installed',
  async ({ manager, range, moved, frozen }) => {
    const [top, base] = [`@${manager}/a-top`, `@${manager}/z-base`];
    const box = released(
      {
        'package.json': {
          name: 'root',
          private: true,
          ...(manager === 'npm' && { workspaces: ['p/*'] }),
        },
        ...(manager === 'pnpm' && { 'pnpm-workspace.yaml': 'packages: [p/*]\n' }),
        'p/a/package.json': {
          name: top,
          version: '1.0.0',
          dependencies: { [base]: range },
          scripts: { prepublishOnly: 'test -e ~/ready' },
        },
        'p/z/package.json': { name: base, version: '1.0.0' },
        'p/site/package.json': {
          name: 'site',
          private: true,
          version: '0.0.1',
          devDependencies: { [top]: range },
        },
      },
      registry.serve(sandbox()),
    );
    await box.out(`${manager} install`);
    box.commit('.', {}, 'feat!: break');
    expect(await box.json(`${PUBLISH} --json`)).toMatchObject({
      status: 'failed',
      published: [`${base}@2.0.0`],
    });
    expect(await box.json(`touch ~/ready; ${PUBLISH} --json`)).toMatchObject({
      status: 'released',
      published: [`${top}@2.0.0`],
    });
    expect(JSON.parse(box.read('p/site/package.json'))).toMatchObject({
      version: '0.0.1',
      devDependencies: { [top]: moved },
    });
    expect(
      await box.out(
        `git clone -q ${REMOTE} ../fresh; cd ../fresh; (${frozen}; ${manager} install) >&2; git status --porcelain`,
      ),
    ).toBe('');
    await box.out(`mkdir ../user; cd ../user; npm install ${top}@2.0.0`);
  },
);

test("a build in a temporary checkout does not take over the repo's hooks", async () => {
  const box = await published({ scripts: { build: 'git config core.hooksPath "$PWD"' } });
  await box.out(`${RELEASE}; touch notes; ${PUBLISH}`);
  expect(await box.run('git config core.hooksPath')).toMatchObject({ code: 1, stdout: '' });
});
