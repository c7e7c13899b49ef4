import { Settings } from '@super-repo/git';
import { expect, test } from 'vitest';
import { sshCommandOf, sshDestinationOf } from '../../src/stack/network/ssh-login';

test.each([
  { url: 'git@example.com:team/api.git', destination: ['git@example.com'] },
  { url: 'work:/srv/api', destination: ['work'] },
  { url: 'ssh://git@example.com:2222/api', destination: ['-p', '2222', 'git@example.com'] },
  { url: 'git+ssh://example.com/api', destination: ['example.com'] },
  { url: 'https://example.com/api', destination: undefined },
  { url: 'helper::example.com/api', destination: undefined },
  { url: './a:b', destination: undefined },
  { url: 'ssh://-oProxyCommand=x/api', destination: undefined },
])('$url goes to $destination', ({ url, destination }) => {
  expect(sshDestinationOf(url)).toEqual(destination);
});

test.each([
  { env: {}, setting: undefined, command: 'ssh' },
  { env: { GIT_SSH: '/my tools/ssh' }, setting: undefined, command: "'/my tools/ssh'" },
  { env: { GIT_SSH: 'plink' }, setting: 'ssh -i key', command: 'ssh -i key' },
  { env: { GIT_SSH_COMMAND: 'ssh -4' }, setting: 'ssh -i key', command: 'ssh -4' },
  { env: { GIT_SSH: 'plink' }, setting: undefined, command: undefined },
  { env: { GIT_SSH_VARIANT: 'putty' }, setting: undefined, command: undefined },
  { env: {}, setting: 'ssh -S none', command: undefined },
  { env: {}, setting: 'ssh -o ControlMaster=no', command: undefined },
  { env: {}, setting: 'ssh "$@" | tee log', command: undefined },
])('with $env and core.sshCommand $setting, we add to $command', ({ env, setting, command }) => {
  expect(
    sshCommandOf(new Settings(setting ? [['core.sshcommand', setting]] : []), env)?.command,
  ).toBe(command);
});
