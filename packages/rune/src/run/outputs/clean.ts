import type { Stats } from 'node:fs';
import { isSystemError, SuperRepoError } from '@super-repo/core/errors';
import { displayPath } from '@super-repo/core/files';
import { type Outputs, removeEntries } from './outputs';

/** Deletes a script's outputs, except those that are protected. */
export async function cleanOutputs(
  name: string,
  outputs: Outputs,
  warn: (text: string) => void,
): Promise<void> {
  if (outputs.takesWholePackage)
    throw new SuperRepoError(
      'its "outputs" take in the whole package, so "clean" could delete your own files',
      {
        hint: 'Name only the files and folders that it makes.',
      },
    );
  try {
    const { entries, barrier } = outputs.list();
    const doomed: [string, Stats][] = [];
    let outside: string | undefined;
    for (const [path, stats] of entries) {
      const protection = await outputs.protectionOf(path, stats);
      if (protection === 'outside') outside ??= path;
      if (!protection) doomed.push([path, stats]);
    }
    removeEntries(doomed);
    if (outside)
      warn(
        `${name}: "clean" has left ${displayPath(outside)} alone, as it is outside the package.`,
      );
    if (barrier)
      warn(
        `${name}: "clean" has not looked into ${displayPath(barrier)}, as it is a link or a repo.`,
      );
  } catch (error) {
    throw isSystemError(error)
      ? new SuperRepoError(`Cannot delete its outputs: ${error.message}`)
      : error;
  }
}
