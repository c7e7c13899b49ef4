import { readdirSync, realpathSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { exists, isDirectory, isInside } from '@super-repo/core/files';
import { gitDirOf } from '@super-repo/git';
import { spellPath } from './paths';
import type { Stack } from './stack';

/** A name such as `team/api` puts a clone deeper than the top of outputDir. */
const DEPTH = 3;

/** Finds the clones that are on disk, and that the config does not list. */
export async function findUnlisted(stack: Stack): Promise<string[]> {
  const listed = new Set(stack.repos.map(({ path }) => path));
  const search = (folder: string, depth: number): string[] =>
    readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      const path = join(folder, entry.name);
      if (
        listed.has(path) ||
        !entry.isDirectory() ||
        /^(_state|_vault|node_modules|\..*)$/.test(entry.name)
      )
        return [];
      if (gitDirOf(path)) return [path];
      return depth > 1 ? search(path, depth - 1) : [];
    });
  const found = new Set([
    ...(isOwnFolder(stack) && isDirectory(stack.outputDir) ? search(stack.outputDir, DEPTH) : []),
    ...(await rememberedClones(stack)).filter((path) => !listed.has(path)),
  ]);
  // The config may reach a clone through a symbolic link.
  const real =
    found.size > 0 ? [...listed].filter(isDirectory).map((path) => realpathSync(path)) : [];
  // One that holds a listed repo is still needed.
  return [...found]
    .filter((path) => !real.some((each) => isInside(realpathSync(path), each)))
    .sort();
}

/** Notes the clones that a look into outputDir would not find, were they taken out of the config. */
export async function rememberClones(stack: Stack): Promise<void> {
  const known = await rememberedClones(stack);
  const added = stack.repos
    .filter(({ linked, dir }) => !linked && (dir !== undefined || !isOwnFolder(stack)))
    .map(({ path }) => path)
    .filter((path) => !known.includes(path) && gitDirOf(path));
  if (added.length > 0)
    (await fileOf(stack)).write({
      clones: [...known, ...added].map((path) => spellPath(stack.root, path)),
    });
}

/** A folder such as `..` holds checkouts that have nothing to do with the stack. */
function isOwnFolder({ root, outputDir }: Stack): boolean {
  return outputDir !== root && isInside(root, outputDir);
}

async function rememberedClones(stack: Stack): Promise<string[]> {
  if (!exists(pathOf(stack))) return [];
  const { clones = [] } = (await (await fileOf(stack)).read()) ?? {};
  return clones.map((path) => resolve(stack.root, path)).filter(gitDirOf);
}

function pathOf({ stateDir }: Stack): string {
  return join(stateDir, 'clones.json');
}

async function fileOf(
  stack: Stack,
): Promise<ReturnType<typeof import('./clones-file').clonesFile>> {
  return (await import('./clones-file')).clonesFile(pathOf(stack));
}
