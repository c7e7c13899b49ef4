import { SuperRepoError } from '@super-repo/core/errors';
import { Git, lastWords } from '@super-repo/core/git';
import { parseHeader } from '../message/header';

/** Opens the repo that the user is in. Its commands run in the repo's top folder. */
export async function openRepo(signal?: AbortSignal): Promise<Git> {
  const result = await Git.here().attempt(['rev-parse', '--show-toplevel']);
  if (result.code === 0) return Git.here(signal, result.stdout.replace(/\n$/, ''));
  throw new SuperRepoError(`This folder is not in a git checkout: ${lastWords(result)}`, {
    hint: 'Go to one, or start one with "git init".',
  });
}

/** The scopes of recent commits, the most used first. Outside a repo there are none. */
export async function recentScopes(): Promise<string[]> {
  const log = await Git.here()
    .query(['log', '-200', '--no-show-signature', '--format=%s'])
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

/** Where `git push` would send a branch. */
export async function pushRemoteOf(git: Git, branch: string): Promise<string> {
  const remotes = (await git.run(['remote'])).split('\n').filter(Boolean);
  for (const key of [
    `branch.${branch}.pushRemote`,
    'remote.pushDefault',
    `branch.${branch}.remote`,
  ]) {
    const remote = await git.lookUp(['config', key]);
    if (remote && remote !== '.') return remote;
  }
  const remote = remotes.length === 1 ? remotes[0] : remotes.find((name) => name === 'origin');
  if (remote) return remote;
  throw new SuperRepoError('There is no remote "origin" to push to.', {
    hint: 'Add one with "git remote add origin URL", or use "czar commit".',
  });
}
