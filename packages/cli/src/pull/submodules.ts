import { join } from 'node:path';
import { isFile } from '@super-repo/core/files';
import { lastWords, type Status } from '@super-repo/core/git';
import type { Repo } from '../stack/stack';
import type { Work } from '../stack/work';

/** Brings submodules to the commits that HEAD records, except those that the user had changed `before`. */
export async function updateSubmodules(repo: Repo, work: Work, before: Status): Promise<void> {
  if (!isFile(join(repo.path, '.gitmodules'))) return;
  const git = work.git(repo);
  const changed = new Set(
    before.changes.filter(({ dirtyOnly }) => !dirtyOnly).map(({ path }) => path),
  );
  const entries = (await git.run(['ls-files', '-z', '--stage'])).split('\0');
  const paths = entries
    .filter((entry) => entry.startsWith('160000 '))
    .map((entry) => entry.slice(entry.indexOf('\t') + 1))
    .filter((path) => !changed.has(path));
  if (paths.length === 0) return;
  work.step(repo, 'updating submodules');
  await git.run([
    '--literal-pathspecs',
    'submodule',
    '--quiet',
    'sync',
    '--recursive',
    '--',
    ...paths,
  ]);
  const result = await work.reach(repo, repo.url ?? '', (options) =>
    git.attempt(
      [
        '--literal-pathspecs',
        'submodule',
        '--quiet',
        'update',
        '--init',
        '--recursive',
        '--',
        ...paths,
      ],
      options,
    ),
  );
  if (result.code !== 0)
    throw work.remoteError(
      'updating its submodules',
      result,
      lastWords(result),
      'Then run "git submodule update --init --recursive" there.',
    );
}
