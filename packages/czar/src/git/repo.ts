import { join } from 'node:path';
import { SuperRepoError } from '@super-repo/core/errors';
import { ancestors, exists } from '@super-repo/core/files';
import { findProgram } from '@super-repo/core/process';
import { Git, gitDirOf, lastWords } from '@super-repo/git';
import { parseHeader } from '../message/header';

/** Opens the repo that the user is in. Its commands run in the repo's top folder. */
export async function openRepo(signal?: AbortSignal): Promise<Git> {
  const result = await Git.here().attempt(['rev-parse', '--show-toplevel']);
  if (result.code === 0) return Git.here(signal, result.stdout.replace(/\n$/, ''));
  throw new SuperRepoError(`This folder is not in a git checkout: ${lastWords(result)}`, {
    code: 'NOT_A_REPO',
    hint: 'Go to one, or start one with "git init".',
  });
}

/**
 * Whether there is a repo here, and a git to use it. A repo that git refuses to open still counts.
 * A `.git` file that was copied without the folder that it points to does not.
 */
export function hasRepo(): boolean {
  const isRepo = (gitDir: string | undefined): boolean => !!gitDir && exists(join(gitDir, 'HEAD'));
  const gitDirs = [process.env.GIT_DIR, ...[...ancestors(process.cwd())].map(gitDirOf)];
  return isRepo(gitDirs.find(Boolean)) && Boolean(findProgram('git', process.env, process.cwd()));
}

/** The scopes of recent commits, the most used first. Outside a repo there are none. */
export async function recentScopes(): Promise<string[]> {
  const log = await Git.here()
    .query(['log', '-200', '--no-show-signature', '--encoding=UTF-8', '--format=%s'])
    .catch(() => '');
  const uses = new Map<string, number>();
  for (const header of log.split('\n')) {
    const scope = parseHeader(header)?.scope;
    if (scope) uses.set(scope, (uses.get(scope) ?? 0) + 1);
  }
  return [...uses]
    .sort(([, a], [, b]) => b - a)
    .map(([scope]) => scope)
    .slice(0, 12);
}

/** The line that `git commit --signoff` adds. */
export async function signOffLine(): Promise<string> {
  const identity = await Git.here().run(['var', 'GIT_COMMITTER_IDENT']);
  return `Signed-off-by: ${identity.replace(/> \d+ [+-]\d+$/, '>')}`;
}

export async function messageOfHead(git: Git): Promise<string> {
  const format = ['--no-show-signature', '--encoding=UTF-8', '--format=%B'];
  return (await git.run(['log', '-1', ...format])).trimEnd();
}

/** The first parent of HEAD, or the empty tree. An amended commit holds all the changes from it. */
export async function baseOfHead(git: Git): Promise<string> {
  return (await git.resolve('HEAD^')) ?? emptyTree(git);
}

export function emptyTree(git: Git): Promise<string> {
  return git.run(['mktree'], { input: '' });
}
