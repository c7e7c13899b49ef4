import { realpathSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { isRecord, readJson } from '@super-repo/core/files';
import type { Project } from '../project/project';

// nx.json or project.json can replace the `dependsOn` that the plugin gave a target. So a target
// asks Nx's own project graph which of its dependencies Nx has run, and runs the others itself.

/** The key in a target's `metadata` that says that the plugin made it. */
export const MARK = 'rune';

interface NxTarget {
  dependsOn?: unknown[];
  metadata?: Record<string, unknown>;
}

interface NxProject {
  root: string;
  targets?: Record<string, NxTarget>;
}

/**
 * If Nx has started this rune for the plugin's target `name`, returns the project's targets that Nx
 * has run first. If the graph cannot be read, rune runs every dependency, which is only slower.
 */
export async function targetsRunByNx(
  project: Project,
  name: string,
): Promise<Set<string> | undefined> {
  const { NX_WORKSPACE_ROOT: root = '', NX_TASK_TARGET_PROJECT: own = '' } = process.env;
  const folder =
    process.env.NX_WORKSPACE_DATA_DIRECTORY ??
    process.env.NX_PROJECT_GRAPH_CACHE_DIRECTORY ??
    join('.nx', 'workspace-data');
  const graph = await readJson(resolve(root, folder, 'project-graph.json'), {
    unlimited: true,
  }).catch(() => undefined);
  const node = isRecord(graph) && isRecord(graph.nodes) ? graph.nodes[own] : undefined;
  if (!isRecord(node) || !isRecord(node.data)) return undefined;
  const { root: place, targets = {} } = node.data as unknown as NxProject;
  if (!targets[name]?.metadata?.[MARK] || join(realpathSync(root), place, '.') !== project.root)
    return undefined;
  const reached = new Set([name]);
  for (const each of reached) {
    for (const entry of targets[each]?.dependsOn ?? []) {
      const target = ownTargetOf(entry, own);
      if (target !== undefined && Object.hasOwn(targets, target)) reached.add(target);
    }
  }
  reached.delete(name);
  return reached;
}

/** The target of the same project that an entry of `dependsOn` names, if it names one. */
function ownTargetOf(entry: unknown, project: string): string | undefined {
  if (typeof entry === 'string')
    return entry.startsWith(`${project}:`) ? entry.slice(project.length + 1) : entry;
  if (!isRecord(entry) || entry.dependencies) return undefined;
  const isOwn = [entry.projects ?? 'self']
    .flat()
    .some((each) => each === 'self' || each === project);
  return isOwn ? String(entry.target) : undefined;
}
