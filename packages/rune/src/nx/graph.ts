import { join, resolve } from 'node:path';
import { isRecord, readJson } from '@super-repo/core/files';

interface NxTarget {
  dependsOn?: unknown[];
  metadata?: Record<string, unknown>;
}

export interface NxGraph {
  nodes: Record<string, { data: { root: string; targets?: Record<string, NxTarget> } }>;
  dependencies?: Record<string, { target: string }[]>;
}

/** The project graph that Nx has saved for the running command, if it can be read. */
export async function readNxGraph(root: string): Promise<NxGraph | undefined> {
  const folder =
    process.env.NX_WORKSPACE_DATA_DIRECTORY ??
    process.env.NX_PROJECT_GRAPH_CACHE_DIRECTORY ??
    join('.nx', 'workspace-data');
  const graph = await readJson(resolve(root, folder, 'project-graph.json'), {
    unlimited: true,
  }).catch(() => undefined);
  return isRecord(graph) && isRecord(graph.nodes) ? (graph as unknown as NxGraph) : undefined;
}

/**
 * The targets that Nx runs before the given one. Entries with a pattern or a tag are not followed,
 * so some may be missing.
 */
export function targetsBefore(
  graph: NxGraph,
  project: string,
  target: string,
): [project: string, target: string][] {
  const targetOf = (name: string, key: string): NxTarget | undefined => {
    const { targets = {} } = graph.nodes[name]?.data ?? {};
    return Object.hasOwn(targets, key) ? targets[key] : undefined;
  };
  // As `^` does, this passes through the projects that lack the target.
  const upstreamOf = (name: string, key: string): string[] => {
    const next = (from: string): string[] =>
      (graph.dependencies?.[from] ?? []).map((edge) => edge.target);
    const reached = new Set(next(name));
    for (const each of reached)
      if (!targetOf(each, key)) for (const other of next(each)) reached.add(other);
    return [...reached];
  };
  const reached = new Map([[`${project}\0${target}`, [project, target] as [string, string]]]);
  for (const [name, key] of reached.values())
    for (const entry of targetOf(name, key)?.dependsOn ?? []) {
      const { projects, target: wanted } = readEntry(
        entry,
        name,
        graph,
        targetOf(name, String(entry)) !== undefined,
      );
      for (const other of projects ?? upstreamOf(name, wanted))
        if (targetOf(other, wanted)) reached.set(`${other}\0${wanted}`, [other, wanted]);
    }
  return [...reached.values()].slice(1);
}

/** Reads an entry of `dependsOn`. `projects` is undefined for the project's dependencies. */
function readEntry(
  entry: unknown,
  own: string,
  { nodes }: NxGraph,
  isOwnTarget: boolean,
): { projects?: string[]; target: string } {
  if (isRecord(entry)) {
    const target = String(entry.target);
    if (entry.projects === undefined ? entry.dependencies : entry.projects === 'dependencies')
      return { target };
    const projects = [entry.projects ?? own]
      .flat()
      .map((each) => (each === 'self' ? own : String(each)));
    return { projects: projects.some((each) => each.startsWith('!')) ? [] : projects, target };
  }
  const text = String(entry);
  if (text.startsWith('^')) return { target: text.slice(1) };
  const [, first = '', rest = ''] = /^([^:]*):(.*)/s.exec(text) ?? [];
  if (!Object.hasOwn(nodes, first)) return { projects: [own], target: text };
  // Releases of Nx disagree on what `db:migrate` means if there is both such a project and target.
  return { projects: isOwnTarget ? [] : [first], target: rest };
}
