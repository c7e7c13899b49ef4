import { codeOf, isSystemError, SuperRepoError } from '@super-repo/core/errors';
import { displayPath } from '@super-repo/core/files';
import type { Task } from '@super-repo/core/scheduler';
import { needsOf } from '../up-to-date/verdict';
import type { Outputs, Protection } from './outputs';
import { type Found, removeEntries } from './remove';

/** Deletes a script's outputs, except those that are protected. */
export async function cleanOutputs(
  task: Task,
  outputs: Outputs,
  warn: (text: string) => void,
): Promise<void> {
  if (outputs.takesWholePackage)
    throw new SuperRepoError(
      'its "outputs" take in the whole package, so "clean" could delete your own files',
      {
        code: 'INVALID_CONFIG',
        hint: 'Name only the files and folders that it makes.',
      },
    );
  const spared = new Map<Protection, string>();
  try {
    const { entries, barrier } = outputs.list();
    const doomed: Found[] = [];
    for (const [path, stats] of entries) {
      const protection = await outputs.protectionOf(path, stats);
      if (!protection) doomed.push([path, stats]);
      else if (protection === 'outside' || !stats.isDirectory())
        spared.set(protection, spared.get(protection) ?? path);
    }
    removeEntries(doomed);
    if (barrier)
      warn(
        `${task.name}: "clean" has not looked into ${displayPath(barrier)}, as it is a link or a repo.`,
      );
  } catch (error) {
    throw isSystemError(error)
      ? new SuperRepoError(`Cannot delete its outputs: ${error.message}`, { code: codeOf(error) })
      : error;
  }
  const outside = spared.get('outside');
  const fresh = spared.get('fresh');
  if (outside)
    warn(
      `${task.name}: "clean" has left ${displayPath(outside)} alone, as it is outside the package.`,
    );
  const writer =
    fresh && needsOf(task).find(({ files }) => files?.inputs && files.outputs.length === 0);
  if (writer)
    warn(
      `${task.name}: ${writer.name} seems to write ${displayPath(fresh)}. List it in the "outputs" of ${writer.name}, or "clean" will delete it when ${writer.name} is up to date.`,
    );
}
