import { join } from 'node:path';
import type { Stack } from './stack';

/** The file that is there while `super release` is unfinished. */
export function releasePathOf({ stateDir }: Stack): string {
  return join(stateDir, 'release.json');
}
