import { type Dirent, lstatSync, readdirSync, readFileSync, unlinkSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { SuperRepoError } from '@super-repo/core/errors';
import { displayPath, isDirectory, isInside } from '@super-repo/core/files';
import { withSlashes } from '../up-to-date/globs';
import type { ScriptToCheck } from '../up-to-date/verdict';
import type { Outputs } from './outputs';

// An incremental tsc trusts its .tsbuildinfo, and does not write again what rune has deleted or
// replaced. That file is often beside the outputs and not among them. So it goes with them.

/** How many folders down to look. */
const DEPTH = 2;

/** Deletes each .tsbuildinfo that describes the script's outputs and is not one of them. */
export async function forgetCompilerState(
  { task, recipe }: ScriptToCheck,
  outputs: Outputs,
): Promise<void> {
  const cwd = withSlashes(task.files?.cwd ?? '');
  if (!task.files?.outputs.length || !isDirectory(cwd)) return;
  if (
    !/\btsc\b/.test(recipe.steps) &&
    !readdirSync(cwd).some((name) => name.startsWith('tsconfig'))
  )
    return;
  const places = [cwd, `${cwd}/node_modules/.tmp`, `${cwd}/node_modules/.cache`];
  for (const path of places.filter(isDirectory).flatMap((folder) => findIn(folder, DEPTH))) {
    if (outputs.matches(path) || !describes(path, outputs)) continue;
    const protection = await outputs.protectionOf(path, lstatSync(path));
    if (!protection || protection === 'installed') unlinkSync(path);
    // What another script has written or declared describes that script's outputs.
    else if (protection !== 'fresh' && protection !== 'shared')
      throw new SuperRepoError(
        `tsc would trust ${displayPath(path)} and skip files, and rune may not delete it`,
        {
          code: 'OUTPUTS_IN_THE_WAY',
          hint: 'Keep it out of git and of "inputs", and inside the package.',
        },
      );
  }
}

function findIn(folder: string, depth: number): string[] {
  const isOpen = (entry: Dirent): boolean =>
    depth > 0 && entry.isDirectory() && entry.name !== 'node_modules' && entry.name !== '.git';
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    if (isOpen(entry)) return findIn(path, depth - 1);
    return entry.isFile() && entry.name.endsWith('.tsbuildinfo') ? path : [];
  });
}

/** After a run with `noEmit`, the file lists all outputs as still to be written. */
function describes(path: string, outputs: Outputs): boolean {
  const text = readFileSync(path, 'utf8');
  return (
    !text.includes('"affectedFilesPendingEmit"') &&
    [...text.matchAll(/"(?:outDir|declarationDir|outFile)":"([^"]*)"/g)]
      .map(([, folder = '']) => resolve(dirname(path), folder))
      .some((folder) =>
        outputs.bases.some((base) => isInside(folder, base) || isInside(base, folder)),
      )
  );
}
