import { join } from 'node:path';
import { SuperRepoError } from '@super-repo/core/errors';
import { exists } from '@super-repo/core/files';
import { ownerOf } from '@super-repo/core/lock';
import { mapLimited } from '@super-repo/core/scheduler';
import {
  allHiddenEdits,
  attemptInEach,
  findMarkedRepos,
  Git,
  gitDirOf,
  hasSubmodules,
  isPinned,
  lastWords,
  operationIn,
  readSettingsOfEach,
  refOfPin,
  STATUS_ARGS,
  unfinishedCheckout,
} from '@super-repo/git';
import { unfinishedRepos } from '../atomic/unfinished';
import { isPresent, refuseMovedOrigin } from '../checkout';
import { selectRepos } from '../select';
import type { Repo, Stack } from '../stack';
import { submoduleNoteOf } from '../submodules/path';
import { READS_AT_ONCE, repoFault, type WorkOptions } from '../work';
import { hasUserPushSettings, isPlainClone, pushOf, readOwnConfig } from './push';
import { blankRow, type RepoStatus, summarize } from './row';

interface RepoAndRow {
  repo: Repo;
  row: RepoStatus;
}

/** Returns git's state of each repo. It uses the network only if `fetch` is set. */
export async function gitStatusOf(
  stack: Stack,
  options: WorkOptions & { fetch?: boolean | undefined } = {},
): Promise<RepoStatus[]> {
  const unfinished = await unfinishedRepos(stack);
  const entries = selectRepos(stack, options).map((repo) => ({
    repo,
    row: blankRow(repo, unfinished.get(repo.name) ?? null),
  }));
  await forEach(entries, ({ repo, row }) => {
    row.cloned = isPresent(repo);
  });
  const present = entries.filter(({ row }) => row.cloned);
  const asked = options.fetch
    ? await (await import('./fetch')).fetchForStatus(
        stack,
        present.map(({ repo }) => repo),
        options,
      )
    : undefined;
  for (const { row } of present) row.error = asked?.get(row.name)?.error ?? null;
  const paths = (some: readonly RepoAndRow[]): string[] => some.map(({ repo }) => repo.path);
  const [answers, hasSettings] = await Promise.all([
    attemptInEach(paths(present), [...STATUS_ARGS, '--untracked-files=normal'], options.jobs),
    hasUserPushSettings(),
    countHiddenEdits(present, options),
  ]);
  const unusual: RepoAndRow[] = [];
  await forEach(present, async (entry, index) => {
    const { repo, row } = entry;
    const answer = answers[index];
    if (answer?.code !== 0)
      throw new SuperRepoError(answer ? lastWords(answer) : 'no answer', { code: 'GIT_FAILED' });
    const gitDir = gitDirOf(repo.path) ?? '';
    const config = readOwnConfig(repo);
    Object.assign(row, summarize(answer.stdout), { operation: operationIn(gitDir) });
    if (!hasSettings && isPlainClone(repo, row, config))
      row.push = {
        remote: 'origin',
        ref: `refs/heads/${row.branch}`,
        ahead: row.ahead ?? 0,
        gone: false,
      };
    else unusual.push(entry);
    const tracksIt = config.includes(`[branch "${repo.branch}"]`);
    if (repo.branch && !tracksIt && (await isPinned(Git.at(repo.path), repo.branch))) {
      row.pinned = repo.branch;
      row.atPin = (await Git.at(repo.path).resolve(refOfPin(repo.branch))) === row.commit;
    }
    noteUnfinishedCheckout(stack, row, gitDir);
  });
  const settings = await readSettingsOfEach(paths(unusual), options.jobs);
  await forEach(unusual, async ({ repo, row }, index) => {
    const own = settings[index];
    if (own) refuseMovedOrigin(repo, own);
    row.push = own ? await pushOf(repo, row, own, asked?.get(row.name)?.ahead) : null;
  });
  return entries.map(({ row }) => row);
}

async function countHiddenEdits(
  entries: readonly RepoAndRow[],
  { jobs }: WorkOptions,
): Promise<void> {
  const paths = entries.map(({ repo }) => repo.path);
  const marked = await findMarkedRepos(paths, jobs);
  await forEach(entries, async ({ repo, row }) => {
    if (marked.has(repo.path) || hasSubmodules({ cwd: repo.path }))
      row.hidden = (await allHiddenEdits(Git.at(repo.path))).length;
  });
}

function noteUnfinishedCheckout(stack: Stack, row: RepoStatus, gitDir: string): void {
  const error = unfinishedCheckout(gitDir, '"super pull"');
  // While a command is still moving the repos, the user has nothing to finish.
  if ((!error && !exists(submoduleNoteOf(gitDir))) || ownerOf(join(stack.stateDir, 'stack.lock')))
    return;
  row.unfinishedCheckout = error ? 'files' : 'submodules';
  if (error) throw error;
}

/** Calls `look` for each entry. The first failure in a repo becomes that row's error. */
async function forEach(
  entries: readonly RepoAndRow[],
  look: (entry: RepoAndRow, index: number) => unknown,
): Promise<void> {
  await mapLimited([...entries.entries()], READS_AT_ONCE, async ([index, entry]) => {
    try {
      await look(entry, index);
    } catch (error) {
      const fault = repoFault(error);
      entry.row.error ??= fault;
    }
  });
}
