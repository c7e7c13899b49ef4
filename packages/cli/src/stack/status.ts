import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { SuperRepoError } from '@super-repo/core/errors';
import { isFile } from '@super-repo/core/files';
import {
  attemptInEach,
  Git,
  gitDirOf,
  lastWords,
  type Operation,
  operationIn,
  parseStatus,
  STATUS_ARGS,
} from '@super-repo/core/git';
import { unfinishedRepos } from './atomic/unfinished';
import { isPresent, readSettings, refuseMovedOrigin } from './checkout';
import { selectRepos } from './select';
import type { Repo, Stack } from './stack';
import { failure, Work, type WorkOptions } from './work';

export interface RepoStatus {
  name: string;
  type: string;
  path: string;
  linked: boolean;
  cloned: boolean;
  /** Null on a detached HEAD. */
  branch: string | null;
  commit: string | null;
  upstream: string | null;
  /** Null without an upstream. */
  ahead: number | null;
  behind: number | null;
  staged: number;
  changed: number;
  untracked: number;
  conflicts: number;
  operation: Operation | null;
  /** The stage at which an atomic commit was left unfinished in this repo, or null. */
  unfinished: 'commit' | 'push' | null;
  /** What is wrong with the repo, and what to do. */
  error: { detail?: string | undefined; hint?: string | undefined } | null;
}

/** Returns the state of each repo. It uses the network only if `fetch` is set. */
export async function stackStatus(
  stack: Stack,
  options: WorkOptions & { fetch?: boolean | undefined } = {},
): Promise<RepoStatus[]> {
  const unfinished = await unfinishedRepos(stack);
  const rows = selectRepos(stack, options).map((repo) => ({
    repo,
    row: blankRow(repo, unfinished.get(repo.name) ?? null),
  }));
  const fail = (row: RepoStatus, error: unknown): void => {
    const { detail, hint } = failure(row.name, error);
    row.error ??= { detail, hint };
  };
  for (const { repo, row } of rows) {
    try {
      row.cloned = isPresent(repo);
    } catch (error) {
      fail(row, error);
    }
  }
  const present = rows.filter(({ row }) => row.cloned);
  if (options.fetch) {
    const { fetchRepo } = await import('./fetch');
    const work = new Work(options);
    await work.each(
      present.map((entry) => ({ ...entry, name: entry.repo.name })),
      ({ repo, row }) => fetchRepo(repo, work).catch((error) => fail(row, error)),
    );
  }
  const asked = attemptInEach(
    present.map(({ repo }) => repo.path),
    [...STATUS_ARGS, '--untracked-files=normal'],
    options.jobs,
  );
  const checkOrigins = async (): Promise<void> => {
    for (const { repo, row } of present) {
      try {
        if (!namesItsUrl(repo)) refuseMovedOrigin(repo, await readSettings(Git.at(repo.path)));
      } catch (error) {
        fail(row, error);
      }
    }
  };
  const [answers] = await Promise.all([asked, checkOrigins()]);
  present.forEach(({ repo, row }, index) => {
    const answer = answers[index];
    if (answer?.code === 0)
      Object.assign(row, summarize(answer.stdout), {
        operation: operationIn(gitDirOf(repo.path) ?? ''),
      });
    else if (answer) fail(row, new SuperRepoError(lastWords(answer)));
  });
  return rows.map(({ row }) => row);
}

function blankRow(
  { name, type, path, linked }: Repo,
  unfinished: RepoStatus['unfinished'],
): RepoStatus {
  return {
    name,
    type,
    path,
    linked,
    cloned: false,
    ...summarize(''),
    operation: null,
    unfinished,
    error: null,
  };
}

/** Looks for the expected origin URL in `.git/config`. This usually saves starting git to ask. */
function namesItsUrl({ url, path }: Repo): boolean {
  const config = join(path, '.git', 'config');
  return (
    url === undefined ||
    (isFile(config) && readFileSync(config, 'utf8').includes(`[remote "origin"]\n\turl = ${url}\n`))
  );
}

function summarize(
  output: string,
): Pick<
  RepoStatus,
  | 'branch'
  | 'commit'
  | 'upstream'
  | 'ahead'
  | 'behind'
  | 'staged'
  | 'changed'
  | 'untracked'
  | 'conflicts'
> {
  const { changes, ...head } = parseStatus(output);
  const having = (side: 'staged' | 'unstaged', letters: RegExp): number =>
    changes.filter((change) => letters.test(change[side])).length;
  return {
    ...head,
    staged: having('staged', /[^.U]/),
    changed: having('unstaged', /[^.U?]/),
    untracked: having('unstaged', /\?/),
    conflicts: having('staged', /U/),
  };
}
