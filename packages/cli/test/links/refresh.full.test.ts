import { rmSync } from 'node:fs';
import { sandbox, until } from '@super-repo/testing';
import { expect, test } from 'vitest';
import { outcome } from '../stack';
import { edit, editManifest, linksOf, pkg, withoutManagers } from './world';

const COPY = 'app/node_modules/lib';

/** Two checkouts that need no registry: app uses lib, which was never published. */
async function linked(lib = {}, app = {}) {
  const box = sandbox({
    'super.config.json': { repos: ['app', 'lib'].map((name) => ({ name, path: name })) },
    '../home/.npmrc': 'offline=true\n',
  });
  box.commit('lib', { 'package.json': pkg('lib'), 'index.js': 'module.exports = 1;', ...lib });
  box.commit('app', {
    '.gitignore': 'node_modules\n.rune\n',
    'package.json': pkg('app', {
      dependencies: { lib: '^1.0.0' },
      scripts: { test: 'node app.js' },
    }),
    'app.js': "console.log('lib is', require('lib'));",
    ...app,
  });
  await box.out('super link');
  return box;
}

const filesOfCopy = async (box) =>
  (await box.out("find . -type f -not -path './.super-link/*' | cut -c3-", { cwd: COPY }))
    .trim()
    .split('\n')
    .sort();

const packedByNpm = async (box) =>
  (await box.json('npm pack --dry-run --json', { cwd: 'lib' }))[0].files
    .map(({ path }) => path)
    .sort();

test('after each kind of change, the copy holds the files that npm would pack', async () => {
  const long = `${'deep/'.repeat(30)}é ${'x'.repeat(120)}.js`;
  const box = await linked({ 'a/one.js': '', b: '', '.npmrc': '', '@odd/x.js': '', [long]: '' });
  const changes = [
    'true',
    'mkdir empty; echo 1 > a/two.js',
    'echo 1 > empty/late.js; rm a/one.js',
    'rm -r a b; echo 1 > a; mkdir b; echo 1 > b/in.js',
    'echo b > .gitignore',
    'echo a > .gitignore',
    'echo empty > .npmignore; ln -s index.js alias.js',
    'npm pkg set "files[0]=b" main=./a',
  ];
  for (const change of changes) {
    await box.out(change, { cwd: 'lib' });
    await box.out('super exec true', withoutManagers(box));
    expect({ change, files: await filesOfCopy(box) }).toEqual({
      change,
      files: await packedByNpm(box),
    });
  }
});

test('an edit that keeps size and time is seen, and a mode follows', async () => {
  const box = await linked();
  await box.out('super exec true');
  await box.out(
    'cp -p index.js ../old; echo -n "module.exports = 2;" > index.js; touch -r ../old index.js; chmod +x index.js',
    { cwd: 'lib' },
  );
  expect(await box.out('super test')).toContain('lib is 2');
  expect(await box.out(`find ${COPY}/index.js -perm -u+x`)).not.toBe('');
});

test('a rebuild with the same result touches no file, and files of an install script stay', async () => {
  const box = await linked();
  box.write({
    [`${COPY}/build/addon.node`]: 'compiled',
    'app/node_modules/.vite/deps/lib.js': 'old',
  });
  const inode = await box.out(`ls -i ${COPY}/index.js`);
  box.write({ 'lib/index.js': box.read('lib/index.js') });
  expect(await linksOf(box, 'app')).toEqual({ lib: 'linked' });
  await box.out('super test');
  expect([await box.out(`ls -i ${COPY}/index.js`), box.exists('app/node_modules/.vite')]).toEqual([
    inode,
    true,
  ]);
  edit(box, 'lib/index.js', '1', '2');
  await box.out('super test');
  expect([box.read(`${COPY}/build/addon.node`), box.exists('app/node_modules/.vite')]).toEqual([
    'compiled',
    false,
  ]);
});

test('rune does not skip a script whose linked package has changed', async () => {
  const scripts = { test: { run: 'node app.js', inputs: ['app.js'] } };
  const box = await linked({}, { 'rune.config.json': { scripts } });
  await box.out('super test');
  expect(await box.out('super test')).not.toContain('lib is');
  edit(box, 'lib/index.js', '1', '2');
  expect(await box.out('super test')).toContain('lib is 2');
});

test("a sibling's broken manifest fails the dependent, and unlinks nothing", async () => {
  const box = await linked();
  const manifest = box.read('lib/package.json');
  box.write({ 'lib/package.json': `<<<<<<< HEAD\n${manifest}` });
  expect((await box.json('super test --filter app --json')).repos[0]).toMatchObject({
    status: 'failed',
    detail: expect.stringContaining('lib/package.json:1'),
  });
  expect((await box.run('super status')).stdout).toContain('its links cannot be checked');
  box.write({ 'lib/package.json': manifest });
  expect(await box.out('super test', withoutManagers(box))).toContain('lib is 1');
});

test('a folder in the copy that leads to the checkout is not written through', async () => {
  const box = await linked({ 'src/a.js': 'a', 'src/b.js': 'b' });
  await box.out(`cp -r lib/src kept; rm -r ${COPY}/src lib/src/b.js; ln -s $PWD/kept ${COPY}/src`);
  expect(await outcome(box, 'super test --filter app')).toBe('1 app:failed');
  expect(box.read('kept/b.js')).toBe('b');
});

test('an install that fails is a failure of each run, until the manifest is mended', async () => {
  const box = await linked();
  editManifest(box, 'lib', { dependencies: { 'not-there': '1.0.0' } });
  for (const _ of [1, 2])
    expect(await outcome(box, 'super test --filter app')).toBe('1 app:failed');
  expect(await linksOf(box, 'app')).toEqual({ lib: 'unfinished' });
  editManifest(box, 'lib', { dependencies: {} });
  expect(await box.out('super test')).toContain('lib is 1');
});

test('status tells of an edit in a copy, and link puts it aside', async () => {
  const box = await linked({ 'other.js': '' });
  await box.out(`super exec true; echo mine > ${COPY}/index.js; rm ${COPY}/other.js`);
  expect(await linksOf(box, 'app')).toEqual({ lib: 'edited' });
  const [, kept] = /are kept in (.*)\.$/m.exec(await box.out('super link'));
  expect([box.read(`${kept}/lib/index.js`), box.exists(`${COPY}/other.js`)]).toEqual([
    'mine\n',
    true,
  ]);
  expect(await box.out('super test')).toContain('lib is 1');
});

test('link sets aside a folder that stands in place of a file of the copy', async () => {
  const box = await linked({ 'other.js': 'theirs' });
  await box.out(`super exec true; rm ${COPY}/other.js`);
  await box.write({ [`${COPY}/other.js/notes`]: 'mine' }).out('super link');
  expect({
    kept: await box.out('cat app/.git/super-repo-kept-*/lib/other.js/notes'),
    copy: box.read(`${COPY}/other.js`),
  }).toEqual({ kept: 'mine', copy: 'theirs' });
});

test("links outlast super's own folder, and a sibling that is missing fails its users", async () => {
  const box = await linked();
  await box.out('rm -rf .super');
  edit(box, 'lib/index.js', '1', '2');
  expect(await box.out('super test')).toContain('lib is 2');
  await box.out('mv lib lib.bak');
  expect((await box.json('super test --filter app --json')).repos[0].detail).toContain(
    'checkout is missing',
  );
});

test('the order of the keys in a manifest is no change', async () => {
  const box = await linked();
  const entries = Object.entries(JSON.parse(box.read('app/package.json')));
  box.write({ 'app/package.json': Object.fromEntries(entries.reverse()) });
  expect(await box.out('super test', withoutManagers(box))).toContain('lib is 1');
});

test('an npm workspace whose ranges fit is linked offline', async () => {
  const member = { 'packages/one/package.json': pkg('one', { dependencies: { lib: '^1.0.0' } }) };
  const box = await linked({}, { ...member, 'package.json': { workspaces: ['packages/*'] } });
  expect(await box.out('node -p "require(\'lib\')"', { cwd: 'app/packages/one' })).toBe('1\n');
  editManifest(box, 'lib', { version: '2.0.0' });
  expect((await box.run('super link')).stdout).toContain('Widen the range');
});

test('a Yarn sibling is built by Yarn', async () => {
  const box = await linked();
  editManifest(box, 'lib', {
    packageManager: 'yarn@4.0.0',
    scripts: { build: 'only-yarn-finds-this' },
  });
  box.write({ '../bin/yarn': '#!/bin/sh\necho "module.exports = \'$*\'" > index.js\n' });
  expect(await box.out('super link && super test')).toContain('lib is run build');
});

test('a run warns when a sibling has been edited and not built', async () => {
  const scripts = { build: 'mkdir -p dist; cp src/index.js dist' };
  const box = await linked({
    'package.json': pkg('lib', { main: './dist/index.js', scripts }),
    'src/index.js': 'module.exports = 1;',
  });
  const warns = async (command) =>
    (await box.run(command)).stderr.includes('older than its src/index.js');
  expect(await warns('touch lib/src/index.test.js; super test')).toBe(false);
  edit(box, 'lib/src/index.js', '1', '2');
  expect([await warns('super test'), await warns('super build; super test')]).toEqual([
    true,
    false,
  ]);
});

test('a failed build skips the repos that would use it', async () => {
  const box = await linked();
  editManifest(box, 'lib', { scripts: { build: 'echo "no compiler"; exit 3' } });
  expect(await box.json('super link --json')).toMatchObject([
    {
      name: 'lib',
      status: 'failed',
      detail: expect.stringContaining('"rune build" exited with code 3\nno compiler'),
    },
    { name: 'app', status: 'skipped', detail: 'lib failed' },
  ]);
});

test('link says when a build has changed what git sees', async () => {
  const box = await linked();
  editManifest(box, 'lib', { scripts: { build: 'touch out.js' } });
  expect(await box.out('super link')).toContain('Its own scripts have changed out.js');
});

test('two repos with one package name are refused, until dependsOn names one', async () => {
  const box = await linked();
  box.commit('fork', { 'package.json': pkg('lib'), 'index.js': 'module.exports = "forked";' });
  const configure = (dependsOn) =>
    box.write({
      'super.config.json': {
        repos: ['app', 'lib', 'fork'].map((name) => ({
          name,
          path: name,
          ...(name === 'app' && { dependsOn }),
        })),
      },
    });
  expect((await configure([]).run('super link')).stdout).toContain(
    'both lib and fork have a package lib',
  );
  expect(await configure(['fork']).out('super test')).toContain('lib is forked');
});

test('a committed node_modules is left alone', async () => {
  const box = await linked();
  box.git('app', 'add', '-f', 'node_modules/lib');
  box.commit('app', {});
  expect((await box.run('super unlink')).stdout).toContain('node_modules is committed');
  expect(box.git('app', 'status', '--porcelain')).toBe('');
});

test.each([
  ['yarn', { 'yarn.lock': '' }, 'install --frozen-lockfile'],
  ['yarn', { 'yarn.lock': '', '.yarnrc.yml': '' }, 'install --immutable'],
  ['bun', { 'bun.lock': '' }, 'install --frozen-lockfile'],
])('a %s repo is installed, and its link is refused by name', async (manager, files, words) => {
  const box = await linked();
  await box.out('super unlink || true');
  box.commit('app', files);
  expect((await box.json('super install --json'))[1].detail).toBe(
    `it uses ${manager}, which is not on PATH`,
  );
  box.write({ [`../bin/${manager}`]: '#!/bin/sh\necho "$@" > ../called\n' });
  expect(await outcome(box, 'super install')).toBe('0 lib:installed app:installed');
  expect(box.read('called')).toBe(`${words}\n`);
  expect((await box.json('super link --json'))[1]).toMatchObject({
    status: 'failed',
    detail: expect.stringContaining(`it uses ${manager}, which cannot link`),
  });
});

test('a postinstall that calls super does not loop', async () => {
  const box = await linked();
  editManifest(box, 'app', {
    scripts: { postinstall: 'super install > ../inner && super exec true' },
  });
  await box.out('super install');
  expect(box.read('inner')).toContain('super is installing this stack already');
});

test('runs at the same time install once', async () => {
  const box = await linked();
  editManifest(box, 'lib', { version: '1.1.0' });
  const runs = await Promise.all([1, 2, 3].map(() => box.run('super test')));
  expect(
    runs.map(({ code, stderr }) => `${code} ${stderr.includes('linking again')}`).sort(),
  ).toEqual(['0 false', '0 false', '0 true']);
});

test.each(['super link --watch', 'super dev'])('%s follows each change', async (command) => {
  const box = await linked();
  editManifest(box, 'app', { scripts: { dev: 'echo Watching >&2; sleep 600' } });
  const running = box.start(command);
  await running.waitFor('Watching');
  const arrives = (path, text) =>
    until(() => box.exists(`${COPY}/${path}`) && box.read(`${COPY}/${path}`).includes(text));
  box.write({ 'lib/new/folder/file.js': 'one' });
  await arrives('new/folder/file.js', 'one');
  rmSync(box.path('lib/new'), { recursive: true });
  await until(() => !box.exists(`${COPY}/new`));
  box.write({ 'lib/package.json': '{' });
  await running.waitFor('its links are not up to date');
  box.write({ 'lib/package.json': pkg('lib', { bin: { tool: 'index.js' } }) });
  await running.waitFor('app: linked');
  expect(box.exists('app/node_modules/.bin/tool')).toBe(true);
  edit(box, 'lib/index.js', '1', '2');
  await arrives('index.js', '2');
  process.kill(running.pid, 'SIGINT');
  expect((await running.done).signal).toBe('SIGINT');
});
