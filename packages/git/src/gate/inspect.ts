import { findLinkedTarballs } from '@super-repo/core/packages';
import { findSecrets, secretFileKind } from '@super-repo/core/secrets';
import type { Finding } from './rules';

// Files are judged in two steps. `inspect` looks at a whole file. Only if that finds something does
// `keepAdded` read the earlier versions, to tell what is new.

export const LARGEST_BYTES = 50 * 1024 * 1024;

/** A finding that stands unless the repo had it before. */
export interface Suspect extends Finding {
  path: string;
  /** The lines that hold it. Without them, the file is suspect by its name. */
  lines?: string[];
}

/** `bytes` is undefined for a file that is too large to read. */
export function inspect(path: string, bytes: Buffer | undefined): Suspect[] {
  const kind = secretFileKind(path);
  const found: Suspect[] = kind ? [{ path, reason: kind, about: 'secret' }] : [];
  if (!bytes) return [...found, { path, reason: 'over 50 MB', about: 'bulk' }];
  const text = textOf(bytes);
  const spots = [
    ...findSecrets(text, path).map((secret) => ({ ...secret, about: 'secret' as const })),
    ...findLinkedTarballs(text, path).map((start) => ({
      kind: "a link's tarball, which no other machine has",
      start,
      end: start,
      about: 'link' as const,
    })),
  ];
  const lines = spots.length > 0 ? text.split('\n') : [];
  let index = 0;
  let offset = 0;
  for (const { kind: reason, start, end, about } of spots.sort((a, b) => a.start - b.start)) {
    for (; offset + (lines[index]?.length ?? Infinity) < start; index++)
      offset += (lines[index]?.length ?? 0) + 1;
    const height = text.slice(start, end).trimEnd().split('\n').length;
    const last = found.at(-1);
    if (last?.line !== index + 1 || last.reason !== reason)
      found.push({
        path,
        line: index + 1,
        reason,
        about,
        lines: lines.slice(index, index + height),
      });
  }
  return found;
}

/** Without its NULs, a secret that was saved as UTF-16 looks like any other. */
export function textOf(bytes: Buffer): string {
  return bytes.toString().replaceAll('\0', '');
}
