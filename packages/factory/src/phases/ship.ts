import { clip } from '@super-repo/core/claude';
import { SuperRepoError } from '@super-repo/core/errors';
import { Git, gitDirOf, gitEnvironment, lastWords } from '@super-repo/core/git';
import { runTool } from '@super-repo/core/tools';
import { type FactoryRepo, shipsToRemote } from '../factory';
import type { ActiveItem } from '../work/active-item';
import { RunFault } from '../work/faults';
import { headOf, pushItem } from './push';

const GH_NEEDS_LOGIN = 4;

/**
 * Pushes branches and opens pull requests, in dependency order. Each step is recorded, so that a
 * resumed run does not repeat it.
 */
export async function ship(active: ActiveItem): Promise<void> {
  const { settings, beforePush } = active.run.factory;
  const repos = active.plan.repos.filter((repo) => active.state.repos[repo.name]?.commit);
  if (!shipsToRemote(active.run.factory)) return;
  for (const repo of repos.filter((each) => !active.repoState(each).pushed)) {
    await beforePush?.(repo);
    await pushItem(active, repo, placeOf(active, repo));
    active.repoState(repo).pushed = true;
    active.save();
  }
  if (settings.ship !== 'pr') return;
  for (const repo of repos) await openPullRequest(active, repo);
  for (const repo of repos.filter((each) => repos.length > 1 && !active.repoState(each).linked)) {
    const links = repos
      .map((each, index) => `${index + 1}. ${each.name}: ${active.repoState(each).pr}`)
      .join('\n');
    await gh(active, repo, [
      'edit',
      active.repoState(repo).pr ?? '',
      '--body',
      `${describe(active)}\n\nOne change across repos. Merge in this order:\n\n${links}`,
    ]);
    active.repoState(repo).linked = true;
    active.save();
  }
}

async function openPullRequest(active: ActiveItem, repo: FactoryRepo): Promise<void> {
  const state = active.repoState(repo);
  active.say(`opening a pull request for ${repo.name}`);
  const { name, owner } = await headOf(placeOf(active, repo), active.branch);
  // An earlier run may have opened the pull request and been killed before it saved the URL.
  if (state.pr === '') state.pr = await gh(active, repo, ['list', '--head', name, '--json', 'url']);
  if (!state.pr) {
    state.pr = '';
    active.save();
    const [title = ''] = active.plan.message.split('\n');
    state.pr = await gh(active, repo, [
      'create',
      '--base',
      state.base,
      '--head',
      owner ? `${owner}:${name}` : name,
      '--title',
      title,
      '--body',
      describe(active),
    ]);
    if (!state.pr)
      throw new SuperRepoError(`gh printed no URL for the pull request of ${repo.name}.`);
  }
  active.save();
}

function describe({ plan }: ActiveItem): string {
  const checks = plan.repos.flatMap(({ name, commands }) =>
    (commands.checks ?? []).map((command) => `- ${name}: \`${command}\``),
  );
  return [
    clip(plan.item.body, 30_000),
    `Made by super factory from \`tasks/${plan.item.slug}.md\`. ${checks.length > 0 ? 'These checks passed:' : 'No checks are set.'}`,
    checks.join('\n'),
  ]
    .filter(Boolean)
    .join('\n\n');
}

/**
 * Uses the worktree, so that a pre-push hook sees the work. If the user has deleted the worktree,
 * uses their checkout.
 */
function placeOf(active: ActiveItem, repo: FactoryRepo): Git {
  return gitDirOf(active.worktree(repo).cwd) ? active.worktree(repo) : Git.at(repo.path);
}

/** Runs `gh pr ...`, and gives the URL that it prints, if any. */
async function gh(active: ActiveItem, repo: FactoryRepo, args: readonly string[]): Promise<string> {
  const result = await runTool(['gh', 'pr', ...args], {
    ...active.gitOptions,
    cwd: placeOf(active, repo).cwd,
    env: { ...gitEnvironment(), GH_PROMPT_DISABLED: '1' },
  });
  if (result.code === GH_NEEDS_LOGIN)
    throw new RunFault('gh is not logged in.', { hint: 'Run "gh auth login".' });
  if (result.code !== 0)
    throw new SuperRepoError(
      `gh pr ${args[0]} failed in ${repo.name}: ${result.error?.message ?? lastWords(result)}`,
    );
  return /https?:\/\/[^\s"]+/.exec(result.stdout)?.[0] ?? '';
}

export async function hasGh(): Promise<boolean> {
  return (await runTool(['gh', '--version'], { cwd: '.' })).code === 0;
}
