import { join } from 'node:path';
import { writeFileAtomic } from './atomic';
import { exists } from './paths';

/** Creates a folder for our own records, which git ignores whatever the project's .gitignore says. */
export function ensureStateFolder(folder: string): string {
  const ignore = join(folder, '.gitignore');
  if (!exists(ignore)) writeFileAtomic(ignore, '*\n');
  return folder;
}
