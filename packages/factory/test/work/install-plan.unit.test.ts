import { expect, test } from 'vitest';
import { concernsInstall, planInstalls } from '../../src/work/install-plan';

const plan = (changed, files, setup = []) =>
  planInstalls(changed, setup, (path) => [...changed, ...files].includes(path)).map(
    ({ folder, command }) => `${folder}: ${command}`,
  );

test.each([
  [['a/package.json', 'b/package.json'], ['package.json', 'yarn.lock'], ['.: yarn install']],
  [
    ['web/package.json'],
    ['package.json', 'bun.lock', 'web/package-lock.json'],
    ['web: npm install'],
  ],
  [
    ['a/package.json'],
    ['pnpm-workspace.yaml', 'pnpm-lock.yaml'],
    ['.: pnpm install --no-frozen-lockfile'],
  ],
  [['crates/a/Cargo.toml'], ['Cargo.toml', 'Cargo.lock'], ['.: cargo fetch']],
  [['go.mod', 'pyproject.toml'], ['uv.lock'], ['.: go mod tidy', '.: uv sync']],
  [['Cargo.toml'], [], []],
])('a change to %j beside %j runs %j', (changed, files, expected) => {
  expect(plan(changed, files)).toEqual(expected);
});

test('for a manifest that no manager of ours installs, the set-up is run again', () => {
  expect(plan(['requirements.txt', 'Gemfile'], [], ['make deps'])).toEqual(['.: make deps']);
});

test.each([
  [
    'A=1 npm ci --registry http://localhost:1 && make',
    'package-lock.json',
    'A=1 npm install --registry http://localhost:1',
  ],
  ['npm install -g npm@11; npm ci --silent', 'package-lock.json', 'npm install --silent'],
  ['npm ci --prefix=web', 'package-lock.json', 'npm install'],
  ['npx pnpm@10 i --frozen-lockfile', 'pnpm-lock.yaml', 'npx pnpm@10 install --no-frozen-lockfile'],
  ['corepack yarn install --immutable', 'yarn.lock', 'corepack yarn install'],
])('the set-up %j beside %s becomes %j', (setup, lockfile, command) => {
  expect(plan(['package.json'], [lockfile], [setup])).toEqual([`.: ${command}`]);
});

test("a test's fixture is not installed", () => {
  const paths = [
    'test/fixtures/a/package.json',
    'src/__fixtures__/go.mod',
    'a/package.json',
    'a.json',
  ];
  expect(paths.filter(concernsInstall)).toEqual(['a/package.json']);
});
