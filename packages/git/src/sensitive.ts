import { closeSync, lstatSync, openSync, readSync } from 'node:fs';
import { basename, join } from 'node:path';
import { SuperRepoError } from '@super-repo/core/errors';
import { onDisk } from '@super-repo/core/files';
import type { Git } from './git';
import type { Change } from './status';

interface Finding {
  path: string;
  reason: string;
}

interface Contents {
  size: number;
  /** The text of the first megabyte. */
  start(): Promise<string>;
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
      code: 'SENSITIVE_FILE',
      hint: `Add ${found.length === 1 ? 'it' : 'them'} to .gitignore${isKnown ? ' and run "git rm --cached"' : ''}, or ${waiver}.`,
    },
  );
}

/** Checks the files without staging them. `git` must be at the top of the repo. */
async function findSensitive(git: Git, changes: readonly Change[]): Promise<Finding[]> {
  const found: Finding[] = [];
  for (const change of changes) {
    const { path, staged, unstaged } = change;
    if (path.endsWith('/'))
      found.push({ path, reason: 'another git repo, whose files would not be included' });
    const file = change.fromIndex ? await stagedFile(git, path) : fileOnDisk(git, change);
    if (!file) continue;
    const isNew = unstaged === '?' || /[ARC]/.test(staged + unstaged);
    if (isNew && LOCAL_ENV_FILE.test(basename(path)))
      found.push({ path, reason: 'a new env file' });
    else if (file.size > LARGEST_BYTES && !(await isInLfs(git, path)))
      found.push({ path, reason: 'over 50 MB' });
    else if (isPrivateKey(path, await file.start())) found.push({ path, reason: 'a private key' });
  }
  return found;
}

function fileOnDisk(git: Git, { path, staged, unstaged }: Change): Contents | undefined {
  const file = onDisk(join(git.cwd, path));
  // After "git rm --cached", the file is deleted from the repo and still on disk.
  const isDeleted = unstaged === 'D' || staged + unstaged === 'D.';
  const stats = isDeleted ? undefined : lstatSync(file, { throwIfNoEntry: false });
  return stats?.isFile()
    ? { size: stats.size, start: async () => readStart(file, stats.size) }
    : undefined;
}

async function stagedFile(git: Git, path: string): Promise<Contents | undefined> {
  const answer = await git.run(['cat-file', '-z', '--batch-check'], { input: `:0:${path}\0` });
  const [, id, size] = /^(\w+) blob (\d+)$/.exec(answer) ?? [];
  if (!id) return undefined;
  const start = async (): Promise<string> =>
    (await git.run(['cat-file', 'blob', id])).slice(0, SCANNED_BYTES).replaceAll('\0', '');
  return { size: Number(size), start };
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
