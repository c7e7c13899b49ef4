import type { LinkRequest, Links } from '@super-repo/factory';
import { Git } from '@super-repo/git';
import { applyPlan, finishLinks } from '../install/apply';
import { linksOf, type Planning, planInstalls } from '../install/plan';
import { Linker } from '../links/linker';
import { readGraph } from '../stack/graph';
import type { Stack } from '../stack/stack';

/**
 * Does for an item's worktrees what `super link` does for the checkouts. The other repos stay the
 * registry's.
 */
export async function linkWorktrees(
  whole: Stack,
  { worktrees, run, say }: LinkRequest,
): Promise<Links> {
  const paths = new Map(worktrees.map(({ name, path }) => [name, path]));
  const repos = whole.repos.map((repo) => ({ ...repo, path: paths.get(repo.name) ?? repo.path }));
  const own = repos.filter(({ name }) => paths.has(name));
  const stack = { ...whole, repos };
  const graph = await readGraph(stack);
  const linker = new Linker(stack, graph.siblings, {
    run: ({ repo, ...call }) => run({ ...call, repo: repo.name }),
    canLink: ({ project }) => paths.has(project.repo.name),
  });
  const planning: Planning = { stack, graph, linker, purpose: 'link' };
  const plans = await planInstalls(planning, own);
  for (const plan of plans) {
    const problem = plan.fault ?? plan.refusal;
    if (problem) say(`${plan.name} is not linked: ${problem.message}`);
    // The item's own set-up has installed each worktree.
    const projects = plan.projects.filter(({ install }) => !install);
    await applyPlan(planning, { ...plan, projects }, Git.at(plan.repo.path));
  }
  const linked = new Map(
    plans.filter((plan) => linksOf(plan).length > 0).map((plan) => [plan.name, plan]),
  );
  return {
    has: (name) => linked.has(name),
    async refresh(name) {
      const plan = linked.get(name);
      if (!plan) return;
      for (const repo of own) await graph.siblings.readAgain(repo);
      await finishLinks(linker, plan);
    },
    async replacedIn(name) {
      const plan = linked.get(name);
      return plan ? (await linker.replacedIn(plan.repo)).map((each) => each.name) : [];
    },
  };
}
