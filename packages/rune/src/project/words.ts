/**
 * Stands where the command line had `--`. A script's declared arguments end there, and no command
 * ever gets it.
 */
export const DASHES = Symbol('--');

export type Word = string | typeof DASHES;

export function withoutDashes(words: readonly Word[]): string[] {
  return words.filter((word) => word !== DASHES);
}

/** Where a script's own arguments end. */
export function indexOfDashes(words: readonly Word[]): number {
  const index = words.findIndex((word) => word === DASHES || word === '--');
  return index < 0 ? words.length : index;
}
