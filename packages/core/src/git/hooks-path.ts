import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { isDirectory, isFile, isInside } from '../files';
import { commonDirOf, Git, gitDirOf } from './git';

const KEY = 'core.hooksPath';

/**
 * A worktree shares its repo's settings. So an install there, such as husky's, can point the user's
 * own checkout at hooks that only the worktree has, and git then silently runs none.
 *
 * Call this before a command runs in a worktree under `worktrees`, and the result afterwards. That
 * puts the setting back if it has come to that, and gives the path that the command had set.
 */
export function guardHooksPath(
  checkout: string,
  worktrees: string,
): () => Promise<string | undefined> {
  const before = settingsOf(checkout);
  return async () => {
    const after = settingsOf(checkout);
    if (after === before) return undefined;
    const git = Git.at(checkout);
    const read = async (input: string, ...flags: string[]): Promise<string> =>
      (await git.attempt(['config', '--file', '-', ...flags, KEY], { input })).stdout.trim();
    const [old, now] = [await read(before), await read(after)];
    const folder = resolve(checkout, await read(after, '--type=path'));
    // A path that works in the checkout may be the user's own doing.
    if (now === old || (isDirectory(folder) && !isInside(worktrees, folder))) return undefined;
    await git.run(['config', '--local', ...(old ? [KEY, old] : ['--unset', KEY])]);
    return now;
  };
}

function settingsOf(checkout: string): string {
  const file = gitDirOf(checkout) && join(commonDirOf(checkout), 'config');
  return file && isFile(file) ? readFileSync(file, 'utf8') : '';
}
