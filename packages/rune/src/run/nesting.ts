import { SuperRepoError } from '@super-repo/core/errors';
import { checksum } from '@super-repo/core/files';

/**
 * Stops a script that keeps starting itself through the shell, as `build: 'npm run build'` does
 * after `rune sync`. A script may call itself once on purpose, behind a condition, so only the
 * third identical call is refused.
 */
export function refuseEndlessNesting(place: string, words: readonly string[]): void {
  const call = checksum(JSON.stringify([place, words]));
  const stack = process.env.RUNE_STACK?.split(' ') ?? [];
  if (stack.filter((entry) => entry === call).length >= 2 || stack.length >= 64) {
    throw new SuperRepoError(`"rune ${words.join(' ')}" keeps starting itself.`, {
      code: 'CIRCULAR',
      hint: 'Its command, or one that it calls, runs the same script again. Put the real command there.',
    });
  }
  process.env.RUNE_STACK = [...stack, call].join(' ');
}
