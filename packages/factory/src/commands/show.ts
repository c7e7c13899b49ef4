import { describeUsage } from '@super-repo/core/claude';
import { displayPath } from '@super-repo/core/files';
import {
  count,
  formatDuration,
  outStyle,
  plainText,
  print,
  printJson,
  printNote,
} from '@super-repo/core/terminal';
import type { Item } from '../backlog/item';
import { findItem, readBacklog } from '../backlog/read';
import { branchOf, type Factory, statePath, withReposInOrder } from '../factory';
import { readChange } from '../git/change';
import { type ItemState, readItemState } from '../state/item-state';
import { Transcript } from '../state/transcript';
import { describeResults } from '../work/checks';
import { shorten, shortenOutput } from './shorten';
import { describeTranscript } from './transcript';

type Change = { repo: string } & Awaited<ReturnType<typeof readChange>>;

const MOST_LINES = 48;
const SHOWN_ATTEMPTS = 3;

export async function showCommand(
  factory: Factory,
  slug: string,
  flags: { diff?: boolean; json?: boolean; full?: boolean; transcript?: boolean },
): Promise<number> {
  const item = findItem(readBacklog(factory), slug);
  if (flags.transcript) return showTranscript(factory, slug, flags.json);
  const state = await readItemState(factory, slug);
  const changes: Change[] = [];
  for (const repo of (await withReposInOrder(factory)).repos) {
    const own = state?.repos[repo.name];
    const path = statePath(factory, 'work', slug, repo.name);
    if (own) changes.push({ repo: repo.name, ...(await readChange(repo, own, path, flags.diff)) });
  }
  if (flags.json) printJson({ item, state: state ?? null, branch: branchOf(slug), changes });
  else {
    const whole = describeItem(item, state, changes, true);
    // Shorten only what would not fit anyway.
    const fits = whole.split('\n').length <= MOST_LINES && whole.length <= MOST_LINES * 80;
    print(flags.full || fits ? whole : describeItem(item, state, changes, false));
    if (!flags.full && !fits) printNote('--full shows what is left out here.');
  }
  return 0;
}

function showTranscript(factory: Factory, slug: string, json: boolean | undefined): number {
  const entries = new Transcript(factory, slug).read();
  if (json) printJson(entries);
  else if (entries.length > 0) print(describeTranscript(entries));
  else printNote(`${slug} has no transcript here.`);
  return 0;
}

function describeItem(
  item: Item,
  state: ItemState | undefined,
  changes: readonly Change[],
  isFull: boolean,
): string {
  const cut = (text: string | undefined, head: number, tail = 0): string =>
    isFull ? (text ?? '') : shorten(text ?? '', head, tail);
  const all = state?.attempts ?? [];
  const attempts = all.map(({ problem, turns, said, commands }, index) => {
    const isLast = index === all.length - 1;
    const failed = commands.filter(({ exitCode }) => exitCode !== 0);
    const results = describeResults(isFull || failed.length === 0 ? commands : failed);
    return section(
      `Attempt ${index + 1}${turns > 0 ? `, ${count(turns, 'turn')}` : ''}: ${cut(problem ?? 'shipped', 1)}`,
      said && cut(`The agent: ${said}`, isLast ? 4 : 1),
      isFull ? results : shortenOutput(results, isLast ? 10 : 2),
    );
  });
  const changed = changes.filter(({ stat, worktree }) => isFull || stat || worktree);
  const repos = changed.map(({ repo, stat, patch, worktree }) => {
    const { commit, pushed, pr } = state?.repos[repo] ?? {};
    const onBranch = commit
      ? `${branchOf(item.slug)} at ${commit.slice(0, 7)}${pushed ? ', pushed' : ''}`
      : 'not changed';
    const where = worktree ? `work in ${displayPath(worktree)}` : onBranch;
    const files = cut(stat, changes.length > 2 ? 1 : 4, 1);
    return section(`${repo}: ${where}`, pr, files) + (patch ? `\n\n${plainText(patch)}` : '');
  });
  return [
    section(`${item.title} (${item.status})`, cut(state?.failure, 6, 4), cut(item.body, 4)),
    ...(isFull ? attempts : attempts.slice(-SHOWN_ATTEMPTS)),
    ...repos,
    state
      ? `Used ${describeUsage(state.usage)} and ${formatDuration(state.spent.ms)}.`
      : 'It has not been started here.',
  ].join('\n\n');
}

function section(title: string, ...parts: (string | undefined)[]): string {
  const indented = parts.flatMap((text) => (text ? plainText(text).replace(/^/gm, '  ') : []));
  return [outStyle.bold(plainText(title)), ...indented].join('\n');
}
