import { SuperRepoError } from '@super-repo/core/errors';
import { isDirectory } from '@super-repo/core/files';

export function enterFolder(folder: string): void {
  if (!isDirectory(folder))
    throw new SuperRepoError(`There is no folder ${folder}.`, {
      code: 'NOT_FOUND',
      hint: 'Check the path given to -w.',
    });
  process.chdir(folder);
}
