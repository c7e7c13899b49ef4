import { join } from 'node:path';
import type { Stack } from '../stack';

/** This is not in journal.ts, so that a command can look for the file without loading that code. */
export function journalPath({ stateDir }: Stack): string {
  return join(stateDir, 'commit.json');
}
