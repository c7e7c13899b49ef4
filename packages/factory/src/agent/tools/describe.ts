import { scrub } from '@super-repo/core/claude';
import { isRecord } from '@super-repo/core/files';
import { truncate } from '@super-repo/core/terminal';

/** The keys of an input that hold whole texts, which would drown the rest. */
const BULKY = ['content', 'old', 'new', 'summary', 'reason'];

/** A call in one short line for the user, such as "read api/index.js from 20". */
export function describeCall({ name, input }: { name: string; input: unknown }): string {
  const words = Object.entries(isRecord(input) ? input : {})
    .filter(([key]) => !BULKY.includes(key))
    .map(([key, value]) => {
      if (Array.isArray(value)) return value.join(' ');
      if (typeof value === 'boolean') return value ? `(${key})` : '';
      return typeof value === 'string' ? value : `${key} ${JSON.stringify(value)}`;
    });
  return truncate(
    scrub([name, ...words].join(' '))
      .replace(/\s+/g, ' ')
      .trim(),
    160,
  );
}
