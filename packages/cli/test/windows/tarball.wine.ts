import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { NPM, RUNE, typed, windows } from './windows';

const SHOW = 'console.log(JSON.stringify(process.argv.slice(2)))';
const config = (scripts, more = '') => ({
  'package.json': { name: 'app' },
  'rune.config.ts': `import { defineConfig, serial } from '@super-repo/cli/rune';\r\nexport default defineConfig({ ${more} scripts: { ${scripts} } });`,
});

test('scripts run in order with their hooks, nest, and pass their exit code on', async () => {
  const box = windows(
    config(
      `prea: 'echo pre', a: ['echo %npm_package_name%', 'rune -q b'], b: ['echo nested', 'exit 7', 'echo never']`,
    ),
  );
  expect(await box.run(typed('rune', 'a'))).toMatchObject({
    code: 7,
    stdout: 'pre\napp\nnested\n',
  });
});

test('concurrent output has prefixes', async () => {
  const { code, stdout } = await windows(config(`a: 'echo one', b: 'echo two'`)).run([
    ...RUNE,
    '-p',
    'a',
    'b',
  ]);
  expect({ code, lines: stdout.split('\n').sort() }).toEqual({
    code: 0,
    lines: ['', '[a] one', '[b] two'],
  });
});

// `%` is missing because Wine's cmd.exe expands it however it is escaped, under npm too.
const WORDS = [
  'C:\\my dir\\',
  'next',
  '',
  'a"b',
  'a\\"b c',
  'a"&b',
  'a&b',
  'a|b',
  '(x) <y>',
  '^',
  '!',
  'é,;=',
  '*',
  'end\\',
];

test.each([
  { kind: 'a program', command: 'node show.js' },
  { kind: 'a .cmd wrapper', command: 'tool' },
  { kind: 'a .cmd wrapper that comes last', command: 'cd . && tool' },
  { kind: 'a program that comes last', command: 'tool >NUL && node show.js' },
])('arguments reach $kind unchanged', async ({ command }) => {
  const box = windows({
    ...config(`a: '${command}'`),
    'show.js': SHOW,
    'node_modules/.bin/tool.cmd': '@node "%~dp0\\..\\..\\show.js" %*\r\n',
  });
  const { stdout } = await box.run([...RUNE, 'a', '--', ...WORDS]);
  expect(JSON.parse(stdout)).toEqual(WORDS);
});

test('after init and sync, npm and rune do what npm did before', async () => {
  const show =
    'console.log(process.argv.slice(2), process.env.npm_execpath, process.env.NODE_OPTIONS)';
  const box = windows({
    'package.json': { scripts: { prea: 'echo pre', a: 'node show.js' } },
    'show.js': show,
    '.npmrc': 'node-options=--no-warnings\r\nupdate-notifier=false\r\n',
  });
  const words = ['--', 'C:\\my dir\\', 'next', '-e', 'chrome'];
  const before = (await box.run([...NPM, 'run', '-s', 'a', ...words])).stdout;
  expect(before).toContain('--no-warnings');
  for (const command of ['init', 'sync']) expect((await box.run([...RUNE, command])).code).toBe(0);
  expect(readFileSync(join(box.dir, 'package.json'), 'utf8')).toContain('rune a');
  expect((await box.run([...NPM, 'run', '-s', 'a', ...words])).stdout).toBe(before);
  expect((await box.run([...RUNE, 'a', ...words])).stdout).toBe(before);
});

test('env files are read as Notepad and PowerShell save them, and names ignore case', async () => {
  const box = windows({
    ...config(
      `a: 'node -p "[process.env.A, process.env.B, process.env.MODE].join()"'`,
      `env: { Mode: 'config' },`,
    ),
    '.env.one': '\ufeffA=C:\\new\\é\r\nMODE=file\r\n',
    'conf/two.env': Buffer.from('\ufeffB=two\r\n', 'utf16le'),
  });
  expect((await box.run([...RUNE, 'a', '-e', 'one', '-e', 'conf\\two.env'])).stdout).toBe(
    'C:\\new\\é,two,config\n',
  );
});

test('declared arguments arrive as variables, and are checked before anything runs', async () => {
  const box = windows({
    ...config(`build: 'echo built', a: {
      args: {
        target: { positional: true, choices: ['prod'], required: true },
        note: {},
        force: { type: 'boolean' },
      },
      deps: ['build'],
      confirm: true,
      run: 'node show.js "%RUNE_ARG_TARGET%"',
    }`),
    'show.js': `const { RUNE_ARG_NOTE: note, RUNE_ARG_FORCE: force } = process.env;
      console.log(JSON.stringify({ target: process.argv[2], note, force }));`,
  });
  const run = (...words) => box.run([...RUNE, '-q', 'a', ...words]);
  const note = 'a"&echo %PATH% é C:\\my dir\\';
  expect(await run('prod', '--note', note, '--yes')).toMatchObject({
    code: 0,
    stdout: `built\n${JSON.stringify({ target: 'prod', note, force: '' })}\n`,
  });
  expect(await run('prd', '--yes'), 'a wrong value').toMatchObject({ code: 2, stdout: '' });
  expect(await run('prod'), 'not confirmed').toMatchObject({ code: 2, stdout: '' });
});

test('path, defaultEnv and expandEnv work, and expanded names ignore case', async () => {
  const box = windows({
    ...config(
      `a: 'tool'`,
      `path: ['my tools\\\\bin'], defaultEnv: ['.env', '.env.local'], expandEnv: true,`,
    ),
    'my tools/bin/tool.cmd': '@echo %URL%\r\n',
    '.env': `Host=localhost\r\nURL=\${HOST}:\${PORT:-80}\r\n`,
  });
  expect(await box.run([...RUNE, 'a'])).toMatchObject({ code: 0, stdout: 'localhost:80\n' });
});

test.each(['src/*.txt', 'src\\\\*.txt', '.\\\\src'])(
  'a script with the input %s is skipped, and runs again',
  async (glob) => {
    const box = windows({
      ...config(
        `a: { run: 'echo ran&& echo x> dist\\\\out', inputs: ['${glob}', 'package.json'], outputs: ['dist\\\\out'] }`,
      ),
      'src/a.txt': '1',
      'dist/keep': '',
    });
    const run = async () => (await box.run([...RUNE, '-q', 'a'])).stdout;
    expect([await run(), await run()]).toEqual(['ran\n', '']);
    box.write({ 'src/a.txt': '2' });
    expect(await run(), 'after an edit').toBe('ran\n');
    rmSync(join(box.dir, 'dist/out'));
    expect(await run(), 'without its output').toBe('ran\n');
  },
);

test.each([`, inputs: ['src']`, ''])(
  'watch sees edits, a remade folder and the config%s',
  async (inputs) => {
    const script = (word) => config(`a: { run: 'echo ${word}&& type src\\\\gen\\\\a'${inputs} }`);
    const box = windows({ ...script('old'), 'src/gen/a': 'one\n' });
    const run = box.start([...RUNE, '-q', '--watch', 'a']);
    await run.waitFor(/one.*Watching/s);
    box.write({ 'src/gen/a': 'two\n' });
    await run.waitFor(/two.*Watching.*Watching/s);
    rmSync(join(box.dir, 'src/gen'), { recursive: true });
    box.write({ 'src/gen/a': 'three\n' });
    await run.waitFor(/three/);
    box.write(script('new'));
    await run.waitFor(/new\nthree/);
    expect(readFileSync(join(box.dir, 'src/gen/a'), 'utf8')).toBe('three\n');
  },
);

test("a command is ended even though Wine's taskkill refuses to end a tree", async () => {
  const box = windows(
    config(`a: { run: 'node -e "setTimeout(() => {}, 150000)"', timeout: '1s' }`),
  );
  const run = box.start([...RUNE, 'a']);
  await run.waitFor(/timed out/);
  expect((await run.done).code).toBe(124);
});

test("the project's own copy takes over", async () => {
  const box = windows({
    'package.json': {},
    'node_modules/@super-repo/cli/package.json': { version: '9.0.0', bin: { rune: 'own.js' } },
    'node_modules/@super-repo/cli/own.js': SHOW,
  });
  expect((await box.run(typed('rune', 'a'))).stdout).toBe('["a"]\n');
});

test('czar validate judges an argument, and a file with CRLF', async () => {
  const box = windows({ 'package.json': {}, 'good.txt': 'fix: mend it\r\n\r\nWhy.\r\n' });
  expect((await box.run(typed('czar', 'validate', '--file', '.\\good.txt'))).code).toBe(0);
  expect((await box.run(typed('czar', 'validate', 'feat: add it'))).code).toBe(0);
  expect(await box.run(typed('czar', 'validate', 'added it'))).toMatchObject({ code: 1 });
});
