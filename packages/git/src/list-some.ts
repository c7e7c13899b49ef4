import { asText } from '@super-repo/core/files';

/** Joins the first few names, and says how many more there are. */
export function listSome(names: readonly string[]): string {
  return (
    names.slice(0, 5).map(asText).join(', ') +
    (names.length > 5 ? ` and ${names.length - 5} more` : '')
  );
}
