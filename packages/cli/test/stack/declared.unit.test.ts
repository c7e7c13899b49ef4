import { expect, test } from 'vitest';
import { MANIFEST, readManifest } from '../../src/stack/manifests/declared';

test.each([
  {
    path: 'web/package.json',
    text: JSON.stringify({
      name: '@shop/web',
      dependencies: { a: '1' },
      peerDependencies: { b: '1' },
      bundleDependencies: ['a'],
      engines: { node: '22' },
      scripts: { test: 'vitest' },
    }),
    name: 'npm:@shop/web',
    requires: ['npm:a', 'npm:b'],
    scripts: { test: 'vitest' },
  },
  {
    path: 'composer.json',
    text: '{ "name": "shop/api", "require": { "x/a": "1" }, "require-dev": { "x/b": "1" } }',
    name: 'composer:shop/api',
    requires: ['composer:x/a', 'composer:x/b'],
    dev: ['composer:x/b'],
  },
  {
    path: 'go.mod',
    text: 'module x.test/api\ngo 1.22\nrequire x.test/a v1.0.0\nrequire (\n\tx.test/b v0.2.0\n)',
    name: 'go:x.test/api',
    requires: ['go:x.test/a', 'go:x.test/b'],
  },
  {
    path: 'Cargo.toml',
    text: `[package]\nname = "api"\n[dependencies]\na = "1"\nb.workspace = true
[dev-dependencies]\nc-d="1"\n[dependencies.e]\nversion = "1"\n[features]\nfast = []`,
    name: 'cargo:api',
    requires: ['cargo:a', 'cargo:b', 'cargo:e', 'cargo:c-d'],
    dev: ['cargo:c-d'],
  },
  {
    path: 'forms/Cargo.toml',
    text: `[dependencies]\n  short = { package = "a" }\n[workspace.dependencies.b]
[target.'cfg(unix)'.dependencies.c]\n[dev-dependencies]\na = "1"`,
    requires: ['cargo:a', 'cargo:b', 'cargo:c'],
  },
  {
    path: 'spaces/go.mod',
    text: 'require (\n    a v1.0.0 // indirect\n    // b v1.0.0\n)\nexclude (\n\tc v1.0.0\n)',
    requires: ['go:a'],
  },
  {
    path: 'groups/pyproject.toml',
    text: `[[tool.uv.index]]\nname = "index"\n[build-system]\nrequires = ["a"]\n[project]\nname = "api"
[project.optional-dependencies]\nx = ["b"]\n[dependency-groups]\ny = ["c", { include-group = "z" }]`,
    name: 'pypi:api',
    requires: ['pypi:a', 'pypi:b', 'pypi:c'],
    dev: ['pypi:b', 'pypi:c'],
  },
  {
    path: 'pyproject.toml',
    text: '[project]\nname = "Shop_Api"\ndependencies = [\n"a[x]>=1",\n"B.c",\n]\nkeywords = ["k"]',
    name: 'pypi:shop-api',
    requires: ['pypi:a', 'pypi:b-c'],
  },
  {
    path: 'poetry/pyproject.toml',
    text: `[project]\nname = 'api'\ndependencies = [ # it's [here]\n'a; os == "nt"', "b"]
[tool.poetry.dependencies]\npython = "^3"\nC_d = "1"`,
    name: 'pypi:api',
    requires: ['pypi:a', 'pypi:b', 'pypi:c-d'],
  },
  {
    path: 'urls/requirements.txt',
    text: 'git+https://x.test/a.git\n-e git+https://x.test/b.git#egg=b\nc @ git+https://x.test/c',
    requires: ['pypi:b', 'pypi:c'],
  },
  {
    path: 'requirements.txt',
    text: '# pinned\n-r base.txt\nShop_Api==1.0\r\nb[x]\n',
    requires: ['pypi:shop-api', 'pypi:b'],
  },
])('$path gives its package and those that it needs', ({ path, text, ...expected }) => {
  expect(readManifest(path, text)).toEqual({ scripts: {}, dev: [], ...expected });
});

test.each([
  ['package.json', '{ "name": '],
  ['package.json', 'null'],
  ['package.json', '{ "name": 5, "scripts": "x", "dependencies": null }'],
  ['Cargo.toml', '[package'],
  ['Makefile', 'name = "x"'],
])('a %s that holds %j declares nothing', (path, text) => {
  const { fault, ...declared } = readManifest(path, text);
  expect(declared).toEqual({ name: undefined, requires: [], dev: [], scripts: {} });
});

test('a manifest is known by its whole name, in any folder', () => {
  const manifests = ['go.mod', 'a/b/package.json', 'build.gradle.kts', 'rune.config.ts'];
  const others = ['my-package.json', 'package.json.bak', 'Makefile/notes'];
  expect([...manifests, ...others].filter((path) => MANIFEST.test(path))).toEqual(manifests);
});
