import { copyFileSync, mkdtempSync, rmSync, statSync, utimesSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { exists } from '@super-repo/core/files';
import type { Git } from '@super-repo/git';
import type { Repo } from '../stack/stack';

export interface DiffRequest {
  staged: boolean;
  /** The commit to compare with, if not the last one. */
  since: string | undefined;
  color: boolean;
  withPatch: boolean;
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

export interface RepoDiff {
  files: FileChange[];
  /** Its paths start with the repo's name. */
  patch: string;
}

const EMPTY_TREE = ['hash-object', '-t', 'tree', '--stdin'];

/** Compares a repo with its last commit, new files included. It changes nothing in the repo. */
export async function diffOf(repo: Repo, git: Git, request: DiffRequest): Promise<RepoDiff> {
  const base =
    request.since ?? (await git.resolve('HEAD')) ?? (await git.run(EMPTY_TREE, { input: '' }));
  return withScratchIndex(git, async (run) => {
    if (!request.staged) await markNewFiles(run);
    const diff = (...flags: string[]): Promise<string> =>
      // With -z, bytes that are not UTF-8 come through unchanged.
      run([
        'diff',
        '-z',
        '--no-ext-diff',
        '--ignore-submodules=none',
        ...flags,
        ...(request.staged ? ['--cached'] : []),
        base,
        '--',
      ]);
    const files = parseNumstat(await diff('--numstat'));
    if (files.length === 0 || !request.withPatch) return { files, patch: '' };
    const prefixes = [`--src-prefix=a/${repo.name}/`, `--dst-prefix=b/${repo.name}/`];
    const patch = await diff(`--color=${request.color ? 'always' : 'never'}`, ...prefixes);
    // git leaves its prefixes off these lines. No line of a file can look like one.
    const moves =
      /(?<=^|\n)(?:\p{Cc}\[[\d;]*m)?(?:(?:rename|copy) (?:from|to)|\* Unmerged path) "?/gu;
    return { files, patch: `${patch.replace(moves, (start) => `${start}${repo.name}/`)}\n` };
  });
}

type Run = (args: string[], input?: string) => Promise<string>;

/** Calls `use` with a way to run git on a copy of the index. */
async function withScratchIndex<Value>(
  git: Git,
  use: (run: Run) => Promise<Value>,
): Promise<Value> {
  const folder = mkdtempSync(join(tmpdir(), 'super-diff-'));
  const index = join(await git.gitDir(), 'index');
  const copy = join(folder, 'index');
  const settings = ['-c', 'core.splitIndex=false', '-c', 'core.hooksPath=/dev/null'];
  try {
    if (exists(index)) {
      // git compares the index's own time with those of the files.
      const { atime, mtime } = statSync(index);
      copyFileSync(index, copy);
      utimesSync(copy, atime, mtime);
    }
    return await use((args, input) =>
      git.run([...settings, ...args], { input, env: { GIT_INDEX_FILE: copy } }),
    );
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

async function markNewFiles(run: Run): Promise<void> {
  const listed = await run(['ls-files', '-z', '--others', '--exclude-standard']);
  if (listed === '') return;
  // A repo inside this one is listed as a folder.
  const inner = listed.split('\0').filter((path) => path.endsWith('/'));
  const paths = ['.', ...inner.map((path) => `:(exclude,literal)${path}`)];
  const flags = ['--intent-to-add', '--sparse', '--pathspec-from-file=-', '--pathspec-file-nul'];
  await run(['add', ...flags], paths.join('\0'));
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
