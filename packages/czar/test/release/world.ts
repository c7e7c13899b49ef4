import { sandbox } from '@super-repo/testing';

export const REMOTE = '../remotes/app.git';
export const RELEASE = 'czar release --yes';
export const hook = (body) => `#!/bin/sh\n${body}\n`;

/** A clone whose v1.0.0 is pushed, with one feature since. */
export function released(
  files = { 'package.json': { name: 'app', version: '1.0.0' } },
  box = sandbox(),
) {
  box.git(
    '.',
    'clone',
    '-q',
    box.remote('app', { '.gitignore': 'node_modules\ndist\n', ...files }),
    '.',
  );
  box.git('.', 'tag', 'v1.0.0');
  box.git('.', 'push', '-q', 'origin', 'v1.0.0');
  box.commit('.', { 'index.js': 'feature' }, 'feat: add paging');
  return box;
}

/** All that a release could change, here and on the remote. */
export const stateOf = (box) => ({
  status: box.git('.', 'status', '--porcelain'),
  diff: box.git('.', 'diff', 'HEAD'),
  refs: box.git('.', 'for-each-ref', 'refs/heads', 'refs/tags'),
  remote: box.git(REMOTE, 'for-each-ref'),
});

export const subjects = (box, ref = 'main') =>
  box.git(REMOTE, 'log', '--format=%s', `v1.0.0..${ref}`).split('\n');
export const remoteTags = (box) => box.git(REMOTE, 'tag').split('\n');
