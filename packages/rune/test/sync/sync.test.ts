import { sandbox } from '@super-repo/testing';
import { expect, test } from 'vitest';
import { project } from '../project';

test('after init and sync, npm and rune each run the hooks once', async () => {
  const scripts = {
    prebuild: 'echo pre',
    build: `printf '%s\\n' "it's \`echo $npm_package_name\`"`,
    postbuild: 'echo post',
    prepare: 'echo mine',
    list: 'echo list',
  };
  const box = sandbox({ 'package.json': { name: 'demo', scripts } });
  await box.out('rune init && rune sync && rune sync --check');
  expect(JSON.parse(box.read('package.json')).scripts).toEqual({
    prebuild: 'rune prebuild',
    build: 'rune build',
    postbuild: 'rune postbuild',
    prepare: 'echo mine',
    list: 'rune --run list',
  });
  for (const command of ['npm run -s build', 'rune build'])
    expect(await box.out(command)).toBe("pre\nit's demo\npost\n");
  expect(await box.out('npm run -s list -- -c jest.config.js 2>&1')).toBe(
    'list -c jest.config.js\n',
  );
});

test('init never overwrites without --force, and keeps a copy with it', async () => {
  const box = project(`a: 'precious'`);
  expect((await box.run('rune init')).code).toBe(1);
  expect(await box.out('rune init --force >/dev/null; rune hello')).toBe('Hello from rune\n');
  expect(box.read('rune.config.ts.bak')).toContain('precious');
});

test("sync keeps the file's form and other scripts, and says what it replaced and left out", async () => {
  const manifest = (entries) =>
    `\ufeff{\r\n\t"z": [1,2],\r\n\t"scripts": {\r\n\t\t${entries.join(',\r\n\t\t')}\r\n\t}\r\n}`;
  const box = project(`a: 'x', b: 'x', publish: 'x'`, '', {
    'package.json': manifest(['"gone": "rune gone"', '"a": "old"', '"other": "kept"']),
  });
  expect((await box.run('rune sync --check')).code).toBe(1);
  expect(await box.out('rune sync')).toBe(
    '+ b\n~ a (was: old)\n- gone (its script is gone)\nLeft out, as a proxy would loop: publish.\npackage.json was updated.\n',
  );
  expect(box.read('package.json')).toBe(
    manifest(['"a": "rune a"', '"other": "kept"', '"b": "rune b"']),
  );
});

test('a proxy with no script behind it is an error', async () => {
  const box = project(`a: 'x'`, '', { 'package.json': { scripts: { gone: 'rune gone' } } });
  expect(await box.run('rune gone')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('has no such script'),
  });
});

test('a write that fails leaves package.json whole', async () => {
  const box = project(`a: 'x'`, '', { 'package.json': { description: 'x'.repeat(9000) } });
  const before = box.read('package.json');
  expect(await box.run('trap "" XFSZ; ulimit -f 4; rune sync')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('Cannot write package.json'),
  });
  expect(box.read('package.json')).toBe(before);
  expect(await box.out('ls -A')).toBe('package.json\nrune.config.ts\n');
});
