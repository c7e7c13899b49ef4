import { mkdirSync } from 'node:fs';
import { type Box, sandbox } from '@super-repo/testing';

// The samples name the commits and trees that are made here, so no file, message or date may change.

const IDENTITY = {
  GIT_AUTHOR_NAME: 'Test',
  GIT_AUTHOR_EMAIL: 'test@example.com',
  GIT_AUTHOR_DATE: '2026-01-01T00:00:00Z',
  GIT_COMMITTER_NAME: 'Test',
  GIT_COMMITTER_EMAIL: 'test@example.com',
  GIT_COMMITTER_DATE: '2026-01-01T00:00:00Z',
};
const API = {
  v: '1\n',
  '.gitignore': 'cache\n',
  'README.md': '# API\n\nServes data.\n',
  'package.json': '{ "name": "@shop/api", "scripts": { "test": "node index.js" } }\n',
  'index.js': '',
};
const WEB = { v: '1\n', 'package.json': '{ "dependencies": { "@shop/api": "1" } }\n' };

/** Commits to a repo's remote, creating it at first. Gives the commit. */
export function publish(box: Box, name: string, files: Record<string, string>): string {
  const [work, bare] = [`../elsewhere/${name}`, box.path(`../remotes/${name}.git`)];
  if (!box.exists(bare)) box.git('.', 'init', '-q', '--bare', bare);
  const commit = box.commit(work, files, 'chore: publish');
  box.git(work, 'push', '-q', bare, 'HEAD:main');
  return commit;
}

/** Publishes a version of `lib`, and a commit of api that has it as a submodule. */
export function publishSubmodule(box: Box, version: string): void {
  const commit = publish(box, 'lib', { v: version });
  mkdirSync(box.path('../elsewhere/api/lib'), { recursive: true });
  box.git('../elsewhere/api', 'update-index', '--add', '--cacheinfo', `160000,${commit},lib`);
  publish(box, 'api', { '.gitmodules': '[submodule "lib"]\npath = lib\nurl = ../lib.git\n' });
}

/** A stack of api and web, not cloned yet, whose commits have the same ids on every machine. */
export function fixedStack(config: object = {}): Box {
  const box = sandbox();
  Object.assign(box.env, IDENTITY);
  publish(box, 'api', API);
  publish(box, 'web', WEB);
  const repos = [
    { name: 'api', url: box.path('../remotes/api.git'), description: 'The server.' },
    { name: 'web', url: box.path('../remotes/web.git'), dependsOn: ['api'] },
  ];
  return box.write({ 'super.config.json': { repos, ...config } });
}

export async function fixedClones(config?: object): Promise<Box> {
  const box = fixedStack(config);
  await box.out('super pull');
  return box;
}

/** A repo whose czar config is in `web/`, with a change to `a` that is not staged. */
export function fixedRepo(): Box {
  const box = sandbox();
  Object.assign(box.env, IDENTITY);
  box.commit('.', { a: '1', 'web/czar.config.json': '{ "types": ["mend"] }\n' }, 'chore: publish');
  return box.write({ a: '2' });
}
