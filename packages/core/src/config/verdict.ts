import { checksum, readCacheEntry, writeCacheEntry } from '../files/cache';

/**
 * Runs `check` and returns its problems, unless the same value passed last time. Skipping it
 * matters because building a schema is slower than all the rest of loading a config. Only a digest
 * of the value is stored, because a config can hold secrets from the environment.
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

/**
 * Serialises a value as JSON, with markers for values that JSON would drop or confuse, such as
 * functions and NaN. Returns undefined if that fails, as it does for a circular value.
 */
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
