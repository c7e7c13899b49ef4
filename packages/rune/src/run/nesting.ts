import { SuperRepoError } from '@super-repo/core/errors';
import { checksum } from '@super-repo/core/files';

/**
 * Catches a script that starts itself through the shell, as `build: 'npm run build'` does once
 * synced. A script may do so once on purpose, behind a condition, so the third entry is refused.
 */
export function refuseEndlessNesting(place: string, words: readonly string[]): void {
  const call = checksum(JSON.stringify([place, words]));
  const stack = process.env.RUNE_STACK?.split(' ') ?? [];
  if (stack.filter((entry) => entry === call).length >= 2 || stack.length >= 64) {
    throw new SuperRepoError(`"rune ${words.join(' ')}" keeps starting itself.`, {
      hint: 'Its command, or one that it calls, runs the same script again. Put the real command there.',
    });
  }
  process.env.RUNE_STACK = [...stack, call].join(' ');
}
