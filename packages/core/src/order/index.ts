interface Linked {
  name: string;
  dependsOn: readonly string[];
}

/**
 * Sorts items so that each comes after its dependencies. Leaves out the items that are in a cycle
 * or depend on one.
 */
export function inDependencyOrder<Item extends Linked>(items: readonly Item[]): Item[] {
  const dependents = new Map(items.map(({ name }): [string, Item[]] => [name, []]));
  const waits = new Map<Item, number>();
  for (const item of items) {
    const known = item.dependsOn.filter((name) => dependents.has(name));
    for (const name of known) dependents.get(name)?.push(item);
    waits.set(item, known.length);
  }
  const ordered = items.filter((item) => waits.get(item) === 0);
  for (const { name } of ordered) {
    for (const dependent of dependents.get(name) ?? []) {
      waits.set(dependent, (waits.get(dependent) ?? 0) - 1);
      if (waits.get(dependent) === 0) ordered.push(dependent);
    }
  }
  return ordered;
}

export function findCycle(items: readonly Linked[]): string[] | undefined {
  const ordered = new Set(inDependencyOrder(items));
  const stuck = new Map(
    items.filter((item) => !ordered.has(item)).map((item) => [item.name, item]),
  );
  const route = new Set<string>();
  let [name] = stuck.keys();
  while (name !== undefined && !route.has(name)) {
    route.add(name);
    name = stuck.get(name)?.dependsOn.find((other) => stuck.has(other));
  }
  return name === undefined ? undefined : [...[...route].slice([...route].indexOf(name)), name];
}

/** Like `breakCircles`, and also sorts the items so that each comes after those it waits for. */
export function sortByEdges<Item, Edge extends { from: string; to: string }>(
  items: readonly Item[],
  nameOf: (item: Item) => string,
  edges: readonly Edge[],
): ReturnType<typeof breakCircles<Edge>> & { order: Item[] } {
  const { waitsFor, dropped } = breakCircles(items.map(nameOf), edges);
  const linked = items.map((item) => {
    const name = nameOf(item);
    return { item, name, dependsOn: waitsFor.get(name) ?? [] };
  });
  return { order: inDependencyOrder(linked).map(({ item }) => item), waitsFor, dropped };
}

/**
 * Keeps each edge unless it would close a circle with the earlier ones. Gives what each name waits
 * for, and the circle of each edge that was dropped.
 */
export function breakCircles<Edge extends { from: string; to: string }>(
  names: readonly string[],
  edges: readonly Edge[],
): { waitsFor: Map<string, string[]>; dropped: Map<Edge, string[]> } {
  const empty = (): Map<string, string[]> => new Map(names.map((name) => [name, []]));
  const all = empty();
  const waitsFor = empty();
  for (const { from, to } of edges) all.get(from)?.push(to);
  // Whatever can be sorted as it is lies on no circle, and needs no search.
  const sortable = new Set(
    inDependencyOrder([...all].map(([name, dependsOn]) => ({ name, dependsOn }))).map(
      ({ name }) => name,
    ),
  );
  const dropped = new Map<Edge, string[]>();
  for (const edge of edges) {
    const route = sortable.has(edge.to) ? undefined : findRoute(waitsFor, edge.to, edge.from);
    if (route) dropped.set(edge, [edge.from, ...route]);
    else waitsFor.get(edge.from)?.push(edge.to);
  }
  return { waitsFor, dropped };
}

/** The shortest way from `start` to `end`, with both. */
function findRoute(
  next: ReadonlyMap<string, readonly string[]>,
  start: string,
  end: string,
): string[] | undefined {
  const cameFrom = new Map<string, string | undefined>([[start, undefined]]);
  for (const name of cameFrom.keys())
    for (const other of next.get(name) ?? []) if (!cameFrom.has(other)) cameFrom.set(other, name);
  if (!cameFrom.has(end)) return undefined;
  const route: string[] = [];
  for (let name: string | undefined = end; name !== undefined; name = cameFrom.get(name))
    route.push(name);
  return route.reverse();
}
