import { join } from 'node:path';
import { writeFileAtomic } from './atomic';
import { exists } from './paths';

/** Creates a folder for our own records. It has its own .gitignore, so git always ignores it. */
export function ensureStateFolder(folder: string): string {
  const ignore = join(folder, '.gitignore');
  if (!exists(ignore)) writeFileAtomic(ignore, '*\n');
  return folder;
}
