import { sandbox } from '@super-repo/testing';
import { expect, test } from 'vitest';
import { withoutManagers } from '../links/world';
import { sample } from './samples';

const COPY = 'app/node_modules/lib';

test('a link record and a marked copy: the copy is refreshed without an install', async () => {
  const box = sandbox({
    'super.config.json': { repos: ['app', 'lib'].map((name) => ({ name, path: name })) },
  });
  box.commit('lib', { 'package.json': { name: 'lib', version: '1.0.0' }, 'index.js': 'new' });
  box.commit('app', { 'package.json': { name: 'app', dependencies: { lib: '^1.0.0' } } });
  box.write({
    'app/.git/super-repo-links.json': sample('v1/git/super-repo-links.json'),
    [`${COPY}/.super-link/mark.json`]: sample('v1/links/mark.json'),
    [`${COPY}/.super-link/files.json`]: sample('v1/links/files.json'),
    [`${COPY}/old.js`]: 'old',
    'app/node_modules/.super-links/stamp': sample('v1/links/stamp'),
  });
  await box.out('super exec true', withoutManagers(box));
  expect([box.read(`${COPY}/index.js`), box.exists(`${COPY}/old.js`)]).toEqual(['new', false]);
  expect(box.read('app/node_modules/.super-links/stamp')).not.toBe(sample('v1/links/stamp'));
});

test('clones.json: status mentions a clone that has left the config', async () => {
  const box = sandbox({
    'super.config.json': { repos: [] },
    '.super/_state/clones.json': sample('v1/clones.json'),
  });
  box.commit('elsewhere/far', {});
  expect((await box.run('super status')).stderr).toContain('in the config: elsewhere/far.');
});
