import { sortByEdges } from '@super-repo/core/order';
import { plainText } from '@super-repo/core/terminal';
import { type Declarations, readOtherManifests } from './manifests/others';
import { Siblings } from './manifests/siblings';
import type { Repo, Stack } from './stack';

/** One repo's dependency on another. */
export interface Edge {
  from: string;
  to: string;
  /** It is in the config's `dependsOn`. */
  declared: boolean;
  /** The packages of `to` that the manifests of `from` name. */
  packages: string[];
  /** Only development needs it. */
  dev: boolean;
  /** It closes a circle, so the order leaves it out. */
  ignored: boolean;
}

export interface Graph {
  /** Every repo, each after those that it waits for. */
  order: Repo[];
  /** Maps a repo's name to the names of the repos that it waits for. */
  waitsFor: ReadonlyMap<string, readonly string[]>;
  edges: Edge[];
  /** Each starts with the ignored edge, and ends where it started. */
  circles: string[][];
  /** A warning for each repo with a manifest that cannot be read. */
  unread: string[];
  siblings: Siblings;
}

/** Works out the order of the repos, from `dependsOn` and the manifests in the working copies. */
export async function readGraph({ repos }: Pick<Stack, 'repos'>): Promise<Graph> {
  const siblings = await Siblings.read(repos);
  const found = new Map<string, Edge>();
  const add = (from: string, to: string, dev: boolean, name?: string): void => {
    if (from === to) return;
    const key = `${from}\0${to}`;
    const edge = found.get(key) ?? { from, to, declared: false, packages: [], dev, ignored: false };
    found.set(key, edge);
    edge.dev &&= dev;
    if (name === undefined) edge.declared = true;
    else if (!edge.packages.includes(name)) edge.packages.push(name);
  };
  for (const repo of repos) {
    for (const other of repo.dependsOn) add(repo.name, other, false);
    for (const project of siblings.projectsOf(repo))
      for (const { to, list, rivals } of siblings.needsOfProject(project))
        if (rivals.length === 0)
          add(repo.name, to.project.repo.name, list === 'devDependencies', to.name);
  }
  const declarations = [...(await readOtherManifests(siblings))];
  for (const each of otherDependencies(siblings, declarations)) add(...each);
  const unread: string[] = [];
  for (const [repo, own] of repos.length > 1 ? declarations : []) {
    const fault = siblings.faultOf(repo)?.message ?? own.fault;
    if (fault) unread.push(plainText(`${repo.name} may be out of order: ${fault}`));
  }

  const edges = [...found.values()];
  // In a circle, what the config says counts most, and a development dependency least.
  const rank = ({ declared, dev }: Edge): number => (declared ? 0 : 1 + Number(dev));
  const { order, waitsFor, dropped } = sortByEdges(
    repos,
    ({ name }) => name,
    edges.toSorted((a, b) => rank(a) - rank(b)),
  );
  for (const edge of dropped.keys()) edge.ignored = true;
  return { order, waitsFor, edges, circles: [...dropped.values()], unread, siblings };
}

/** All that makes the order less than sure. */
export function warningsOf({ circles, unread }: Pick<Graph, 'circles' | 'unread'>): string[] {
  return [...circles.map(describeCircle), ...unread];
}

function describeCircle(circle: readonly string[]): string {
  return `the repos depend on each other in a circle: ${circle.join(' -> ')}. ${circle[0]} does not wait for ${circle[1]}.`;
}

/** The names, and those of all repos that depend on one of them, directly or not. */
export function withDependents({ edges }: Graph, names: Iterable<string>): Set<string> {
  const dependents = new Map<string, string[]>();
  for (const { from, to } of edges) dependents.get(to)?.push(from) ?? dependents.set(to, [from]);
  const all = new Set(names);
  for (const name of all) for (const other of dependents.get(name) ?? []) all.add(other);
  return all;
}

type Dependency = [from: string, to: string, dev: boolean, name: string];

function otherDependencies(siblings: Siblings, declarations: [Repo, Declarations][]): Dependency[] {
  const owners = new Map<string, Set<string>>();
  for (const [repo, { has }] of declarations) {
    const packages = siblings.projectsOf(repo).flatMap((project) => project.packages);
    for (const name of [...has, ...packages.map((each) => `npm:${each.name}`)])
      owners.set(name, (owners.get(name) ?? new Set<string>()).add(repo.name));
  }
  return declarations.flatMap(([repo, { requires }]) =>
    requires.flatMap(({ name, isDev }): Dependency[] => {
      const [owner, another] = owners.get(name) ?? [];
      return owner && !another ? [[repo.name, owner, isDev, name.replace(/^\w+:/, '')]] : [];
    }),
  );
}
