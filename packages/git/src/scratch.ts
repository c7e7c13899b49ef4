import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { resolve } from 'node:path';

/** The place for a temporary file. Closing it deletes the file. */
export interface ScratchFile {
  path: string;
  close(): void;
}

// The files that are open at the same time share one private folder, since making and removing a
// folder can take as long as a git command.
let shared: { folder: string; named: number; open: number } | undefined;

export function openScratchFile(): ScratchFile {
  shared ??= { folder: mkdtempSync(resolve(tmpdir(), 'super-git-')), named: 0, open: 0 };
  const own = shared;
  const path = resolve(own.folder, String(own.named++));
  own.open++;
  return {
    path,
    close() {
      rmSync(path, { force: true });
      if (--own.open > 0) return;
      shared = undefined;
      rmSync(own.folder, { recursive: true, force: true });
    },
  };
}
