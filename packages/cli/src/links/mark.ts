// A linked copy describes itself, in two files inside it. So whatever a package manager does to the
// copy, what we know of it is true: if the manager replaces the copy, these files go with it.

import { readFileSync } from 'node:fs';
import { isRecord } from '@super-repo/core/files';
import type { Listing } from './listing';

export const MARK_FILE = '.super-link/mark.json';
export const LISTING_FILE = '.super-link/files.json';

const VERSION = 1;

export interface Mark {
  /** A digest of the repo's name and of the manifest's parts that the package manager acted on. */
  installed: string;
  /** The files of commands that were missing then, so that the manager could not link them. */
  lackedBins: string[];
  /** A digest of the whole manifest, and the id of the listing, that the copy has now. */
  manifest: string;
  listing: string;
}

export function toStored(data: Mark | Listing): Buffer {
  return Buffer.from(`${JSON.stringify({ version: VERSION, ...data })}\n`);
}

/** Undefined unless the folder is a linked copy. */
export function readMark(copy: string): Mark | undefined {
  const { installed, lackedBins, manifest, listing } = readStored(`${copy}/${MARK_FILE}`);
  return typeof installed === 'string' && Array.isArray(lackedBins)
    ? {
        installed,
        lackedBins: lackedBins.map(String),
        manifest: String(manifest),
        listing: String(listing),
      }
    : undefined;
}

export function readListing(copy: string): Listing | undefined {
  const { id, files, rules } = readStored(`${copy}/${LISTING_FILE}`);
  return typeof id === 'string' && Array.isArray(files) && Array.isArray(rules)
    ? { id, files, rules }
    : undefined;
}

/** A file that is damaged, or has another version, only costs a new install. */
function readStored(path: string): Record<string, unknown> {
  try {
    const data: unknown = JSON.parse(readFileSync(path, 'utf8'));
    return isRecord(data) && data.version === VERSION ? data : {};
  } catch {
    return {};
  }
}
