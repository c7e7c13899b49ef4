import { lstatSync, readdirSync, rmSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { SuperRepoError } from '@super-repo/core/errors';
import { ensureStateFolder, isDirectory } from '@super-repo/core/files';
import { findWorkspaceRoot } from '../../project/workspace/root';
import { stateFolder } from '../up-to-date/record';

const DEFAULT_LIMIT = '2GB';
const UNITS = ['B', 'KB', 'MB', 'GB', 'TB'];
/** An entry that was never finished is deleted once it is this old. */
const DRAFT_MS = 3_600_000;
const OWN_NAME = /^[\da-f]{40}(\.[\w-]+\.tmp)?$/;

interface Stored {
  path: string;
  size: number;
  usedAt: number;
  isDraft: boolean;
}

/** The folder of cache entries. One workspace has one. */
export class Store {
  readonly folder: string;
  readonly limit = readLimit();
  /** The size of the entries, as far as this process knows. */
  private total: number | undefined;

  /** Paths in the keys and entries are relative to `base`. */
  constructor(readonly base: string) {
    this.folder = join(stateFolder(base), 'cache');
  }

  /** The folder whose cache serves the project at `root`. */
  static async baseFor(root: string): Promise<string> {
    return (await findWorkspaceRoot(root))?.root ?? root;
  }

  /** A key is written in hex, since a disk may ignore case. */
  pathOf(key: string): string {
    return join(this.folder, Buffer.from(key, 'base64url').toString('hex'));
  }

  list(): Stored[] {
    return (isDirectory(this.folder) ? readdirSync(this.folder) : []).flatMap((name) => {
      const path = join(this.folder, name);
      // The folder may be a link to one that holds other things too.
      const stats = OWN_NAME.test(name) ? lstatSync(path, { throwIfNoEntry: false }) : undefined;
      if (!stats?.isFile()) return [];
      return { path, size: stats.size, usedAt: stats.mtimeMs, isDraft: name.endsWith('.tmp') };
    });
  }

  /** CI may have restored the folder without the .gitignore above it. */
  hideFromGit(): void {
    ensureStateFolder(stateFolder(this.base));
  }

  markUsed(key: string): void {
    const now = Date.now() / 1000;
    try {
      this.hideFromGit();
      utimesSync(this.pathOf(key), now, now);
    } catch {
      // A read-only cache still serves.
    }
  }

  /** Call after adding an entry. Drops those that were used longest ago, until the rest fit. */
  makeRoom(added: number): void {
    if (this.total !== undefined) this.total += added;
    if (this.total !== undefined && this.total <= this.limit) return;
    let total = 0;
    this.total = 0;
    for (const { path, size, usedAt, isDraft } of this.list().sort((a, b) => b.usedAt - a.usedAt)) {
      if (!isDraft) total += size;
      if (isDraft ? usedAt < Date.now() - DRAFT_MS : total > this.limit)
        rmSync(path, { force: true });
      else this.total = total;
    }
  }

  clear(): void {
    for (const { path } of this.list()) rmSync(path, { force: true });
  }
}

export function formatSize(bytes: number): string {
  const power = Math.min(UNITS.length - 1, Math.floor(Math.log10(Math.max(1, bytes)) / 3));
  return `${Number((bytes / 1000 ** power).toFixed(1))} ${UNITS[power]}`;
}

function readLimit(): number {
  const text = process.env.RUNE_CACHE_SIZE || DEFAULT_LIMIT;
  const [, amount, unit = ''] =
    /^(\d+(?:\.\d+)?) ?([KMGT]?)B?$/.exec(text.trim().toUpperCase()) ?? [];
  if (amount === undefined)
    throw new SuperRepoError(`RUNE_CACHE_SIZE: expected a size, found "${text}".`, {
      code: 'INVALID_CONFIG',
      hint: 'Write it like 500MB or 5GB.',
    });
  return Number(amount) * 1000 ** UNITS.indexOf(`${unit}B`);
}
