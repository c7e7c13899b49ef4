import { clip, scrub } from '@super-repo/core/claude';
import { blockText } from '@super-repo/czar/cli';
import { Git, gitDirOf, readSettings } from '@super-repo/git';
import {
  crossLink,
  isOpen,
  type Linked,
  listPulls,
  openPull,
  pullFor,
  type Route,
  routeOf,
} from '@super-repo/git/github';
import { branchOf, type FactoryRepo, shipsToRemote } from '../factory';
import { baseBranchOf } from '../git/base';
import { Remote } from '../git/remote';
import type { ActiveItem } from '../work/active-item';
import { refuseLostWork } from './after';
import { pushItem } from './push';

/**
 * Pushes branches and opens pull requests, in dependency order. A resumed run repeats no push, and
 * finds the pull requests that are open already.
 */
export async function ship(active: ActiveItem): Promise<void> {
  const { settings, beforePush } = active.run.factory;
  const repos = active.plan.repos.filter((repo) => active.state.repos[repo.name]?.commit);
  if (!shipsToRemote(active.run.factory)) return;
  const unpushed = repos.filter((each) => !active.repoState(each).pushed);
  // The earlier items' commits go along, and may have been rejected since this one started.
  if (unpushed.length > 0) await refuseLostWork(active, active.run.factory.repos);
  for (const repo of unpushed) {
    await beforePush?.(repo);
    await pushItem(active, repo, placeOf(active, repo));
    active.repoState(repo).pushed = true;
    active.save();
  }
  if (settings.ship !== 'pr') return;
  const all: Linked[] = [];
  for (const repo of repos) all.push(await openPullRequest(active, repo));
  const order = repos.map(({ name }) => name);
  for (const own of repos.length > 1 ? all : []) {
    await crossLink(own, all, order, active.gitOptions);
    active.repoState(own).linked = true;
  }
}

async function openPullRequest(active: ActiveItem, repo: FactoryRepo): Promise<Linked> {
  const { gitOptions } = active;
  const state = active.repoState(repo);
  const { commit = '' } = state;
  active.say(`opening a pull request for ${repo.name}`);
  const route = await routeOf(await readSettings(placeOf(active, repo)), active.branch, gitOptions);
  let pull = pullFor(await listPulls(route, gitOptions), commit);
  if (!pull) {
    const [title = ''] = active.plan.message.split('\n');
    const base = await baseOf(active, repo, route);
    const text = { title, body: describe(active) };
    pull = await openPull(route, { ...text, base, commit, draft: false }, gitOptions);
  }
  state.pr = pull.url;
  active.save();
  return { name: repo.name, route, pull };
}

/**
 * Work that builds on an earlier item goes to that item's branch, but only while that has an open
 * pull request. It may have been merged since this item started, or live only in a fork.
 */
async function baseOf(active: ActiveItem, repo: FactoryRepo, route: Route): Promise<string> {
  const { gitOptions, state } = active;
  let { base } = active.repoState(repo);
  if (state.earlier?.map(branchOf).includes(base)) {
    const pulls = route.forkOwner ? [] : await listPulls({ ...route, head: base }, gitOptions);
    if (pulls.some(isOpen)) return base;
    base = await baseBranchOf(repo, true);
  }
  const git = Git.at(repo.path, active.signal);
  const { mainRemote } = await readSettings(git);
  const remote = mainRemote && new Remote(git, mainRemote, gitOptions);
  if (!remote || (await remote.hasBranch(base))) return base;
  // The branch has been renamed or deleted since the item started.
  return repo.branch ?? (await remote.defaultBranch()) ?? base;
}

function describe({ plan, state }: ActiveItem): string {
  const checks = plan.repos.flatMap(({ name, commands }) =>
    (commands.checks ?? []).map((command) => `- ${name}: \`${command}\``),
  );
  const parts = [
    state.summary && blockText(state.summary),
    state.summary && plan.item.body && '## The task',
    clip(plan.item.body, 30_000),
    `Made by super factory from \`tasks/${plan.item.slug}.md\`. ${checks.length > 0 ? 'These checks passed:' : 'No checks are set.'}`,
    checks.join('\n'),
  ];
  // A config may build a check's command from the environment.
  return scrub(parts.filter(Boolean).join('\n\n'));
}

/**
 * Uses the worktree, so that a pre-push hook sees the work. If the user has deleted the worktree,
 * uses their checkout.
 */
function placeOf(active: ActiveItem, repo: FactoryRepo): Git {
  return gitDirOf(active.worktree(repo).cwd) ? active.worktree(repo) : Git.at(repo.path);
}
