import { checksum, readCacheEntry, writeCacheEntry } from '../files/cache';

/**
 * Gives the problems that `check` finds in `value`, unless this very value passed it last time.
 * Building a schema takes longer than all else that loading a config does. Only a digest is
 * stored, because a config can hold secrets that it read from the environment.
 */
export async function checkUnlessKnown(
  slot: string,
  value: unknown,
  check: () => Promise<string[]>,
): Promise<string[]> {
  const text = spell(value);
  const digest = text && `verdict 1 ${BUILD_ID} ${text.length} ${checksum(text)}`;
  if (digest && readCacheEntry(slot)?.toString() === digest) return [];
  const problems = await check();
  if (digest && problems.length === 0) writeCacheEntry(slot, digest);
  return problems;
}

/** JSON that also tells apart what JSON drops or confuses. Undefined for a value that has none. */
function spell(value: unknown): string | undefined {
  try {
    return JSON.stringify(value, function (this: Record<string, unknown>, key) {
      const item = this[key];
      if (typeof item === 'string' || typeof item === 'boolean' || item === null) return item;
      if (typeof item !== 'object') return `\0${typeof item === 'number' ? item : typeof item}`;
      const kind = Object.prototype.toString.call(item);
      return Array.isArray(item) || kind === '[object Object]' ? item : `\0${kind}`;
    });
  } catch {
    return undefined;
  }
}
