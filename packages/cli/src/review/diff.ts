import { readFileSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { exists } from '@super-repo/core/files';
import { type Git, openScratchFile, readStatus, type Status } from '@super-repo/git';
import type { Repo } from '../stack/stack';

export interface DiffRequest {
  staged: boolean;
  /** The commit to compare with, if not the last one. */
  since: string | undefined;
}

export interface FileChange {
  /** From the top of the repo. */
  path: string;
  /** The old path of a file that was renamed. */
  from?: string;
  /** Null for a binary file. */
  added: number | null;
  removed: number | null;
}

/** How a repo differs from a commit. */
export interface RepoDiff {
  files(): Promise<FileChange[]>;
  /** Its paths start with the repo's name. Each character is one byte. */
  patch(color: boolean): AsyncIterable<string>;
}

/** git leaves its prefixes off these lines. No line of a file can look like one. */
const MOVES = /(?<=^|\n)(?:\p{Cc}\[[\d;]*m)?(?:(?:rename|copy) (?:from|to)|\* Unmerged path) "?/gu;

/**
 * Compares a repo with its last commit, new files included, and yields what `show` makes of that.
 * It writes nothing into the repo.
 */
export async function* withDiff<Value>(
  repo: Repo,
  checkout: Git,
  { staged, since }: DiffRequest,
  show: (diff: RepoDiff) => AsyncIterable<Value>,
): AsyncGenerator<Value> {
  const status = await readStatus(checkout, staged ? 'no' : 'all');
  if (status.changes.length === 0 && since === undefined) return;
  const base = since ?? status.commit ?? (await idOfEmpty(checkout, 'tree'));
  const index = openScratchFile();
  try {
    const git = await onCopyOfIndex(checkout, index.path);
    await addNewFiles(git, status);
    const diff = (...flags: string[]): string[] => [
      '--no-optional-locks',
      'diff',
      '--no-ext-diff',
      '--ignore-submodules=none',
      ...flags,
      ...(staged ? ['--cached'] : []),
      base,
      '--',
    ];
    yield* show({
      files: async () => parseNumstat(await git.run(diff('-z', '--numstat'))),
      async *patch(color) {
        const prefixes = [`--src-prefix=a/${repo.name}/`, `--dst-prefix=b/${repo.name}/`];
        const name = Buffer.from(repo.name).toString('latin1');
        for await (const lines of git.stream(
          diff(`--color=${color ? 'always' : 'never'}`, ...prefixes),
        ))
          yield lines.replace(MOVES, (start) => `${start}${name}/`);
      },
    });
  } finally {
    index.close();
  }
}

/** git rewrites the index during a diff, and runs a hook when it does. */
async function onCopyOfIndex(git: Git, copy: string): Promise<Git> {
  const index = join(await git.gitDir(), 'index');
  if (exists(index)) {
    // git compares the index's own time with those of the files.
    const { atime, mtime } = statSync(index);
    writeFileSync(copy, readFileSync(index), { flag: 'wx' });
    utimesSync(copy, atime, mtime);
  }
  return git
    .withVariables({ GIT_INDEX_FILE: copy })
    .withSetting('core.splitIndex', 'false')
    .withSetting('core.hooksPath', '/dev/null');
}

/**
 * Gives each new file an entry, so that git reads it from disk. "git add --intent-to-add" would
 * write an object.
 */
async function addNewFiles(git: Git, { changes }: Status): Promise<void> {
  // A repo inside this one is listed as a folder.
  const files = changes.filter(({ path, unstaged }) => unstaged === '?' && !path.endsWith('/'));
  if (files.length === 0) return;
  const id = await idOfEmpty(git, 'blob');
  const input = files.map(({ path }) => `100644 ${id}\t${path}\0`).join('');
  await git
    .withSetting('core.ignoreStat', 'false')
    .run(['update-index', '-z', '--index-info'], { input });
}

function idOfEmpty(git: Git, type: 'blob' | 'tree'): Promise<string> {
  return git.run(['hash-object', '-t', type, '--stdin'], { input: '' });
}

function parseNumstat(output: string): FileChange[] {
  const lines = (count = ''): number | null => (count === '-' ? null : Number(count));
  return [...output.matchAll(/([\d-]+)\t([\d-]+)\t(?:\0([^\0]+)\0)?([^\0]+)\0/g)].map(
    ([, added, removed, from, path = '']) => ({
      path,
      ...(from !== undefined && { from }),
      added: lines(added),
      removed: lines(removed),
    }),
  );
}
