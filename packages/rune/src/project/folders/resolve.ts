import { closeSync, openSync, readSync } from 'node:fs';
import { basename, join } from 'node:path';
import { isDirectory, isFile } from '@super-repo/core/files';
import { isExecutable } from '@super-repo/core/process';
import { EXTENSIONS, runtimeOf } from './runtimes';

// named/dispatch.bash and named/dispatch.fish implement the same rules as this file. One table of
// tests checks that all three agree.

/** A file that is a command. */
export interface FolderScript {
  words: string[];
  file: string;
  /** The script folder that it is in. */
  dir: string;
  /** The program and flags that run it. A native executable has none. */
  runner: readonly string[];
}

/**
 * Finds the script that `words` names: the longest match in the first folder that has a match. The
 * remaining words are the script's arguments.
 */
export function resolveCommand(
  dirs: readonly string[],
  words: readonly string[],
): FolderScript | undefined {
  for (const dir of dirs) {
    let found: FolderScript | undefined;
    for (let depth = 1; depth <= words.length && isCommandWord(words[depth - 1] ?? ''); depth++) {
      found = scriptAt(dir, words.slice(0, depth)) ?? found;
      if (!isDirectory(join(dir, ...words.slice(0, depth)))) break;
    }
    if (found) return found;
  }
  return undefined;
}

/** Finds the script in `dir` whose name is exactly `words`. */
export function scriptAt(dir: string, words: string[]): FolderScript | undefined {
  if (!words.every(isCommandWord)) return undefined;
  const base = join(dir, ...words);
  const file =
    EXTENSIONS.map((extension) => `${base}.${extension}`).find(isFile) ??
    (isFile(base) && !runtimeOf(base) ? base : undefined);
  const runner = file && runnerOf(file);
  return file && runner ? { words, file, dir, runner } : undefined;
}

/** Returns the program and flags that run a file, or undefined if the file is not a command. */
export function runnerOf(file: string): readonly string[] | undefined {
  const runtime = runtimeOf(file);
  if (runtime) return runtime.command;
  const [, program, argument] = /^#![ \t]*(\S*)[ \t]*(.*\S)?/.exec(readHead(file)) ?? [];
  if (program !== undefined) return argument ? [program, argument] : [program];
  return !basename(file).includes('.') && isExecutable(file) ? [] : undefined;
}

export function isFolder(dirs: readonly string[], words: readonly string[]): boolean {
  return words.every(isCommandWord) && dirs.some((dir) => isDirectory(join(dir, ...words)));
}

/** Rejects a word that is empty, names a hidden file, or could lead out of the folder. */
export function isCommandWord(word: string): boolean {
  return !(process.platform === 'win32' ? /^$|^\.|[\\/]/ : /^$|^\.|\//).test(word);
}

/** Returns the start of a file, or an empty string if the file cannot be read. */
export function readHead(file: string): string {
  let fd: number | undefined;
  try {
    fd = openSync(file, 'r');
    const buffer = Buffer.allocUnsafe(4000);
    return buffer.toString('utf8', 0, readSync(fd, buffer));
  } catch {
    return '';
  } finally {
    if (fd !== undefined) closeSync(fd);
  }
}
