import { sandbox, startRegistry } from '@super-repo/testing';
import { afterAll, beforeAll, expect } from 'vitest';

export const RELEASE = 'super release --yes --publish';

const FROZEN = { npm: 'npm ci', pnpm: 'pnpm install --frozen-lockfile' };
const LOCK_ONLY = { npm: '--package-lock-only', pnpm: '--lockfile-only' };

/** What npm writes for a package that depends on nothing. */
function emptyLockfile({ name, version }) {
  return { name, version, lockfileVersion: 3, requires: true, packages: { '': { name, version } } };
}

/**
 * Starts a registry for one test file. Gives a function that makes a cloned stack, in which each
 * repo is tagged v1.0.0 and its package is published.
 *
 * `repos` maps a name to its package.json, dependencies first. `manager`, `files` and `isNew` are
 * taken out of that. `@t/` stands for a scope of the test's own, and `REMOTES` for their folder.
 */
export function useStacks() {
  let registry;
  let stacks = 0;
  beforeAll(async () => {
    registry = await startRegistry();
  });
  afterAll(() => registry.stop());

  return async (repos) => {
    const box = registry.serve(sandbox());
    const scope = `@t${++stacks}/`;
    const spell = (text) =>
      text.replaceAll('@t/', scope).replaceAll('REMOTES', box.path('../remotes'));
    const spelled = JSON.parse(spell(JSON.stringify(repos)));
    for (const [name, { manager = 'npm', files, isNew, ...more }] of Object.entries(spelled)) {
      const manifest = { name: scope + name, version: '1.0.0', ...more };
      const contents = {
        'package.json': manifest,
        'index.js': `module.exports = '${name} 1';\n`,
        ...files,
      };
      const url = box.remote(name, { '.gitignore': 'node_modules\ndist\n', ...contents });
      const cwd = `../elsewhere/${name}`;
      if (manager === 'npm' && !/dependencies|workspaces/i.test(Object.keys(more).join()))
        box.write({ [`${cwd}/package-lock.json`]: emptyLockfile(manifest) });
      else await box.out(`${manager} install --ignore-scripts ${LOCK_ONLY[manager]}`, { cwd });
      const tag = isNew ? '' : 'git tag v1.0.0';
      await box.out(
        `set -e; git add -A; git commit -qm 'chore: lock'\n${tag}\ngit push -q --tags ${url} main`,
        { cwd },
      );
      if (!more.private && !isNew) await registry.publish(contents);
    }
    const names = Object.keys(repos);
    const config = {
      repos: names.toReversed().map((name) => ({ name, url: `../remotes/${name}.git` })),
    };
    await box.write({ 'super.config.json': config }).out('super pull');
    const remote = (name, ...args) => box.git(`../remotes/${name}.git`, ...args);
    const each = (look) => Object.fromEntries(names.map((name) => [name, look(name)]));
    return Object.assign(box, {
      registry,
      change: (name, message, files = {}) =>
        box.commit(`.super/${name}`, JSON.parse(spell(JSON.stringify(files))), message),
      listing: (name) => registry.listing(scope + name),
      /** What a repo's remote asks for of another's package. */
      range: (name, other, list = 'dependencies') =>
        JSON.parse(remote(name, 'show', 'main:package.json'))[list][scope + other],
      /** The tags that each remote has got. */
      tags: () =>
        each((name) =>
          remote(name, 'tag')
            .replace(/^v1\.0\.0$\n?/m, '')
            .replaceAll('\n', ' '),
        ),
      subjects: (name) => remote(name, 'log', '--format=%s', 'v1.0.0..main').split('\n'),
      state: () =>
        each((name) => [
          remote(name, 'for-each-ref'),
          box.git(`.super/${name}`, 'status', '-sb', '--porcelain=v2'),
          box.git(`.super/${name}`, 'tag'),
        ]),
      /**
       * Installs each dependent from a fresh clone and its lockfile. Gives the siblings' versions
       * in it.
       */
      async installed() {
        const versions = {};
        for (const name of names.slice(1)) {
          await box.out(
            `set -e; rm -rf ../fresh; git clone -q ../remotes/${name}.git ../fresh; cd ../fresh; ${FROZEN[repos[name].manager ?? 'npm']}`,
          );
          const pathOf = (other) => `../fresh/node_modules/${scope}${other}/package.json`;
          const found = names.filter((other) => box.exists(pathOf(other)));
          versions[name] = found
            .map((other) => `${other} ${JSON.parse(box.read(pathOf(other))).version}`)
            .join(', ');
          expect(box.git('../fresh', 'status', '--porcelain')).toBe('');
        }
        return versions;
      },
    });
  };
}
