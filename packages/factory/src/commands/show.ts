import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { describeUsage } from '@super-repo/core/claude';
import { displayPath } from '@super-repo/core/files';
import { Git, gitDirOf } from '@super-repo/core/git';
import {
  count,
  formatDuration,
  outStyle,
  plainText,
  print,
  printJson,
} from '@super-repo/core/terminal';
import { findItem, readBacklog } from '../backlog/read';
import { branchOf, type Factory, type FactoryRepo, statePath } from '../factory';
import { type RepoState, readItemState } from '../state/item-state';
import { describeResults } from '../work/checks';

export async function showCommand(
  factory: Factory,
  slug: string,
  { diff, json }: { diff?: boolean; json?: boolean },
): Promise<number> {
  const item = findItem(readBacklog(factory), slug);
  const state = await readItemState(factory, slug);
  const changes = [];
  for (const repo of factory.repos) {
    const own = state?.repos[repo.name];
    if (own)
      changes.push({
        repo: repo.name,
        ...(await readChange(repo, own, statePath(factory, 'work', slug, repo.name), diff)),
      });
  }
  if (json) {
    printJson({ item, state: state ?? null, branch: branchOf(slug), changes });
    return 0;
  }
  const indent = (text: string | undefined): string =>
    text ? plainText(text).replace(/^/gm, '  ') : '';
  const section = (title: string, ...parts: (string | undefined)[]): string =>
    [outStyle.bold(plainText(title)), ...parts.map(indent).filter(Boolean)].join('\n');
  const attempts = (state?.attempts ?? []).map(({ problem, turns, said, commands }, index) =>
    section(
      `Attempt ${index + 1}${turns > 0 ? `, ${count(turns, 'turn')}` : ''}: ${problem ?? 'shipped'}`,
      said && `The agent: ${said}`,
      describeResults(commands),
    ),
  );
  const repos = changes.map(({ repo, stat, patch, worktree }) => {
    const { commit, pushed, pr } = state?.repos[repo] ?? {};
    const onBranch = commit
      ? `${branchOf(slug)} at ${commit.slice(0, 7)}${pushed ? ', pushed' : ''}`
      : 'not changed';
    const where = worktree ? `work in ${displayPath(worktree)}` : onBranch;
    return section(`${repo}: ${where}`, pr, stat) + (patch ? `\n\n${plainText(patch)}` : '');
  });
  const totals = state
    ? `Used ${describeUsage(state.usage)} and ${formatDuration(state.spent.ms)}.`
    : 'It has not been started here.';
  print(
    [
      section(`${item.title} (${item.status})`, state?.failure, item.body),
      ...attempts,
      ...repos,
      totals,
    ].join('\n\n'),
  );
  return 0;
}

/**
 * Reads the change from the item's commit, or from the worktree if there is no commit yet. It uses
 * a temporary index, because a running loop may be using the real one.
 */
async function readChange(
  repo: FactoryRepo,
  { start, baseline = start, commit }: RepoState,
  path: string,
  withPatch = false,
): Promise<{ stat: string; patch: string | undefined; worktree: string | null }> {
  const gitDir = gitDirOf(path);
  let [from, to] = [start, commit ?? start];
  if (gitDir && !commit) {
    const env = { GIT_INDEX_FILE: join(gitDir, `show-${process.pid}`) };
    for (const args of [
      ['read-tree', baseline],
      ['add', '--all'],
    ])
      await Git.at(path).run(args, { env });
    [from, to] = [baseline, await Git.at(path).run(['write-tree'], { env })];
    rmSync(env.GIT_INDEX_FILE);
  }
  const compare = async (format: string): Promise<string> =>
    from === to
      ? ''
      : (await Git.at(repo.path).query(['diff-tree', '-r', format, from, to])).trimEnd();
  return {
    stat: await compare('--stat=76'),
    patch: withPatch ? await compare('--patch') : undefined,
    worktree: gitDir ? path : null,
  };
}
