import { createHash } from 'node:crypto';
import { isRecord } from '@super-repo/core/files';

/** A short hash of bytes, or of a value as JSON. */
export function digest(value: unknown): string {
  const data = Buffer.isBuffer(value) ? value : JSON.stringify(value);
  return createHash('sha1').update(data).digest('hex').slice(0, 16);
}

/** Like `digest`, but the order of an object's keys does not count. */
export function digestUnordered(value: unknown): string {
  const sorted = (_: string, each: unknown): unknown =>
    isRecord(each)
      ? Object.fromEntries(Object.entries(each).sort(([a], [b]) => (a < b ? -1 : 1)))
      : each;
  return digest(JSON.stringify(value, sorted));
}
