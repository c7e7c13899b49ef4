import { createHash } from 'node:crypto';

/** A short hash of bytes, or of a value as JSON. */
export function digest(value: unknown): string {
  const data = Buffer.isBuffer(value) ? value : JSON.stringify(value);
  return createHash('sha1').update(data).digest('hex').slice(0, 16);
}
