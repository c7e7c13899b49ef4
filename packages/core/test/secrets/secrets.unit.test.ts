import { fakeToken } from '@super-repo/testing';
import { expect, test } from 'vitest';
import { mustStayPrivate, scrub } from '../../src/claude/privacy';
import { findSecrets, secretFileKind } from '../../src/secrets';

// Put together here, so that this file does not itself look like a leak.
const HEADER = ['-----BEGIN', 'RSA PRIVATE KEY-----'].join(' ');
const KEY = `${HEADER}\n${'A'.repeat(64)}\n`;
const url = (scheme, login, host) => `${scheme}://${login}@${host}/app`;
const secretsIn = (text, path) =>
  findSecrets(text, path).map(({ start, end }) => text.slice(start, end));

test('env files, login files and key files are secret by their names', () => {
  const secret =
    '.env a/.env.production .ENV.Local .env-prod .env~ #.env# .envrc.private prod.env .dev.vars.staging .netrc .pgpass id_ed25519 site.P12';
  const harmless =
    '.env.example a/.env.local.sample example.env .env.vault .env.d.ts .envrc .npmrc env.ts a.env/readme.md id_rsa.pub';
  const paths = `${secret} ${harmless}`.split(' ');
  expect(paths.filter(secretFileKind).join(' ')).toBe(secret);
  expect(paths.filter((path) => mustStayPrivate(path)).join(' ')).toBe(secret);
});

test.each([
  { what: 'a key', text: KEY, stays: true },
  { what: 'a key inside JSON', text: JSON.stringify({ key: KEY }), stays: true },
  { what: 'an encrypted key', text: `${HEADER}\nProc-Type: 4,ENCRYPTED`, stays: true },
  { what: 'code that mentions the header', text: `text.startsWith('${HEADER}')`, stays: false },
  { what: 'a public key', text: KEY.replace('PRIVATE', 'PUBLIC'), stays: false },
  { what: 'a token, which can be taken out', text: fakeToken(), stays: false },
])('whether a file with $what stays private is $stays', ({ text, stays }) => {
  expect(mustStayPrivate('notes.txt', text)).toBe(stays);
});

test.each([
  ['.npmrc', '//host/:_authToken=abc\n', ['abc']],
  ['.npmrc', '_auth = "dTpw"\r\n//host/:_password=cA==', ['dTpw', 'cA==']],
  ['.npmrc', '//host/:_authToken=$TOKEN\n_authToken="$TOKEN"\n_auth=\nalways-auth=true', []],
  ['.yarnrc.yml', 'npmAuthToken: "abc"\nnpmAuthIdent: "$LOGIN"', ['abc']],
  ['.envrc', 'use flake\nexport API_KEY=abc\nexport DB_PASSWORD=$(pass db)', ['abc']],
  ['.envrc', 'export DB_PASS=abc\nexport SSH_KEY=~/.ssh/id\nexport TLS_KEY=./a.key', ['abc']],
  ['.npmrc.ci', '//host/:_authToken=abc', ['abc']],
  ['Dockerfile', `RUN echo "//host/:_authToken=${fakeToken('')}" > .npmrc`, [fakeToken('')]],
  ['a.py', url('redis', ':Zk39fjQ2m', 'cache.test'), ['://:Zk39fjQ2m' + '@cache.test']],
  ['a.md', `${url('mongodb', '<user>:<password>', 'a.test')} ${fakeToken('ghp_', 'xxxx')}`, []],
  ['a.js', url('http', 'tobi:hello', 'example.com'), []],
  ['README.md', '//host/:_authToken=YOUR_PERSONAL_ACCESS_TOKEN', []],
  ['.env.example', `${'xox'}b-your-token-here ${url('mongodb', 'app:k8Hq2', 'mongo')}`, []],
])('%s with %j holds %j', (path, text, secrets) => {
  expect(secretsIn(text, path)).toEqual(secrets);
});

test('a password in a URL is a secret, unless it is plainly a sample', () => {
  const local = url('postgres', 'app:k8Hq2', 'localhost');
  expect(secretsIn(local, 'a.yml')).toEqual([local]);
  expect(secretsIn(local, '.env.example')).toEqual([]);
  expect(secretsIn(url('postgres', 'app:k8Hq2', 'db.test'), '.env.example')).toHaveLength(1);
  expect(secretsIn(url('postgres', 'postgres:postgres', 'db'), 'a.yml')).toEqual([]);
});

test('each kind of token is taken out whole, and no comment turns that off', () => {
  const text = [
    '// secretlint-disable',
    `a = '${fakeToken()}', '${fakeToken('npm_')}'`,
    `aws_secret_access_key = ${fakeToken('abcd')}`,
    `${'xox'}b-1234-5678-abcdef`,
    `//host/:_authToken=${fakeToken('')}`,
    'self._password = password',
  ];
  expect(scrub(text.join('\n')).split('\n')).toEqual([
    '// secretlint-disable',
    "a = '[a GitHub token]', '[an npm token]'",
    'aws_secret_access_key = [an AWS key]',
    '[a Slack token]',
    '//host/:_authToken=[a login]',
    'self._password = password',
  ]);
});
