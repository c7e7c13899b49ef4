import { sandbox } from '@super-repo/testing';
import { expect, test } from 'vitest';
import { parseSettings } from '../src/git';
import { pushTargetOf } from '../src/push/target';
import { Settings } from '../src/settings';

test.each([
  [],
  ['remote.pushDefault=fork'],
  ['remote.pushDefault=origin', 'branch.me/Topic.pushRemote=fork'],
  ['branch.me/Topic.pushRemote=../fork'],
  ['remote.origin.pushurl=../fork'],
  ['url.../fo.pushInsteadOf=../ori', 'url.../fork.pushInsteadOf=../origin'],
  ['remote.origin.pushurl=short:k', 'url.../for.insteadOf=short:'],
  ['remote.origin.push=HEAD'],
  ['remote.origin.push=+HEAD:refs/for/main'],
  ['remote.origin.push=me/Topic:other'],
  ['remote.origin.push=refs/heads/me/*:refs/heads/users/*/head'],
  ['remote.origin.push=refs/heads/*:refs/heads/x/*', 'remote.origin.push=^refs/heads/main'],
])('git would push to the same place: %s %s', (...settings) => {
  const box = sandbox();
  box.commit('.', {});
  box.git('.', 'branch', '-m', 'me/Topic');
  for (const name of ['origin', 'fork']) {
    box.git('.', 'init', '-q', '--bare', `../${name}`);
    box.git('.', 'remote', 'add', name, `../${name}`);
  }
  const flags = ['push.default=current', ...settings].flatMap((setting) => ['-c', setting]);
  const { urls, ref } = pushTargetOf(
    new Settings(parseSettings(box.git('.', ...flags, 'config', '-z', '--list'))),
    'me/Topic',
  );
  const [, url, gitRef] = /^To (.*)\n.\t.*:(.*)\t/.exec(
    box.git('.', ...flags, 'push', '--dry-run', '--porcelain'),
  );
  expect({ urls, ref }).toEqual({ urls: [url], ref: gitRef });
});
