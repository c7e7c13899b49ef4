import { sandbox } from '@super-repo/testing';
import { expect, test } from 'vitest';
import { cloned } from '../stack';

test.each([
  ['exec node --version', 2, '"--version" could be meant for super or for node'],
  ['-c super.config.json exec --filter a git status -v', 2, '"-v" could be'],
  ['exec rm -- -rf d', 2, '"--" could be'],
  ['factory run --nope', 2, '"super factory run --help"'],
  ['run buidl', 1, 'Did you mean "build"?'],
])('super %s', async (words, code, message) => {
  const box = await cloned({ a: { files: { 'package.json': { scripts: { build: 'true' } } } } });
  expect(await box.run(`super ${words}`)).toMatchObject({
    code,
    stderr: expect.stringContaining(message),
  });
});

test.each(['json', 'cjs', 'mjs'])(
  'init writes a .%s config that loads, and follows a link once',
  async (extension) => {
    const box = sandbox();
    box.commit('../far/a', {});
    await box.out(`ln -s ../far/a a; ln -s ../far/a b; super init --scan . -c stack.${extension}`);
    expect(await box.json(`super status --json -c stack.${extension}`)).toMatchObject([
      { name: 'a', error: null },
    ]);
  },
);

test('init never replaces package.json', async () => {
  const box = sandbox({ 'package.json': '{}' });
  expect(await box.run('super init --force -c package.json')).toMatchObject({ code: 1 });
  expect(box.read('package.json')).toBe('{}');
});
