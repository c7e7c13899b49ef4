import { expect, test } from 'vitest';
import { A, cloned, outcome, sh } from '../stack';

const node = (name, more = {}) => ({
  files: { 'package.json': { name, version: '1.0.0', ...more } },
});
const order = async (box, flags = '') =>
  (await box.json(`super exec --dry-run --json ${flags} true`))
    .map(({ name, after }) => `${name}<${after}`)
    .join(' ');

test('the order comes from the manifests of each language, and from dependsOn', async () => {
  const box = await cloned({
    web: {
      ...node('web', { devDependencies: { '@t/api': '1', old: 'npm:core@0' } }),
      dependsOn: ['tool'],
    },
    api: node('@t/api', { peerDependencies: { core: '1' } }),
    core: {
      files: {
        'js/package.json': { name: 'core' },
        'examples/a/package.json': { dependencies: { web: '1' } },
      },
    },
    tool: { files: { 'cmd/x/go.mod': 'module x.test/tool\nrequire x.test/lib v1.0.0\n' } },
    lib: { files: { 'go.mod': 'module x.test/lib\n' } },
  });
  expect(await order(box)).toBe('core< lib< api<core tool<lib web<tool,api');
  expect(await box.out('super graph --filter web')).toBe(
    'core\nlib\napi\n└─ core  core\ntool\n└─ lib  x.test/lib\nweb\n├─ tool  dependsOn\n└─ api   @t/api (dev)\n',
  );
  expect(await box.out('super graph --mermaid --filter api')).toBe(
    'flowchart TD\n  r0["core"]\n  r1["api"]\n  r1 --> r0\n',
  );
  box.write({ '.super/api/package.json': '{ broken' });
  expect(await order(box, '--filter api,core')).toBe('api< core<');
  expect(await order(box, '--parallel --filter tool,lib')).toBe('lib< tool<');
});

test.each([
  { a: node('a', { devDependencies: { b: '1' } }), b: node('b', { dependencies: { a: '1' } }) },
  { b: { ...node('b'), dependsOn: ['a'] }, a: node('a', { dependencies: { b: '1' } }) },
])('a circle is a warning, and its weakest step is ignored', async (repos) => {
  const box = await cloned(repos);
  expect(await order(box)).toBe('a< b<a');
  expect(await box.run('super exec true')).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('circle: a -> b -> a'),
  });
  expect((await box.json('super graph --json')).circles).toEqual([['a', 'b', 'a']]);
});

test.each(['--index-version 4', '--split-index'])(
  'an inner manifest is found with %s',
  async (flag) => {
    const files = { 'x/go.md': '', 'x/go.mod': 'module a\nrequire b v1.0.0\n' };
    const box = await cloned({ a: { files }, b: { files: { 'go.mod': 'module b\n' } } });
    await sh(box, A, `git update-index ${flag}`);
    expect(await order(box)).toBe('b< a<b');
  },
);

test('a server does not wait for the server of a package that it uses', async () => {
  const repos = { a: node('a'), b: node('b', { dependencies: { a: '1' } }) };
  const box = await cloned(repos, {
    commands: { start: 'true', 'test:watch': 'true', check: 'true' },
  });
  const waits = async (name) => (await box.json(`super run ${name} --dry-run --json`))[1].after;
  expect([await waits('start'), await waits('test:watch'), await waits('check')]).toEqual([
    [],
    [],
    ['a'],
  ]);
});

test('--since picks the repos that differ, and their dependents', async () => {
  const box = await cloned({ a: node('a'), b: node('b', { dependencies: { a: '1' } }), c: {} });
  const picked = () => outcome(box, "super exec --since v1 'echo picked'");
  await box.out("super exec 'git tag v1; touch *'");
  expect(await box.run('super exec --since v1 true')).toMatchObject({
    code: 0,
    stderr: expect.stringContaining(
      'Nothing to run: no repo that has this command differs from v1.',
    ),
  });
  expect((await box.run('super run nope --since v1')).code).toBe(1);
  box.write({ [`${A}/new`]: '' });
  expect(await picked()).toBe('0 a:succeeded b:succeeded c:skipped');
  await box.out("super commit -m 'fix: x'");
  expect(await picked()).toBe('0 a:succeeded b:succeeded c:skipped');
  await sh(box, A, 'git revert --no-edit HEAD; git -C ../c tag -d v1');
  expect(await picked()).toBe('0 a:skipped b:skipped c:succeeded');
});

const GO = { files: { 'go.mod': 'module example.com/a\n' } };

test.each([
  Buffer.from('// caf\xe9\nmodule b\nrequire example.com/a v1.0.0\n', 'latin1'),
  '\ufeff// b\rmodule b\rrequire example.com/a v1.0.0\r',
])('a manifest that is saved as %j still sets the order', async (text) => {
  expect(await order(await cloned({ b: { files: { 'go.mod': text } }, a: GO }))).toBe('a< b<a');
});

test.each([
  ['package.json', '{ "dependencies": { "a": "*" }, }'],
  ['composer.json', '{ "require": { "a/a": "*" }, }'],
  ['Cargo.toml', '[dependencies'],
  ['requirements.txt', Buffer.concat([Buffer.from('x\n'), Buffer.from('a\n', 'utf16le')])],
])('a %s that cannot be read is named, since the order may be wrong', async (name, text) => {
  const box = await cloned({ b: { files: { [name]: text } }, a: GO });
  for (const command of ['graph', 'exec true'])
    expect(await box.run(`super ${command}`)).toMatchObject({
      code: 0,
      stderr: expect.stringMatching(`warning: b may be out of order: .*b/${name}`),
    });
});
