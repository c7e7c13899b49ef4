export interface Refspec {
  source: string;
  /** Undefined if the refspec has no colon. */
  destination: string | undefined;
  /** It starts with `^`, and takes refs out of what the other refspecs select. */
  excludes: boolean;
}

/** Splits a refspec. A leading `+` is dropped, because we never force. */
export function parseRefspec(text: string): Refspec {
  const [source = '', destination] = text.replace(/^[+^]/, '').split(':');
  return { source, destination, excludes: text.startsWith('^') };
}

/** If `ref` matches the source, gives the destination, with any `*` filled in. */
export function applyRefspec(
  { source, destination = source }: Refspec,
  ref: string,
): string | undefined {
  const [start = '', end] = source.split('*');
  if (end === undefined)
    return [source, `refs/${source}`, `refs/heads/${source}`].includes(ref)
      ? destination
      : undefined;
  if (ref.length < start.length + end.length || !ref.startsWith(start) || !ref.endsWith(end))
    return undefined;
  return destination.replace('*', () => ref.slice(start.length, ref.length - end.length));
}

/** Gives every destination that a list of refspecs has for `ref`. */
export function mapRef(refspecs: readonly Refspec[], ref: string): string[] {
  if (refspecs.some((each) => each.excludes && applyRefspec(each, ref) !== undefined)) return [];
  return refspecs.flatMap((each) => applyRefspec(each, ref) ?? []);
}

/** The name of a branch or tag, without `refs/heads/` and the like. */
export function shortName(ref: string): string {
  return ref.replace(/^refs\/(heads|tags|remotes)\//, '');
}
