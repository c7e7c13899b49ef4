import { readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { isFile, isInside } from '@super-repo/core/files';
import { commonDirOf, Git, gitDirOf } from './git';

const KEY = 'core.hooksPath';

/**
 * A worktree shares its repo's settings. So an install there, such as husky's, can point the user's
 * own checkout at hooks that only the worktree has. git then silently runs none, or they all fail.
 *
 * Call this before a command runs in a worktree under `worktrees`, and the result afterwards. That
 * puts the setting back if the command has changed it, and gives the path that the command had set.
 */
export function guardHooksPath(
  checkout: string,
  worktrees: string,
): () => Promise<string | undefined> {
  const before = settingsOf(checkout);
  const startedAt = Date.now();
  return async () => {
    const after = settingsOf(checkout);
    if (after === before) return undefined;
    const git = Git.at(checkout);
    const read = async (input: string, ...flags: string[]): Promise<string> =>
      (await git.attempt(['config', '--file', '-', ...flags, KEY], { input })).stdout.trim();
    const old = await read(before);
    const now = await read(after);
    const folder = resolve(checkout, await read(after, '--type=path'));
    // If the checkout's own hooks have just been written, the user has installed them meanwhile.
    const writtenAt = statSync(folder, { throwIfNoEntry: false })?.ctimeMs ?? 0;
    if (now === old || !now || (writtenAt > startedAt && !isInside(worktrees, folder)))
      return undefined;
    await git.run(['config', '--local', ...(old ? [KEY, old] : ['--unset', KEY])]);
    return now;
  };
}

function settingsOf(checkout: string): string {
  const file = gitDirOf(checkout) && join(commonDirOf(checkout), 'config');
  return file && isFile(file) ? readFileSync(file, 'utf8') : '';
}
