import { CHECKOUT, sandbox } from '@super-repo/testing';
import { expect, test } from 'vitest';
import { version as OURS } from '../../../cli/package.json';

/** The files of an installed package whose commands only say who they are. */
function copy(name, version, folder = '.') {
  const programs = name === 'cli' ? ['rune', 'super', 'czar'] : [name];
  const root = `${folder}/node_modules/@super-repo/${name}`;
  return {
    [`${folder}/package.json`]: {},
    [`${root}/package.json`]: {
      version,
      bin: Object.fromEntries(programs.map((each) => [each, `x/${each}.js`])),
    },
    ...Object.fromEntries(
      programs.map((each) => [
        `${root}/x/${each}.js`,
        `console.log('${each} ${version}', ...process.argv.slice(2)); process.exitCode = 7;`,
      ]),
    ),
  };
}

test.each([
  { command: 'rune build -- "a b"', got: 'rune 9.0.0 build -- a b' },
  { command: 'cd deep && czar --version', got: 'czar 9.0.0 --version' },
  { command: `${CHECKOUT}/packages/cli/bin/super.js pull`, got: 'super 9.0.0 pull' },
  { command: `${CHECKOUT}/packages/cli/bin/super.js rune init`, got: 'rune 9.0.0 init' },
  { command: 'cd .. && rune -q -w project a', got: 'rune 9.0.0 -q -w project a' },
  { command: 'rune -e completions a', got: 'rune 9.0.0 -e completions a' },
])("the project's own copy takes over: $command", async ({ command, got }) => {
  const box = sandbox({ ...copy('cli', '9.0.0'), 'deep/package.json': {} });
  expect(await box.run(command)).toMatchObject({ code: 7, stdout: `${got}\n`, stderr: '' });
});

test('a package that has one of the commands takes over that one', async () => {
  const box = sandbox(copy('rune', '9.0.0'));
  expect(await box.out('rune --version; czar --version')).toBe(`rune 9.0.0 --version\n${OURS}\n`);
});

test.each([
  { why: 'it is the same version', files: copy('cli', OURS) },
  { why: 'it is outside the repo', files: { ...copy('cli', '9.0.0', '..'), '.git/HEAD': '' } },
  {
    why: 'the variable says so',
    files: copy('cli', '9.0.0'),
    env: { SUPER_REPO_NO_HAND_OVER: '1' },
  },
])('a copy does not take over if $why', async ({ files, env }) => {
  expect(await sandbox(files).out('rune --version', { env })).toBe(`${OURS}\n`);
});

test("inside a repo of a stack, super is the stack's copy and rune is the repo's", async () => {
  const box = sandbox({
    ...copy('cli', '9.0.0'),
    ...copy('cli', '8.0.0', '.super/api'),
    '.super/api/.git/HEAD': '',
    'super.config.json': {},
  });
  expect(
    (await box.run(`${CHECKOUT}/packages/cli/bin/super.js; rune`, { cwd: '.super/api' })).stdout,
  ).toBe('super 9.0.0\nrune 8.0.0\n');
});

test('a stack is known by its field in a package.json that is UTF-16', async () => {
  const box = sandbox({
    ...copy('cli', '9.0.0'),
    ...copy('cli', '8.0.0', '.super/api'),
    'package.json': Buffer.from('\ufeff{ "super": {} }', 'utf16le'),
  });
  const { stdout } = await box.run(`${CHECKOUT}/packages/cli/bin/super.js`, { cwd: '.super/api' });
  expect(stdout).toBe('super 9.0.0\n');
});

test("super run's arguments go to a repo's own rune, unless that is too old for them", async () => {
  const stackWith = (version) =>
    sandbox({
      ...copy('rune', version, 'api'),
      'api/package.json': { scripts: { test: 'echo ours got' } },
      'super.config.json': { repos: [{ name: 'api', path: 'api' }] },
    });
  const said = async (version, command) => {
    const box = stackWith(version);
    box.commit('api', {});
    return (await box.run(`${command} 2>&1`)).stdout;
  };
  expect(await said('9.0.0', 'super run test -- a')).toMatch(/rune 9.0.0 .*--forwarded .*-- a/);
  expect(await said('0.1.0', 'super run test')).toContain('rune 0.1.0 --quiet');
  expect(await said('0.1.0', 'super run test -- a')).toContain('ours got a');
});

test("what a shell's rc file calls never hands over", async () => {
  const box = sandbox({
    ...copy('cli', '9.0.0'),
    'tools/hi.sh': 'echo hi',
    rc: `set -e; eval "$(rune init bash --name ops --dir tools)"; ops hi; ops help
      for tool in rune czar super; do $tool completions bash; $tool __complete bash "$tool --ver" --ver; done`,
  });
  const output = await box.out('bash rc');
  expect(output).toMatch(/^hi\nops\n/);
  expect(output).not.toContain('9.0.0');
});

test('a real copy runs, and does not hand over again', async () => {
  const box = sandbox({ 'package.json': { scripts: { a: 'echo ran' } } });
  const own = 'node_modules/@super-repo/cli';
  await box.out(`mkdir -p ${own}; cd ${CHECKOUT}/packages/cli; cp -R bin dist ${box.path(own)}`);
  box.write({ [`${own}/package.json`]: { version: '9.0.0', bin: { rune: 'bin/rune.js' } } });
  expect(await box.out(`echo 'console.log("own")' >> ${own}/bin/rune.js; rune a`)).toBe(
    'own\nran\n',
  );
});

test('a copy that is half installed, and a Node that is too old, are named', async () => {
  const box = sandbox({ ...copy('cli', '9.0.0'), 'old.js': 'delete process.getBuiltinModule' });
  box.write({ 'node_modules/@super-repo/cli/x/rune.js': "require('../dist/start.js')" });
  expect(await box.run('rune a')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("Install the project's packages again"),
  });
  expect((await box.run('NODE_OPTIONS="-r ./old.js" czar')).stderr).toContain('needs Node 20.19');
});
