/** "Did you mean ...?" when a candidate is near enough to be a typing slip. */
export function didYouMean(word: string, candidates: Iterable<string>): string | undefined {
  const match = closest(word, candidates);
  return match === undefined ? undefined : `Did you mean "${match}"?`;
}

export function closest(word: string, candidates: Iterable<string>): string | undefined {
  if (word.length > 100) return undefined;
  const typed = word.toLowerCase();
  const allowed = Math.min(3, Math.max(1, Math.round(typed.length / 3)));
  let best: string | undefined;
  let bestCost = allowed + 1;
  for (const candidate of candidates) {
    const known = candidate.toLowerCase();
    let cost = Math.abs(known.length - typed.length) > allowed ? Infinity : distance(typed, known);
    if (typed.length >= 3 && known.startsWith(typed)) cost = Math.min(cost, allowed + 0.5);
    if (cost < bestCost && cost < typed.length) {
      best = candidate;
      bestCost = cost;
    }
  }
  return best;
}

/** Edit distance in which swapping two neighbours is one edit. */
function distance(a: string, b: string): number {
  let older: number[] = [];
  let above = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const replace = (above[j - 1] ?? 0) + (a[i - 1] === b[j - 1] ? 0 : 1);
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const swap = swapped ? (older[j - 2] ?? 0) + 1 : Infinity;
      row.push(Math.min((above[j] ?? 0) + 1, (row[j - 1] ?? 0) + 1, replace, swap));
    }
    older = above;
    above = row;
  }
  return above[b.length] ?? 0;
}
