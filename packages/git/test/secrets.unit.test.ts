import { symlinkSync, truncateSync } from 'node:fs';
import { sandbox } from '@super-repo/testing';
import { expect, test } from 'vitest';
import { mustStayPrivate, refuseSensitive } from '../src';

// Put together here, so that this file does not itself look like a key.
const HEADER = ['-----BEGIN', 'RSA PRIVATE KEY-----'].join(' ');
const KEY = `${HEADER}\n${'A'.repeat(64)}\n`;

test('env files, login files and key files stay private by their names', () => {
  const secret = [
    '.env',
    'a/.env.example',
    'prod.env',
    'a/.npmrc',
    'id_ed25519',
    'site.P12',
    '.dev.vars',
  ];
  const harmless = ['env.ts', 'a.env/readme.md', 'id_rsa.pub', 'npmrc'];
  expect([...secret, ...harmless].filter((path) => mustStayPrivate(path))).toEqual(secret);
});

test.each([
  { what: 'a key', text: KEY, stays: true },
  { what: 'a key inside JSON', text: JSON.stringify({ key: KEY }), stays: true },
  { what: 'an encrypted key', text: `${HEADER}\nProc-Type: 4,ENCRYPTED`, stays: true },
  { what: 'code that mentions the header', text: `text.startsWith('${HEADER}')`, stays: false },
  { what: 'a public key', text: KEY.replace('PRIVATE', 'PUBLIC'), stays: false },
])('whether a file with $what stays private is $stays', ({ text, stays }) => {
  expect(mustStayPrivate('notes.txt', text)).toBe(stays);
});

test("Yarn's settings stay private only if they hold a token", () => {
  const texts = ['npmAuthToken: "abc"', 'npmAuthToken: "$TOKEN"', 'nodeLinker: pnp'];
  expect(texts.map((text) => mustStayPrivate('.yarnrc.yml', text))).toEqual([true, false, false]);
});

const untracked = (path) => ({ path, staged: '.', unstaged: '?' });

test('a commit of secrets is refused, with each file and its reason', async () => {
  const box = sandbox({ 'a/.env.local': '', wide: Buffer.from(KEY, 'utf16le'), fine: 'text' });
  const changes = ['a/.env.local', 'fine', 'wide', 'clone/'].map(untracked);
  await expect(refuseSensitive({ cwd: box.dir }, changes)).rejects.toMatchObject({
    message:
      'Refusing to commit a/.env.local (a new env file), wide (a private key), ' +
      'clone/ (another git repo, whose files would not be included).',
    hint: 'Add them to .gitignore, or pass --allow-sensitive.',
  });
});

test('a secret that is already staged must also be taken out of the index', async () => {
  const box = sandbox({ '.env': '' });
  const changes = [{ path: '.env', staged: 'A', unstaged: '.' }];
  await expect(refuseSensitive({ cwd: box.dir }, changes, 'use git')).rejects.toMatchObject({
    hint: 'Add it to .gitignore and run "git rm --cached", or use git.',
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
  await expect(refuseSensitive({ cwd: box.dir }, changes)).resolves.toBeUndefined();
});

test('a file of over 50 MB is refused, unless Git LFS is set up to take it', async () => {
  const box = sandbox({ video: '' });
  truncateSync(box.path('video'), 50 * 1024 * 1024 + 1);
  const check = ({ filter, clean }) => {
    const run = async () => `video\0filter\0${filter}\0`;
    return refuseSensitive({ cwd: box.dir, run, lookUp: async () => clean }, [untracked('video')]);
  };
  await expect(check({ filter: 'unspecified', clean: 'git-lfs' })).rejects.toThrow('over 50 MB');
  await expect(check({ filter: 'lfs', clean: undefined })).rejects.toThrow('over 50 MB');
  await expect(check({ filter: 'lfs', clean: 'git-lfs' })).resolves.toBeUndefined();
});
