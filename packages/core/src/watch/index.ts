import { type FSWatcher, statSync, watch } from 'node:fs';
import { posix } from 'node:path';
import { systemCodeOf } from '../errors';
import { warn } from '../terminal';

/** Passes on the system's events for a set of folders. Paths have forward slashes. */
export class FolderEvents {
  private readonly watchers = new Map<string, { identity: string; watcher: FSWatcher }>();
  private hasWarned = false;

  constructor(private readonly onEvent: (path: string) => void) {}

  /** Starts to watch a folder. If another folder has taken its place, starts again. */
  watch(folder: string): void {
    try {
      const { ino, birthtimeMs } = statSync(folder);
      const identity = `${ino} ${birthtimeMs}`;
      if (this.watchers.get(folder)?.identity === identity) return;
      this.close(folder);
      const watcher = watch(folder, (_, name) => this.onEvent(posix.join(folder, name ?? '')));
      watcher.on('error', () => this.close(folder));
      this.watchers.set(folder, { identity, watcher });
    } catch (error) {
      // Any other error means that the folder has just gone, or may not be read.
      if (this.hasWarned || !/^(ENOSPC|EMFILE)$/.test(systemCodeOf(error) ?? '')) return;
      this.hasWarned = true;
      warn(
        'The system will not watch more folders, so some changes are seen late. On Linux, raise the limits in /proc/sys/fs/inotify.',
      );
    }
  }

  keepOnly(folders: ReadonlySet<string>): void {
    for (const folder of this.watchers.keys()) if (!folders.has(folder)) this.close(folder);
  }

  private close(folder: string): void {
    this.watchers.get(folder)?.watcher.close();
    this.watchers.delete(folder);
  }
}
