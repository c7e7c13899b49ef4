import { join } from 'node:path';
import { SuperRepoError } from '@super-repo/core/errors';
import { readStatus } from '@super-repo/core/git';
import { StoredFile } from '@super-repo/core/stored';
import * as z from 'zod/mini';
import { changeStack } from '../stack/change';
import { isPresent } from '../stack/checkout';
import { selectRepos } from '../stack/select';
import type { Stack } from '../stack/stack';
import type { RepoResult, WorkOptions } from '../stack/work';

export const pinSchema = z.object({
  commit: z.string('a commit').check(z.regex(/^([\da-f]{40}|[\da-f]{64})$/, 'a full commit id')),
  branch: z.nullable(z.string('a branch').check(z.regex(/^[^-]/, "a branch's name"))),
});

export type Pin = z.infer<typeof pinSchema>;

export function lockFileOf({ root }: Stack): StoredFile<{ repos: Record<string, Pin> }> {
  const schema = z.object({ repos: z.record(z.string(), pinSchema, 'an object of repos') });
  return new StoredFile(join(root, 'super.lock.json'), {
    version: 1,
    schema,
    advice: 'Restore it from git, or delete it and run "super lock".',
  });
}

/** Writes each repo's commit and branch to super.lock.json. If any repo fails, writes nothing. */
export function lockStack(
  stack: Stack,
  options: WorkOptions,
): Promise<RepoResult<'locked' | 'skipped'>[]> {
  const repos = selectRepos(stack, options);
  return changeStack(stack, 'super lock', options, async (work) => {
    const file = lockFileOf(stack);
    const pins = new Map(Object.entries((await file.read())?.repos ?? {}));
    const results = await work.each(repos, async (repo) => {
      if (!isPresent(repo)) throw new SuperRepoError('not cloned', { hint: 'Run "super pull".' });
      const git = work.git(repo);
      const { commit, branch, changes } = await readStatus(git, 'no');
      if (commit === null)
        throw new SuperRepoError('it has no commits', {
          hint: 'Commit and push, or leave it out with --filter.',
        });
      const earlier =
        pins.get(repo.name)?.commit === commit && branch === null ? pins.get(repo.name) : undefined;
      if (
        !earlier &&
        (await git.run(['for-each-ref', '--count=1', '--contains', commit, 'refs/remotes'])) === ''
      ) {
        throw new SuperRepoError(
          `${commit.slice(0, 7)} is on no remote, so nobody else could check it out`,
          { hint: 'Run "super push".' },
        );
      }
      pins.set(repo.name, earlier ?? { commit, branch });
      return {
        status: 'locked' as const,
        detail: `${commit.slice(0, 7)}${branch ? ` on ${branch}` : ''}${changes.length > 0 ? ', without its uncommitted changes' : ''}`,
      };
    });
    if (results.some(({ status }) => status === 'failed')) {
      return results.map((result) =>
        result.status === 'failed'
          ? result
          : { name: result.name, status: 'skipped', detail: 'nothing was written' },
      );
    }
    file.write({
      repos: Object.fromEntries(
        stack.repos.flatMap(({ name }) => (pins.has(name) ? [[name, pins.get(name) as Pin]] : [])),
      ),
    });
    return results;
  });
}
