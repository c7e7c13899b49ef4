import { availableParallelism } from 'node:os';
import { SuperRepoError } from '@super-repo/core/errors';
import { Linker } from '../links/linker';
import { isInsideInstall, quietRunner, type RunProgram } from '../links/managers/program';
import { refuseOtherCheckout } from '../stack/elsewhere';
import { readGraph, warningsOf } from '../stack/graph';
import { selectRepos } from '../stack/select';
import type { Stack } from '../stack/stack';
import { failure, type Outcome, Work, type WorkOptions } from '../stack/work';
import { applyPlan, finishLinks } from './apply';
import { describeDone, describePlanned, type InstallResult, isEmpty } from './describe';
import { linksOf, type Planning, type Purpose, planInstalls, type RepoPlan } from './plan';

export interface InstallOptions extends WorkOptions {
  dryRun?: boolean | undefined;
}

/** Does the work of `super install`, `link` or `unlink`, in dependency order. */
export async function installStack(
  stack: Stack,
  purpose: Purpose,
  options: InstallOptions,
): Promise<InstallResult[]> {
  const chosen = selectRepos(stack, options, true);
  if (isInsideInstall(stack.root))
    return chosen.map(({ name }) => ({
      name,
      status: 'skipped',
      detail: 'super is installing this stack already',
    }));
  await refuseOtherCheckout(stack);
  const work = new Work({ ...options, jobs: options.jobs ?? Math.max(4, availableParallelism()) });
  const graph = await readGraph(stack);
  for (const text of warningsOf(graph)) work.note(`warning: ${text}`);
  const linker = new Linker(stack, graph.siblings, {
    run: runnerOf(stack, work),
    signal: options.signal,
    onNote: (text) => work.note(text),
  });
  const planning = { stack, graph, linker, purpose };
  const plans = await planInstalls(planning, chosen);
  const broken = new Set<string>();
  const warnings = new Map<string, string[]>();
  const results: InstallResult[] = await work.inOrder(
    plans,
    graph.waitsFor,
    async (plan): Promise<Outcome<InstallResult>> => {
      const blocker = linksOf(plan).find(({ project }) => broken.has(project.repo.name));
      try {
        if (plan.fault) throw plan.fault;
        if (!blocker && !isEmpty(plan) && !options.dryRun)
          warnings.set(plan.name, await applyPlan(planning, plan, work.git(plan.repo)));
      } catch (error) {
        broken.add(plan.name);
        throw error;
      }
      if (blocker) return { status: 'skipped', detail: `${blocker.project.repo.name} failed` };
      if (plan.refusal) throw plan.refusal;
      return isEmpty(plan)
        ? { status: 'skipped', detail: plan.idle }
        : describePlanned(planning, plan);
    },
  );
  if (options.dryRun) return results;
  for (const [index, plan] of plans.entries())
    if (results[index]?.status === 'planned')
      results[index] = await finish(planning, plan, warnings.get(plan.name) ?? [], broken);
  return results;
}

async function finish(
  planning: Planning,
  plan: RepoPlan,
  warnings: readonly string[],
  broken: ReadonlySet<string>,
): Promise<InstallResult> {
  try {
    const lacking = linksOf(plan).find(({ project }) => broken.has(project.repo.name));
    if (lacking)
      throw new SuperRepoError(`it needs ${lacking.project.repo.name}, which failed`, {
        code: 'DEPENDENCY_FAILED',
      });
    const sources = await finishLinks(planning.linker, plan);
    return { name: plan.name, ...describeDone(planning, plan, sources, warnings) };
  } catch (error) {
    return failure(plan.name, error);
  }
}

function runnerOf(stack: Stack, work: Work): RunProgram {
  const run = quietRunner(stack.root, work.options.signal);
  return (call) => {
    work.step(call.repo, call.text);
    // Two installs of Yarn 1 at once corrupt its cache.
    return call.argv[0] === 'yarn' ? work.inTurn('yarn', () => run(call)) : run(call);
  };
}
