import { join } from 'node:path';
import { isFile } from '../files';
import type { Git } from './git';

export function hasSubmodules(git: Git): boolean {
  return isFile(join(git.cwd, '.gitmodules'));
}

/** Path -> the commit that `tree` records there, for each submodule. */
export async function submodulePointers(git: Git, tree: string): Promise<Map<string, string>> {
  const { stdout } = await git.attempt(['ls-tree', '-r', '-d', '-z', tree]);
  const entries = stdout.split('\0').map((entry) => /^160000 commit (\w+)\t(.*)/s.exec(entry));
  return new Map(entries.flatMap((found) => (found ? [[found[2] ?? '', found[1] ?? '']] : [])));
}
