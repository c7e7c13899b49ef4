import { clip } from '@super-repo/core/claude';
import { SuperRepoError } from '@super-repo/core/errors';
import {
  explainRemoteFault,
  Git,
  gitDirOf,
  gitEnvironment,
  lastWords,
  pushBranch,
} from '@super-repo/core/git';
import { runTool } from '@super-repo/core/tools';
import { type FactoryRepo, shipsToRemote } from '../factory';
import type { Job } from '../loop/job';
import { RunFault } from '../loop/limits';

const GH_NEEDS_LOGIN = 4;

/** Pushes, and opens pull requests, in dependency order. Each step is recorded, so that none is repeated. */
export async function ship(job: Job): Promise<void> {
  const { settings, beforePush } = job.run.factory;
  const repos = job.order.repos.filter((repo) => job.state.repos[repo.name]?.commit);
  if (!shipsToRemote(job.run.factory)) return;
  for (const repo of repos.filter((each) => !job.repoState(each).pushed)) {
    job.say(`pushing ${repo.name}`);
    await beforePush?.(repo);
    const result = await pushBranch(
      placeOf(job, repo),
      { remote: 'origin', branch: job.branch, mayTrack: false },
      job.gitOptions,
    );
    if (result.code !== 0)
      throw new SuperRepoError(`The push of ${repo.name} failed: ${explainRemoteFault(result)}`);
    job.repoState(repo).pushed = true;
    job.save();
  }
  if (settings.ship !== 'pr') return;
  for (const repo of repos) await openPullRequest(job, repo);
  for (const repo of repos.filter((each) => repos.length > 1 && !job.repoState(each).linked)) {
    const links = repos
      .map((each, index) => `${index + 1}. ${each.name}: ${job.repoState(each).pr}`)
      .join('\n');
    await gh(job, repo, [
      'edit',
      job.repoState(repo).pr ?? '',
      '--body',
      `${describe(job)}\n\nOne change across repos. Merge in this order:\n\n${links}`,
    ]);
    job.repoState(repo).linked = true;
    job.save();
  }
}

async function openPullRequest(job: Job, repo: FactoryRepo): Promise<void> {
  const state = job.repoState(repo);
  job.say(`opening a pull request for ${repo.name}`);
  // An earlier run may have opened it, and been killed before it could note that.
  if (state.pr === '')
    state.pr = await gh(job, repo, ['list', '--head', job.branch, '--json', 'url']);
  if (!state.pr) {
    state.pr = '';
    job.save();
    const [title = ''] = job.order.message.split('\n');
    state.pr = await gh(job, repo, [
      'create',
      '--base',
      state.base,
      '--head',
      job.branch,
      '--title',
      title,
      '--body',
      describe(job),
    ]);
    if (!state.pr)
      throw new SuperRepoError(`gh printed no URL for the pull request of ${repo.name}.`);
  }
  job.save();
}

function describe({ order }: Job): string {
  const checks = order.repos.flatMap(({ name, commands }) =>
    (commands.checks ?? []).map((command) => `- ${name}: \`${command}\``),
  );
  return [
    clip(order.item.body, 30_000),
    `Made by super factory from \`tasks/${order.item.slug}.md\`. ${checks.length > 0 ? 'These checks passed:' : 'No checks are set.'}`,
    checks.join('\n'),
  ]
    .filter(Boolean)
    .join('\n\n');
}

/** A pre-push hook should see the work, which is in the worktree, unless the user has deleted that. */
function placeOf(job: Job, repo: FactoryRepo): Git {
  return gitDirOf(job.worktree(repo).cwd) ? job.worktree(repo) : Git.at(repo.path);
}

/** Runs `gh pr ...`, and gives the URL that it prints, if any. */
async function gh(job: Job, repo: FactoryRepo, args: readonly string[]): Promise<string> {
  const result = await runTool(['gh', 'pr', ...args], {
    ...job.gitOptions,
    cwd: placeOf(job, repo).cwd,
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
