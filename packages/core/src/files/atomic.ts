import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileError } from './text';

interface WriteOptions {
  /** The mode to give the file. Without it, a file that exists keeps its own. */
  mode?: number;
  /** Wait for the disk. A cache has no need to. */
  durable?: boolean;
}

/** Replaces a file whole or not at all, through a link if it is one. Creates missing folders. */
export function writeFileAtomic(
  path: string,
  data: string | Buffer,
  options: WriteOptions = {},
): void {
  let draft: string | undefined;
  try {
    const before = fs.statSync(path, { throwIfNoEntry: false });
    const target = before ? fs.realpathSync(path) : path;
    // A rename would get past a file's own write protection.
    if (before) fs.accessSync(target, fs.constants.W_OK);
    fs.mkdirSync(dirname(target), { recursive: true });
    const unique = `${process.pid}-${Math.random().toString(36).slice(2)}`;
    const name = join(dirname(target), `.${basename(target).slice(0, 100)}.${unique}.tmp`);
    const mode = options.mode ?? before?.mode;
    const fd = fs.openSync(name, 'wx', mode);
    draft = name;
    try {
      fs.writeFileSync(fd, data);
      if (mode !== undefined) fs.fchmodSync(fd, mode);
      if (before && process.getuid?.() === 0) fs.fchownSync(fd, before.uid, before.gid);
      if (options.durable ?? true) fs.fsyncSync(fd);
    } finally {
      fs.closeSync(fd);
    }
    fs.renameSync(draft, target);
  } catch (error) {
    if (draft) fs.rmSync(draft, { force: true });
    throw fileError('write', path, error);
  }
}
