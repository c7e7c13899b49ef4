import { statSync } from 'node:fs';
import { dirname } from 'node:path';
import { ancestors, isDirectory } from '@super-repo/core/files';
import { FolderEvents } from '@super-repo/core/watch';
import { stampFrom } from '../run/up-to-date/scan';
import { type FileSet, walk } from '../run/up-to-date/walk';

const QUIET_MS = 100;
const LONGEST_MS = 1000;
/** With no event, we look again after a second, or after 50 times as long as a look takes. */
const POLL_MS = 1000;
const POLL_FACTOR = 50;

interface Client {
  watched(): readonly FileSet[];
  /** Whether an event for this path is no reason to look. */
  isMuted(path: string): boolean;
  /** Called after every look but the first, with each changed path and its time. */
  onLook(changes: Map<string, number>): void;
}

/**
 * Finds changes by walking the files as the up-to-date check does, and comparing with the last
 * walk. The system's events only say when to look, so one that is lost or never sent, as on a
 * network disk, delays a change but cannot hide it.
 */
export class ChangeFinder {
  private stamps = new Map<string, string>();
  private readonly events = new FolderEvents((path) => this.onEvent(path));
  /** The paths that events have named since the last look. */
  private readonly named = new Set<string>();
  private sets: readonly FileSet[] = [];
  private firstEventAt: number | undefined;
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly client: Client) {
    this.compare();
  }

  look(): void {
    this.client.onLook(this.compare());
  }

  stop(): void {
    clearTimeout(this.timer);
    this.events.keepOnly(new Set());
  }

  private onEvent(path: string): void {
    const mayMatter = (set: FileSet): boolean => set.matches(path) || set.mayContain(path);
    if (this.client.isMuted(path) || !this.sets.some(mayMatter)) return;
    this.named.add(path);
    this.firstEventAt ??= Date.now();
    this.lookIn(Math.min(QUIET_MS, this.firstEventAt + LONGEST_MS - Date.now()));
  }

  private lookIn(milliseconds: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.look(), Math.max(0, milliseconds));
  }

  private compare(): Map<string, number> {
    const startedAt = Date.now();
    const before = this.stamps;
    const after = new Map<string, string>();
    const changes = new Map<string, number>();
    const folders = new Set<string>();
    const folder = (path: string): void => {
      if (!folders.has(path)) this.events.watch(path);
      folders.add(path);
    };
    this.sets = this.client.watched();
    for (const set of this.sets) {
      // A base may be a file, or may not exist yet.
      for (const base of set.bases) folder(folderAbove(base));
      walk(set, {
        isTolerant: true,
        folder,
        file: (path, stats) => {
          const stamp = stampFrom(stats);
          after.set(path, stamp);
          // A disk that counts in whole seconds can give two versions of a file the same stamp.
          const mayHide = stats && stats.ctimeMs % 1000 === 0 && this.named.has(path);
          if (before.get(path) !== stamp || mayHide) changes.set(path, stats?.ctimeMs ?? startedAt);
        },
      });
    }
    for (const path of before.keys())
      if (!after.has(path)) changes.set(path, changeTimeOf(folderAbove(path)) ?? startedAt);
    this.events.keepOnly(folders);
    this.named.clear();
    this.stamps = after;
    this.firstEventAt = undefined;
    this.lookIn(Math.max(POLL_MS, POLL_FACTOR * (Date.now() - startedAt)));
    return changes;
  }
}

function folderAbove(path: string): string {
  return [...ancestors(dirname(path))].find(isDirectory) ?? path;
}

export function changeTimeOf(path: string): number | undefined {
  try {
    return statSync(path).ctimeMs;
  } catch {
    return undefined;
  }
}
