import { symlinkSync, truncateSync } from 'node:fs';
import { sandbox } from '@super-repo/testing';
import { expect, test } from 'vitest';
import { refuseSensitive } from '../src';

// Put together here, so that this file does not itself look like a key.
const HEADER = ['-----BEGIN', 'RSA PRIVATE KEY-----'].join(' ');
const KEY = `${HEADER}\n${'A'.repeat(64)}\n`;

const RULES = { passedOver: async () => [] };
/** A repo whose last commit has only these files, all empty. */
const repoOf = ({ dir }, ...tracked) => ({
  cwd: dir,
  run: async () => '\0filter\0unspecified\0',
  attempt: async () => ({ stdout: tracked.map((path) => `100644 blob 0\t${path}\0`).join('') }),
});
const untracked = (path) => ({ path, staged: '.', unstaged: '?' });

test('a commit of secrets is refused, with each file and its reason', async () => {
  const box = sandbox({ 'a/.env.local': '', wide: Buffer.from(KEY, 'utf16le'), fine: 'text' });
  const changes = ['a/.env.local', 'fine', 'wide', 'clone/'].map(untracked);
  await expect(refuseSensitive(repoOf(box), changes, RULES)).rejects.toMatchObject({
    message:
      'Refusing to commit a/.env.local (an env file), wide:1 (a private key), ' +
      'clone/ (another git repo, whose files would not be included).',
    hint: expect.stringMatching(/each such file to .gitignore.*--allow-sensitive/s),
  });
});

test('a secret that is already staged must also be taken out of the index', async () => {
  const box = sandbox({ '.env': '' });
  const changes = [{ path: '.env', staged: 'A', unstaged: '.' }];
  await expect(refuseSensitive(repoOf(box), changes, RULES)).rejects.toMatchObject({
    hint: expect.stringContaining('Add .env to .gitignore and run "git rm --cached -- .env".'),
  });
});

test('a tracked env file, an example, a link and a deleted key may be committed', async () => {
  const box = sandbox({ '.env': '', '.env.example': '', key: KEY });
  symlinkSync('key', box.path('link'));
  const changes = [
    { path: '.env', staged: '.', unstaged: 'M' },
    { path: 'id_rsa', staged: 'D', unstaged: '.' },
    untracked('.env.example'),
    untracked('link'),
  ];
  await expect(refuseSensitive(repoOf(box, '.env'), changes, RULES)).resolves.toBeUndefined();
});

test('a file of over 50 MB is refused, unless Git LFS is set up to take it', async () => {
  const box = sandbox({ video: '' });
  truncateSync(box.path('video'), 50 * 1024 * 1024 + 1);
  const check = ({ filter, clean }) => {
    const run = async () => `video\0filter\0${filter}\0`;
    return refuseSensitive(
      { ...repoOf(box), run, lookUp: async () => clean },
      [untracked('video')],
      RULES,
    );
  };
  await expect(check({ filter: 'unspecified', clean: 'git-lfs' })).rejects.toThrow('over 50 MB');
  await expect(check({ filter: 'lfs', clean: undefined })).rejects.toThrow('over 50 MB');
  await expect(check({ filter: 'lfs', clean: 'git-lfs' })).resolves.toBeUndefined();
});
