import { basename } from 'node:path';
import { findLinkedTarballs } from '@super-repo/core/packages';
import { findSecrets, secretFileKind } from '@super-repo/core/secrets';
import type { Git } from '../git';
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

/**
 * Keeps what none of the commits in `before` had. `deleted` lists the files that the same change
 * removes, since what looks new may have moved from there.
 */
export async function keepAdded(
  git: Git,
  suspects: readonly Suspect[],
  { before, deleted }: { before: readonly string[]; deleted: readonly string[] },
): Promise<Finding[]> {
  if (suspects.length === 0) return [];
  const wanted = new Set(suspects.flatMap(({ lines = [] }) => lines.map((line) => line.trim())));
  const moved = await readEarlier(git, before, deleted, wanted);
  const earlier = new Map<string, Earlier>();
  const findings: Finding[] = [];
  const newFiles = new Set<string>();
  for (const { lines, ...finding } of suspects) {
    const { path, about } = finding;
    const own = earlier.get(path) ?? (await readEarlier(git, before, [path], wanted));
    earlier.set(path, own);
    const isKnown = lines
      ? lines.every((line) => own.lines.has(line.trim()) || moved.lines.has(line.trim()))
      : about === 'secret' && (own.names.size > 0 || moved.names.has(basename(path)));
    if (isKnown || newFiles.has(path)) continue;
    if (!lines) newFiles.add(path);
    findings.push(finding);
  }
  return findings;
}

interface Earlier {
  /** The names of the files that were there, without their folders. */
  names: Set<string>;
  lines: Set<string>;
}

/** Finds which of the `wanted` lines these files had in any of these commits. */
async function readEarlier(
  git: Git,
  commits: readonly string[],
  paths: readonly string[],
  wanted: ReadonlySet<string>,
): Promise<Earlier> {
  const earlier: Earlier = { names: new Set(), lines: new Set() };
  for (const commit of commits)
    for (const path of paths) {
      const bytes = await git.readBlob(`${commit}:${path}`).catch(() => undefined);
      if (!bytes) continue;
      earlier.names.add(basename(path));
      for (const line of textOf(bytes).split('\n'))
        if (wanted.has(line.trim())) earlier.lines.add(line.trim());
    }
  return earlier;
}

/** Without its NULs, a secret that was saved as UTF-16 looks like any other. */
function textOf(bytes: Buffer): string {
  return bytes.toString().replaceAll('\0', '');
}
