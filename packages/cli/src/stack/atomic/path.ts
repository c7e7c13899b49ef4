import { join } from 'node:path';
import type { Stack } from '../stack';

/** Apart from the journal's code, so that a command can look for the file without loading that. */
export function journalPath({ stateDir }: Stack): string {
  return join(stateDir, 'commit.json');
}
