/** `*` stays within one part of a name like `lint:css:fix`, and `**` crosses parts. */
export function matchesPattern(pattern: string, name: string): boolean {
  // Track every position in `name` that the pattern can have reached. A regular expression would
  // have to backtrack over them.
  let places = [0];
  for (const token of pattern.match(/\*+|[^*]+/g) ?? []) {
    if (!token.startsWith('*')) {
      places = places
        .filter((place) => name.startsWith(token, place))
        .map((place) => place + token.length);
      continue;
    }
    const reached = new Set(places);
    for (const place of reached)
      if (place < name.length && (token !== '*' || name[place] !== ':')) reached.add(place + 1);
    places = [...reached];
  }
  return places.includes(name.length);
}
