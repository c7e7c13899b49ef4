import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { findHostedRepo, nameOfRepo, parseRepoUrl } from '../../src/github/repo';

test.each([
  ['git@github.com:team/api.git', 'github.com/team/api'],
  ['https://me:pw@www.GitHub.com/team/api.js/', 'github.com/team/api.js'],
  ['ssh://git@ssh.github.com:443/team/.github.git', 'github.com/team/.github'],
  ['https://git.example.com:8443/team/api', 'git.example.com/team/api'],
  ['https://example.com/group/subgroup/api.git', undefined],
  ['/srv/team/api.git', undefined],
  ['team/api', undefined],
  ['file:///team/api', undefined],
])('%s names %s', (url, name) => {
  const repo = parseRepoUrl(url);
  expect(repo && nameOfRepo(repo)).toBe(name);
});

test("ssh resolves a host's alias", async () => {
  const folder = mkdtempSync(join(tmpdir(), 'ssh-'));
  onTestFinished(() => {
    vi.unstubAllEnvs();
    rmSync(folder, { recursive: true });
  });
  // ssh finds the user's config by the account's home, whatever HOME says.
  const script = `#!/bin/sh\nPATH='${process.env.PATH}' exec ssh -F '${folder}/config' "$@"`;
  writeFileSync(join(folder, 'ssh'), script, { mode: 0o755 });
  writeFileSync(join(folder, 'config'), 'Host Work\n  HostName ssh.github.com\n');
  vi.stubEnv('PATH', folder);
  expect(await findHostedRepo(['/a/mirror', 'git@Work:team/api.git'])).toEqual({
    host: 'github.com',
    owner: 'team',
    name: 'api',
  });
});
