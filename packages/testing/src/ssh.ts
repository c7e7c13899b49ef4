import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Box } from './sandbox';

/** Whether to skip the tests that need sshd. In CI nothing is skipped, so a missing one fails. */
export const lacksSshd = !process.env.CI && !existsSync('/usr/sbin/sshd');

export interface SshHost {
  /** How many connections have logged in, and how many of them are still open. */
  logins(): number;
  open(): number;
  /** The fingerprint of the key that each session's connection had logged in with. */
  keysOfSessions(): string[];
}

/**
 * Starts a real sshd on loopback, which git in the box then reaches as `one:PATH` and `two:PATH`.
 */
export async function sshHost(box: Box, ...sshdOptions: string[]): Promise<SshHost> {
  const folder = box.path('../ssh');
  const script = join(__dirname, '..', 'bin', 'ssh-host.js');
  await box.start(`node ${script} ${folder} 0 ${sshdOptions.join(' ')}`).waitFor('ready');
  box.env.GIT_SSH_COMMAND = `ssh -F ${folder}/config`;
  const found = (pattern: RegExp): RegExpMatchArray[] => [
    ...box.read('../ssh/log').matchAll(pattern),
  ];
  const logins = (): RegExpMatchArray[] =>
    found(/^Accepted publickey .* port (\d+) .* (\S+)\r?$/gm);
  return {
    logins: () => logins().length,
    open: () =>
      logins().filter(
        ([, port]) =>
          found(
            new RegExp(
              `^(Disconnected|Clos(ed|ing) connection|Connection closed|Read error) .*port ${port}\\b`,
              'gm',
            ),
          ).length === 0,
      ).length,
    keysOfSessions: () =>
      found(/^Starting session: .* port (\d+) /gm).map(
        ([, port]) => logins().find((login) => login[1] === port)?.[2] ?? '',
      ),
  };
}
