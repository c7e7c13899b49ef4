import { expect, test } from 'vitest';
import { concernsInstall, planUpdates } from '../../src/work/install-plan';

const plan = (changed, files, setup = []) =>
  planUpdates(changed.filter(concernsInstall), setup, (path) =>
    [...changed, ...files].includes(path),
  ).map(({ folder, command }) => `${folder}: ${command}`);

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

test('a manifest that no manager of ours installs is left to the set-up', () => {
  const manifests = ['requirements-dev.txt', 'Gemfile'];
  expect([...manifests, 'node_modules/a/package.json', 'a.json'].filter(concernsInstall)).toEqual(
    manifests,
  );
  expect(plan(manifests, [], ['make deps'])).toEqual([]);
});

test.each([
  [
    'A=1 npm ci --registry http://localhost:1 && make',
    'package-lock.json',
    'A=1 npm install --registry http://localhost:1',
  ],
  ['npm install -g npm@11; npm ci --silent', 'package-lock.json', 'npm install --silent'],
  [
    'npm ci --ignore-scripts --loglevel error | cat',
    'package-lock.json',
    'npm install --ignore-scripts --loglevel error',
  ],
  ['npm i --no-save extra', 'package-lock.json', 'npm install'],
  ['npm install --no-package-lock', 'package-lock.json', 'npm install'],
  ['npm ci --prefix web --silent', 'package-lock.json', 'npm install --silent'],
  ['(cd web && npm ci --cache=$(pwd))', 'package-lock.json', 'npm install --cache=$(pwd)'],
  ['npm -s ci --ignore-scripts', 'package-lock.json', 'npm install --ignore-scripts'],
  ['yarn --frozen-lockfile --silent', 'yarn.lock', 'yarn install --silent'],
  ['npx pnpm@10 i --frozen-lockfile', 'pnpm-lock.yaml', 'npx pnpm@10 install --no-frozen-lockfile'],
  ['corepack yarn install --immutable', 'yarn.lock', 'corepack yarn install'],
])('the set-up %j beside %s becomes %j', (setup, lockfile, command) => {
  expect(plan(['package.json'], [lockfile], [setup])).toEqual([`.: ${command}`]);
});

test.each(['test/fixtures/a/package.json', 'packages/templates/package.json', 'patches/ms.patch'])(
  'a change to %s is installed from the root, which may list it',
  (path) => {
    const files = ['package.json', 'package-lock.json', 'test/fixtures/a/package-lock.json'];
    expect(plan([path], files)).toEqual(['.: npm install']);
  },
);
