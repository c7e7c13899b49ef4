import { StoredFile } from '@super-repo/core/stored';
import * as z from 'zod/mini';

/** The paths are relative to the project root. */
export function clonesFile(path: string): StoredFile<{ clones: string[] }> {
  return new StoredFile(path, {
    version: 1,
    schema: z.object({ clones: z.array(z.string('a path'), 'an array') }),
    advice: 'Delete it; "super pull" writes it again.',
  });
}
