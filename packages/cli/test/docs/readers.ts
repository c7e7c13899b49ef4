// What a page's reader has before the first example.
import { execSync } from 'node:child_process';
import { fakeClaude, sandbox, startRegistry } from '@super-repo/testing';
import { onTestFinished } from 'vitest';
import { pack } from '../distribution/tarball';
import { read } from './pages';

const SET_UPS = {
  'docs/guides/scripts.md': withTarball,
  'docs/guides/two-repos.md': withPublishedRepos,
  'docs/guides/first-item.md': withClaude,
};

export async function readerOf(page) {
  const box = sandbox();
  box.env.GIT_SSH_COMMAND = 'false';
  await (SET_UPS[page] ?? inRepo)(box);
  return box;
}

/** Makes git@example.com:team/NAME.git a local folder that holds these files. */
function host(box, name, files?) {
  const remote = box.remote(name, files);
  const url = `git@example.com:team/${name}.git`;
  box.git('.', 'config', '--global', `url.${remote}.insteadOf`, url);
  return remote;
}

function inRepo(box) {
  box.commit('.', { 'package.json': {} });
  for (const name of ['api', 'web']) host(box, name);
}

/** The tarball in the home folder, and the registry from which its dependencies come. */
async function withTarball(box) {
  await box.out(`mkdir ~/super-repo; mv ${await pack(box, 'cli')} ~/super-repo/super-repo.tgz`);
  for (const key of ['registry', 'userconfig', 'cache'])
    box.env[`npm_config_${key}`] = execSync(`npm config get ${key}`, { encoding: 'utf8' }).trim();
  for (const [name, value] of Object.entries(process.env))
    if (/^(NODE_EXTRA_CA_CERTS|\w+_proxy)$/i.test(name)) box.env[name] = value;
}

const example = (path) => read(`examples/stack/repos/${path}`);

/** The demo's api and web, both released as 1.0.0. */
async function withPublishedRepos(box) {
  const registry = await startRegistry();
  onTestFinished(() => registry.stop());
  await registry.relay(registry.serve(box), ({ url }) =>
    url === '/-/whoami' ? [200, { username: 'you' }] : undefined,
  );
  const api = {
    'package.json': { name: '@shop/api', version: '1.0.0' },
    'index.js': example('api/index.js'),
  };
  const web = {
    'package.json': { ...JSON.parse(example('web/package.json')), version: '1.0.0' },
    ...Object.fromEntries(
      ['.gitignore', 'layout.js', 'test.js'].map((name) => [name, example(`web/${name}`)]),
    ),
  };
  await registry.publish(api);
  await box.write(web).out('npm install --package-lock-only');
  web['package-lock.json'] = box.read('package-lock.json');
  await box.out('find . -mindepth 1 -delete');
  for (const [name, files] of Object.entries({ api, web }))
    box.git(host(box, name, files), 'tag', 'v1.0.0', 'main');
}

/** A repo with a test, and a Claude that does the guide's item. */
async function withClaude(box) {
  const test = "const assert = require('node:assert');\nconst api = require('./');\n\n";
  host(box, 'api', {
    'package.json': { name: '@shop/api', version: '1.0.0', scripts: { test: 'node test.js' } },
    'index.js': example('api/index.js'),
    'test.js': `${test}assert.equal(api.pageSize, 10);\n`,
  });
  const add = (path, old, more) => ['edit', { path, old, new: `${old}\n${more}` }];
  await fakeClaude(
    box,
    { call: [['read', { path: 'api/index.js' }]] },
    {
      call: [
        add('api/index.js', '= 10;', 'exports.pageCount = (n) => Math.ceil(n / exports.pageSize);'),
        add('api/test.js', '10);', 'assert.equal(api.pageCount(11), 2);'),
      ],
    },
    { call: [['finish', { summary: 'Add pageCount, which rounds up, and a test.' }]] },
  );
}
