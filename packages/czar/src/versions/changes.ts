import { type ReadCommit, readEntry } from './entry';
import { findCancelled } from './reverts';
import { type Meaning, meaningsOf } from './settings';
import type { Commit, HistoryOptions } from './types';

export interface Change extends ReadCommit {
  type: string;
}

/** Some commits, sorted by what they mean for a release. Each list is newest first. */
export interface Changes {
  /** Every commit that has not been reverted. */
  kept: ReadCommit[];
  /** Those of `kept` that are conventional. */
  changes: Change[];
  unconventional: ReadCommit[];
  reverted: ReadCommit[];
  meanings: Map<string, Meaning>;
}

/** Reads commits, which must be newest first. No message is an error. */
export function readChanges(
  commits: readonly (Commit | string)[],
  { types, released }: HistoryOptions,
): Changes {
  const entries = commits.map((each) =>
    readEntry(typeof each === 'string' ? { message: each } : each),
  );
  const cancelled = findCancelled(entries, released);
  const kept = entries.filter((entry) => !cancelled.has(entry));
  const written = kept.filter(({ isGenerated, isBreaking }) => !isGenerated || isBreaking);
  return {
    kept,
    changes: written.filter((entry): entry is Change => entry.type !== undefined),
    unconventional: written.filter(({ type }) => type === undefined),
    reverted: entries.filter((entry) => cancelled.has(entry)),
    meanings: meaningsOf(types),
  };
}
