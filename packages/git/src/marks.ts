import { statSync } from 'node:fs';
import { join } from 'node:path';
import { readCacheEntry, writeCacheEntry } from '@super-repo/core/files';
import { gitDirOf } from './git';
import { isMarked } from './hidden';
import { attemptInEach } from './many';

const FORMAT = 'unmarked indexes 1';

/**
 * Finds the repos that may have files marked assume-unchanged or skip-worktree. To ask git would
 * take nearly as long again as each repo's status. So the user's cache remembers which index
 * files had no marks, and git is asked only about one that has been replaced since.
 */
export async function findMarkedRepos(
  folders: readonly string[],
  jobs?: number,
): Promise<Set<string>> {
  // Each choice of repos has its own entry, so a look at a few does not make us forget the rest.
  const slot = `unmarked ${folders.join('\n')}`;
  const [format, ...lines] = readCacheEntry(slot)?.toString().split('\n') ?? [];
  const known = new Set(format === FORMAT ? lines : []);
  const stamps = new Map(folders.map((folder) => [folder, stampOfIndex(folder)]));
  const unknown = folders.filter((folder) => !known.has(stamps.get(folder) ?? ''));
  if (unknown.length === 0) return new Set();
  const answers = await attemptInEach(unknown, ['ls-files', '-z', '-v'], jobs);
  const marked = new Set(
    unknown.filter((_, index) => {
      const answer = answers[index];
      return answer?.code !== 0 || answer.stdout.split('\0').some(isMarked);
    }),
  );
  for (const folder of marked) stamps.delete(folder);
  writeCacheEntry(slot, [FORMAT, ...stamps.values()].join('\n'));
  return marked;
}

/** git never edits an index in place, so a new mark gives it another stamp. */
function stampOfIndex(folder: string): string {
  try {
    const { dev, ino, size, ctimeMs } = statSync(join(gitDirOf(folder) ?? folder, 'index'));
    return `${dev} ${ino} ${size} ${ctimeMs}`;
  } catch {
    // It matches nothing that was stored, so git is asked, and says what is wrong.
    return `unreadable ${Math.random()}`;
  }
}
