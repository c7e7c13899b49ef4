import { join } from 'node:path';
import { StoredFile } from '@super-repo/core/stored';
import * as z from 'zod/mini';
import { placeSchema } from '../stack/detached';
import type { Stack } from '../stack/stack';

/** A repo's commit, and the branch that it was on. */
export type Place = z.infer<typeof placeSchema>;

export function lockFileOf({ root }: Stack): StoredFile<{ repos: Record<string, Place> }> {
  const schema = z.object({ repos: z.record(z.string(), placeSchema, 'an object of repos') });
  return new StoredFile(join(root, 'super.lock.json'), {
    version: 1,
    schema,
    advice: 'Restore it from git, or delete it and run "super lock".',
  });
}

/** Why the repo that holds the lock file is neither locked nor moved by `--locked`. */
export const HOLDS_LOCK = 'it holds super.lock.json';
