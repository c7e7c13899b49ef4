import { closeSync, lstatSync, openSync, readSync } from 'node:fs';
import { basename, join } from 'node:path';
import { SuperRepoError } from '../errors';
import { onDisk } from '../files';
import type { Git } from './git';
import type { Change } from './status';

interface Finding {
  path: string;
  reason: string;
}

const LARGEST_BYTES = 50 * 1024 * 1024;
const SCANNED_BYTES = 1024 * 1024;
// Require key data after the header, because source code that handles keys contains the header too.
const PRIVATE_KEY =
  /-----BEGIN [A-Z0-9 ]{0,20}PRIVATE KEY(?: BLOCK)?-----(?:[\s+]|\\[rn]){1,80}(?:[A-Za-z0-9+/]{16}|Proc-Type:|Version:|Comment:)|PuTTY-User-Key-File-\d: \w|AGE-SECRET-KEY-1[A-Z0-9]{50}/;
const KEY_FILE = /^id_(rsa|dsa|ecdsa|ed25519)(_sk)?$|\.(p12|pfx|ppk)$/i;
const LOCAL_ENV_FILE = /^\.env(.*\.local)?$/i;

/** Throws if `changes` include a private key, a new env file, a huge file or a nested repo. */
export async function refuseSensitive(
  git: Git,
  changes: readonly Change[],
  waiver = 'pass --allow-sensitive',
): Promise<void> {
  const found = await findSensitive(git, changes);
  if (found.length === 0) return;
  const isKnown = changes.some(
    ({ path, unstaged }) => unstaged !== '?' && found.some((each) => each.path === path),
  );
  throw new SuperRepoError(
    `Refusing to commit ${found.map(({ path, reason }) => `${path} (${reason})`).join(', ')}.`,
    {
      hint: `Add ${found.length === 1 ? 'it' : 'them'} to .gitignore${isKnown ? ' and run "git rm --cached"' : ''}, or ${waiver}.`,
    },
  );
}

/** Checks the files on disk, without staging them. `git` must be at the top of the repo. */
async function findSensitive(git: Git, changes: readonly Change[]): Promise<Finding[]> {
  const found: Finding[] = [];
  for (const { path, staged, unstaged } of changes) {
    const file = onDisk(join(git.cwd, path));
    const stats = unstaged === 'D' ? undefined : lstatSync(file, { throwIfNoEntry: false });
    if (path.endsWith('/'))
      found.push({ path, reason: 'another git repo, whose files would not be included' });
    if (!stats?.isFile()) continue;
    const isNew = unstaged === '?' || /[ARC]/.test(staged + unstaged);
    if (isNew && LOCAL_ENV_FILE.test(basename(path)))
      found.push({ path, reason: 'a new env file' });
    else if (stats.size > LARGEST_BYTES && !(await isInLfs(git, path)))
      found.push({ path, reason: 'over 50 MB' });
    else if (isPrivateKey(path, readStart(file, stats.size)))
      found.push({ path, reason: 'a private key' });
  }
  return found;
}

/** Whether a file must never be sent to a model. Any env file counts here, tracked or not. */
export function mustStayPrivate(path: string, text = ''): boolean {
  return (
    isEnvFile(path) ||
    /^\.(npmrc|netrc|pypirc|git-credentials|dev\.vars)$/.test(basename(path)) ||
    (basename(path) === '.yarnrc.yml' && /npmAuth(Token|Ident): *["']?[^\s"'$]/.test(text)) ||
    isPrivateKey(path, text)
  );
}

function isEnvFile(path: string): boolean {
  return /^\.env|\.env$/i.test(basename(path));
}

function isPrivateKey(path: string, text: string): boolean {
  return KEY_FILE.test(basename(path)) || PRIVATE_KEY.test(text);
}

/** Git LFS commits a small pointer in the file's place. */
async function isInLfs(git: Git, path: string): Promise<boolean> {
  const filter = (await git.run(['check-attr', '-z', 'filter', '--', path])).split('\0')[2];
  return filter === 'lfs' && (await git.lookUp(['config', 'filter.lfs.clean'])) !== undefined;
}

function readStart(file: string | Buffer, size: number): string {
  const buffer = Buffer.allocUnsafe(Math.min(size, SCANNED_BYTES));
  const fd = openSync(file, 'r');
  try {
    // Dropping NULs makes a key that was saved as UTF-16 look like any other.
    return buffer.toString('latin1', 0, readSync(fd, buffer)).replaceAll('\0', '');
  } finally {
    closeSync(fd);
  }
}
