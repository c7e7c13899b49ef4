import { homedir } from 'node:os';
import { resolve } from 'node:path';
import type { Shell } from '@super-repo/core/completion';
import { UsageError } from '@super-repo/core/errors';
import { isDirectory } from '@super-repo/core/files';
import { print, warn } from '@super-repo/core/terminal';
import { shellFunction } from '../../named/shell-function';

export interface ShellOptions {
  name?: string;
  dir?: string[];
  allowBinaries?: boolean;
}

export function initShellCommand(
  shell: Shell | undefined,
  { name, dir, allowBinaries = false }: ShellOptions,
): number {
  if (!shell || name === undefined || !dir || dir.includes('')) {
    throw new UsageError('A named CLI needs a shell, --name and --dir.', {
      hint: `For example: rune init ${shell ?? 'zsh'} --name ops --dir ~/scripts`,
    });
  }
  // Expand "~" here, because the shell does not expand it in quotes or after "=".
  const dirs = dir.map((path) => resolve(path.replace(/^~(?=$|\/)/, () => homedir())));
  for (const path of dirs)
    if (!isDirectory(path)) warn(`${name}: the folder ${path} does not exist.`);
  print(shellFunction(shell, { name, dirs, allowBinaries }));
  return 0;
}
