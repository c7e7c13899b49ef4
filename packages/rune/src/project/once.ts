/**
 * Gives `read()`, or what it gave earlier for the same key. A key must always have the same type.
 */
export type Once = <Value>(key: string, read: () => Value) => Value;

/** Remembers nothing. */
export const always: Once = (_, read) => read();

/** For the packages of a workspace, which would each read the files that they share. */
export function createOnce(): Once {
  const known = new Map<string, unknown>();
  return <Value>(key: string, read: () => Value): Value => {
    if (!known.has(key)) known.set(key, read());
    return known.get(key) as Value;
  };
}
