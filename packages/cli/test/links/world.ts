import { sandbox, startRegistry } from '@super-repo/testing';
import { afterAll, beforeAll } from 'vitest';

export const MANAGERS = ['npm', 'pnpm'];
export const [CORE, API, WEB] = ['.super/core', '.super/api', '.super/web'];

export const pkg = (name, more = {}) => ({ name, version: '1.0.0', ...more });

/** web uses api, api uses core, and all of them use a peer that must exist once. */
export const FILES = {
  core: {
    'package.json': pkg('@t/core', { peerDependencies: { peer: '^1.0.0' } }),
    'index.js': "module.exports = { text: 'core 1', peer: require('peer') };\n",
  },
  api: {
    'package.json': pkg('@t/api', { dependencies: { '@t/core': '^1.0.0', drift: '^1.0.0' } }),
    'index.js':
      "const core = require('@t/core');\nmodule.exports = { ...core, text: 'api 1, ' + core.text };\n",
  },
  web: {
    'package.json': pkg('web', {
      dependencies: { '@t/api': '^1.0.0', peer: '^1.0.0', drift: '^1.0.0' },
      scripts: { test: 'node test.js' },
    }),
    'test.js': `const api = require('@t/api');
if (api.peer !== require('peer')) throw new Error('There are two copies of the peer.');
console.log(api.text + ', drift ' + require('drift/package.json').version);\n`,
  },
};

/**
 * Starts a registry for one test file, with all three packages and their dependencies. Gives a
 * function that makes a cloned stack. The lockfiles are older than drift 1.1.0.
 */
export function useRegistry(more = {}) {
  let registry;
  const lockfiles = new Map();
  const projects = { ...FILES, ...more };
  beforeAll(async () => {
    registry = await startRegistry();
    const plug = {
      'package.json': pkg('plug', { dependencies: { '@t/core': '^1.0.0' } }),
      'index.js': "module.exports = require('@t/core');",
    };
    const simple = ['peer', 'drift', 'extra'].map((name) => ({
      'package.json': pkg(name),
      'index.js': 'module.exports = {};',
    }));
    await Promise.all([...simple, plug, FILES.core, FILES.api].map(registry.publish));
    await Promise.all(
      MANAGERS.map(async (manager) => {
        for (const [name, files] of Object.entries(projects))
          lockfiles.set(
            `${manager} ${name}`,
            await registry.lock(manager, filesFor(manager, files)),
          );
      }),
    );
    await registry.publish({ 'package.json': pkg('drift', { version: '1.1.0' }), 'index.js': '' });
  });
  afterAll(() => registry.stop());

  /** `repos` is name -> files that are added to, or replace, those of the project `from`. */
  return async (manager, repos = { web: {}, api: {}, core: {} }, config = {}) => {
    const box = registry.serve(sandbox());
    const entries = Object.entries(repos).map(([name, { from = name, ...files }]) => ({
      name,
      url: box.remote(name, {
        '.gitignore': 'node_modules\ndist\n',
        ...filesFor(manager, projects[from] ?? {}),
        ...lockfiles.get(`${manager} ${from}`),
        ...files,
      }),
    }));
    await box.write({ 'super.config.json': { repos: entries, ...config } }).out('super pull');
    return box;
  };
}

/** pnpm's workspace file would make the project pnpm's. */
function filesFor(manager, { 'pnpm-workspace.yaml': workspace, ...files }) {
  return workspace && manager === 'pnpm' ? { ...files, 'pnpm-workspace.yaml': workspace } : files;
}

export function edit(box, path, from, to) {
  if (!box.read(path).includes(from)) throw new Error(`${path} does not hold ${from}.`);
  box.write({ [path]: box.read(path).replace(from, to) });
}

export function editManifest(box, folder, change) {
  const manifest = JSON.parse(box.read(`${folder}/package.json`));
  box.write({ [`${folder}/package.json`]: { ...manifest, ...change } });
}

/** What git sees as changed, in all repos. */
export const dirt = (box) =>
  box.out('for repo in .super/[a-z]*/; do git -C $repo status --porcelain; done');

/** What web prints when it is run by itself, so with no refresh. */
export const seen = async (box) => (await box.out('node test.js', { cwd: WEB })).trim();

/** An environment in which npm and pnpm fail at once. */
export function withoutManagers(box) {
  const refuse = '#!/bin/sh\necho "a package manager was started" >&2; exit 9\n';
  box.write({ '../refusing/npm': refuse, '../refusing/pnpm': refuse });
  return { env: { PATH: `${box.path('../refusing')}:${box.env.PATH}` } };
}

export async function linksOf(box, name = 'web') {
  const row = (await box.json('super status --json')).find((each) => each.name === name);
  return Object.fromEntries(row.links.map((link) => [link.package, link.state]));
}
