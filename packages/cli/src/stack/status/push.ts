import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { redact } from '@super-repo/core/errors';
import { isFile } from '@super-repo/core/files';
import { Git, pushStateOf, type Settings } from '@super-repo/git';
import type { Repo } from '../stack';
import type { RepoStatus } from './row';

/** `ahead` is what the remote itself has just said, if it was asked. */
export async function pushOf(
  repo: Repo,
  row: RepoStatus,
  settings: Settings,
  ahead: number | undefined,
): Promise<RepoStatus['push']> {
  const { branch, commit } = row;
  const state =
    branch &&
    commit &&
    (await pushStateOf(Git.at(repo.path), settings, { ...row, branch, commit }));
  if (!state) return null;
  return {
    remote: redact(state.target.remote),
    ref: state.target.ref,
    ahead: ahead ?? state.ahead,
    gone: state.isGone,
  };
}

// Most repos are plain clones, and asking git for their settings would double the time of a status.

/** The text of a repo's own git config. It is empty for a worktree. */
export function readOwnConfig({ path }: Repo): string {
  const file = join(path, '.git', 'config');
  return isFile(file) ? readFileSync(file, 'utf8') : '';
}

/**
 * Whether the config has nothing on pushing, and the branch tracks its own name at the config's
 * url.
 */
export function isPlainClone(
  { url }: Repo,
  { branch, upstream, ahead }: RepoStatus,
  config: string,
): boolean {
  return (
    upstream === `origin/${branch}` &&
    ahead !== null &&
    config.includes(`[remote "origin"]\n\turl = ${url === undefined ? '' : `${url}\n`}`) &&
    !/^\s*(\[\s*(include|url|push)|push|mirror|worktreeconfig)|\burl\b[\s\S]*\n\s*url\b/im.test(
      config,
    )
  );
}

/** Whether the settings outside the repos could change where one of them is pushed. */
export async function hasUserPushSettings(): Promise<boolean> {
  const pattern =
    '^(remote|includeif)\\.|\\.(pushremote|pushinsteadof)$|^push\\.recursesubmodules$';
  return (await Git.at('/').settings(pattern)).length > 0;
}
