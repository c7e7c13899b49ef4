import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { ownName, type Task } from '@super-repo/core/scheduler';
import type { Prepared } from '../run/execute';
import { readNxGraph, targetsBefore } from './graph';
import { onceInRun } from './once';
import { withoutDependencies } from './outside-deps';

// nx.json or project.json can replace the `dependsOn` that the plugin gave a target. So a target
// asks Nx's own project graph which of its dependencies Nx has run, and runs the others itself.

/** The key in a target's `metadata` that says that the plugin made it. */
export const MARK = 'rune';

/** The variable in which the plugin gives each Nx command an id. */
export const RUN_ID = 'RUNE_NX_RUN';

/**
 * If Nx has started this rune for the target `name`, leaves out what Nx has run first. If the graph
 * cannot be read, rune runs every dependency, which is only slower.
 */
export async function prepareTarget(
  prepared: Prepared,
  name: string,
): Promise<Prepared | undefined> {
  const {
    NX_WORKSPACE_ROOT: root = '',
    NX_TASK_TARGET_PROJECT: own = '',
    [RUN_ID]: runId,
  } = process.env;
  const graph = await readNxGraph(root);
  const node = graph?.nodes[own]?.data;
  if (!graph || !node) return undefined;
  const top = realpathSync(root);
  const isOurs = node.targets?.[name]?.metadata?.[MARK] || (runId && prepared.viaProxy);
  if (!isOurs || resolve(top, node.root) !== prepared.project.root) return undefined;
  const started = new Set(
    targetsBefore(graph, own, name).map(
      ([project, target]) => `${resolve(top, graph.nodes[project]?.data.root ?? '')}\0${target}`,
    ),
  );
  const isStarted = (task: Task): boolean =>
    started.has(`${(task.owner ?? prepared.project).root}\0${ownName(task)}`);
  // A rune that the script starts would otherwise wait for this one.
  delete process.env[RUN_ID];
  const claim = runId ? onceInRun(prepared, runId) : undefined;
  return { ...prepared, plan: withoutDependencies(prepared, isStarted), claim };
}
