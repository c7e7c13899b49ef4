import { sandbox } from '@super-repo/testing';
import { expect, test } from 'vitest';
import { cloned } from '../stack';

test('repos merge by name, are listed by type, and show no credentials', async () => {
  const box = sandbox({
    'base.json': {
      repos: [
        { name: 'a', url: 'x', tags: ['old'] },
        { name: 'docs', path: '~/docs', type: 'reference' },
      ],
    },
    'super.config.ts': `import { defineConfig } from '@super-repo/cli';
      export default defineConfig({ extends: './base.json', repos: [{ name: 'a', url: 'https://me:secret@example.com/a.git', description: 'The A' }] })`,
  });
  expect(await box.out('super list')).toBe(
    'stack\n  a              https://example.com/a.git  The A\n\nreference\n  docs [linked]  ../home/docs\n',
  );
  expect(await box.json('super -d out list --json --filter a')).toMatchObject([
    { path: box.path('out/a'), url: 'https://example.com/a.git', tags: [] },
  ]);
});

test('the search goes on past packages and repos', async () => {
  const box = await cloned({ a: { files: { 'package.json': {}, 'src/x': '' } } });
  expect(await box.json('super list --json', { cwd: '.super/a/src' })).toHaveLength(1);
});

test.each([
  [
    [
      { name: 'a', url: 'x' },
      { name: 'a', url: 'y' },
    ],
    'there twice',
  ],
  [
    [
      { name: 'a', path: 'x' },
      { name: 'b', path: './x/' },
    ],
    'one checkout',
  ],
  [
    [
      { name: 'a', url: 'x' },
      { name: 'a/b', url: 'y' },
    ],
    'cloned inside',
  ],
  [[{ name: '../a', url: 'x' }], 'repos[0].name'],
  [[{ name: '_state', url: 'x' }], 'repos[0].name'],
  [[{ name: 'a', url: '--upload-pack=x' }], 'as an option'],
  [[{ name: 'a', url: 'x', branch: '-f' }], 'as an option'],
  [[{ name: 'a', url: 'x', path: 'y' }], 'exactly one of url and path'],
  [[{ name: 'api', url: 'x', dependsOn: ['apo'] }], 'Did you mean "api"?'],
  [
    [
      { name: 'a', url: 'x', dependsOn: ['b'] },
      { name: 'b', url: 'x', dependsOn: ['a'] },
    ],
    'a -> b -> a',
  ],
  [Array.from({ length: 5001 }, (_, n) => ({ name: `r${n}`, url: 'x' })), 'limit of 5000'],
])('refused config %#', async (repos, cause) => {
  const box = sandbox({ 'super.config.json': { repos } });
  expect(await box.run('super pull')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(cause),
  });
  expect(box.exists('.super')).toBe(false);
});

test('a filter that matches nothing is an error', async () => {
  const box = sandbox({
    'package.json': {
      super: {
        repos: [
          { name: 'api', url: 'x', tags: ['t'] },
          { name: 'ref', url: 'x', type: 'reference' },
        ],
      },
    },
  });
  expect(await box.json("super list --json --filter 'a*,ref' --tag t")).toHaveLength(1);
  expect(await box.run('super list --filter api,apo')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('Did you mean "api"?'),
  });
  expect((await box.run("super push --filter ''")).code).toBe(2);
  expect((await box.run('super push --filter ref')).stderr).toContain('only stack repos');
});

test('init links what it finds, ignores outputDir and never overwrites', async () => {
  const box = sandbox({ '.gitignore': 'x\r\ny' });
  for (const folder of ["../code/it's", '../code/group/web']) box.commit(folder, {});
  await box.out('super init --scan ../code');
  expect(await box.json('super status --json')).toMatchObject([
    { name: 'web', cloned: true },
    { name: "it's", linked: true },
  ]);
  expect(box.read('.gitignore')).toBe('x\r\ny\r\n.super/\r\n');
  expect((await box.run('super init')).code).toBe(1);
});
