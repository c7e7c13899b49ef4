interface Linked {
  name: string;
  dependsOn: readonly string[];
}

/**
 * Sorts repos so that each comes after its dependencies. Leaves out the repos that are in a cycle
 * or depend on one.
 */
export function inDependencyOrder<Item extends Linked>(repos: readonly Item[]): Item[] {
  const dependents = new Map(repos.map(({ name }): [string, Item[]] => [name, []]));
  const waits = new Map<Item, number>();
  for (const repo of repos) {
    const known = repo.dependsOn.filter((name) => dependents.has(name));
    for (const name of known) dependents.get(name)?.push(repo);
    waits.set(repo, known.length);
  }
  const ordered = repos.filter((repo) => waits.get(repo) === 0);
  for (const { name } of ordered) {
    for (const dependent of dependents.get(name) ?? []) {
      waits.set(dependent, (waits.get(dependent) ?? 0) - 1);
      if (waits.get(dependent) === 0) ordered.push(dependent);
    }
  }
  return ordered;
}

export function findCycle(repos: readonly Linked[]): string[] | undefined {
  const ordered = new Set(inDependencyOrder(repos));
  const stuck = new Map(
    repos.filter((repo) => !ordered.has(repo)).map((repo) => [repo.name, repo]),
  );
  const route = new Set<string>();
  let [name] = stuck.keys();
  while (name !== undefined && !route.has(name)) {
    route.add(name);
    name = stuck.get(name)?.dependsOn.find((other) => stuck.has(other));
  }
  return name === undefined ? undefined : [...[...route].slice([...route].indexOf(name)), name];
}
