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
