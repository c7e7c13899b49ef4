import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fsyncSync,
  mkdirSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileError } from './text';

interface WriteOptions {
  /** The mode to give the file. Without it, a file that exists keeps its own. */
  mode?: number;
  /** Wait until the data is on disk (the default). A cache can turn this off. */
  durable?: boolean;
}

/** Writes a file completely or not at all. Follows a symlink, and creates missing folders. */
export function writeFileAtomic(
  path: string,
  data: string | Buffer,
  options: WriteOptions = {},
): void {
  let draft: string | undefined;
  try {
    const before = statSync(path, { throwIfNoEntry: false });
    const target = before ? realpathSync(path) : path;
    // Check for write permission first, because a rename would replace even a read-only file.
    if (before) accessSync(target, constants.W_OK);
    mkdirSync(dirname(target), { recursive: true });
    const unique = `${process.pid}-${Math.random().toString(36).slice(2)}`;
    const name = join(dirname(target), `.${basename(target).slice(0, 100)}.${unique}.tmp`);
    const mode = options.mode ?? before?.mode;
    const fd = openSync(name, 'wx', mode);
    draft = name;
    try {
      writeFileSync(fd, data);
      if (mode !== undefined) fchmodSync(fd, mode);
      if (before && process.getuid?.() === 0) fchownSync(fd, before.uid, before.gid);
      if (options.durable ?? true) fsyncSync(fd);
    } finally {
      closeSync(fd);
    }
    renameSync(draft, target);
  } catch (error) {
    if (draft) rmSync(draft, { force: true });
    throw fileError('write', path, error);
  }
}
