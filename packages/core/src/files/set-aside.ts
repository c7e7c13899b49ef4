import { lstatSync, mkdirSync, readFileSync, realpathSync, renameSync, rmSync } from 'node:fs';
import { basename, dirname, join, normalize, parse, sep } from 'node:path';
import { systemCodeOf } from '../errors';
import { writeFileAtomic } from './atomic';
import { copyTree } from './copy';
import { onDisk } from './names';
import { isFile } from './paths';
import { fileError } from './text';

interface SetAsideOptions {
  /** Where such files are kept. It is made if it is missing. */
  folder: string;
  /** The path that the file is to have in that folder. */
  name: string;
  by: 'copy' | 'move';
}

/**
 * Keeps a user's file, link or folder that is about to be replaced or deleted, and returns where it
 * is kept. Nothing that was set aside earlier is overwritten: if `notes.txt` is taken, the place is
 * `notes.2.txt`. Modes and links stay as they are, and the folder may be on another file system.
 */
export function setAside(source: string, { folder, name, by }: SetAsideOptions): string {
  try {
    const place = findFreePlace(folder, name);
    if (by === 'copy') copyTree(source, place);
    else move(source, place);
    return place;
  } catch (error) {
    throw fileError('set aside', source, error);
  }
}

/** Writes a file. If it held something else, that is kept as a `.bak`, whose path is returned. */
export function writeKeepingCopy(path: string, text: string): string | undefined {
  const isDifferent = isFile(path) && readFileSync(path, 'utf8') !== text;
  // The write goes through a link, so the file to keep is the one behind it.
  const copy = isDifferent
    ? setAside(realpathSync(path), {
        folder: dirname(path),
        name: `${basename(path)}.bak`,
        by: 'copy',
      })
    : undefined;
  writeFileAtomic(path, text);
  return copy;
}

/**
 * Follows `name` down from `folder`, and numbers each part that is taken. A folder on the way is
 * shared with earlier files. A link to a folder is not, since it could lead anywhere.
 */
function findFreePlace(folder: string, name: string): string {
  const parts = normalize(name).split(sep).filter(Boolean);
  let place = folder;
  for (const [index, part] of parts.entries()) {
    const isOnTheWay = index < parts.length - 1;
    place = firstName(join(place, part), (path) => {
      const found = lstatSync(onDisk(path), { throwIfNoEntry: false });
      return !found || (isOnTheWay && found.isDirectory());
    });
  }
  return place;
}

function firstName(wanted: string, isUsable: (path: string) => boolean): string {
  const { dir, name, ext } = parse(wanted);
  let path = wanted;
  for (let number = 2; !isUsable(path); number++) path = join(dir, `${name}.${number}${ext}`);
  return path;
}

function move(source: string, place: string): void {
  mkdirSync(onDisk(dirname(place)), { recursive: true });
  try {
    renameSync(onDisk(source), onDisk(place));
  } catch (error) {
    // A rename cannot cross file systems. The source is deleted only once its copy is whole.
    if (systemCodeOf(error) !== 'EXDEV') throw error;
    copyTree(source, place);
    rmSync(onDisk(source), { recursive: true });
  }
}
