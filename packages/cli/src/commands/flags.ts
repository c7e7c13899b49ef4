import { displayPath } from '@super-repo/core/files';
import { errStyle, printNote } from '@super-repo/core/terminal';
import type { Choice } from '../stack/select';
import { resolveStack, type Stack } from '../stack/stack';

/** The global flags, and the flags shared by every command that selects repos. */
export interface Flags extends Choice {
  config?: string;
  dir?: string;
  verbose?: boolean;
  jobs?: number;
  json?: boolean;
}

export const NO_REPOS = 'There are no repos yet. Add one with "super add URL".';

export async function openStack({ config, dir, verbose }: Flags): Promise<Stack> {
  const stack = await resolveStack({ configPath: config, outputDir: dir });
  if (verbose)
    printNote(
      errStyle.dim(
        `config: ${displayPath(stack.configPath)}, outputDir: ${displayPath(stack.outputDir)}`,
      ),
    );
  return stack;
}
