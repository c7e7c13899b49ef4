import { mapLimited } from '@super-repo/core/scheduler';
import { allHiddenEdits, Git } from '@super-repo/git';
import { newFilesOf } from '../stack/nested';
import { resolveInEach } from '../stack/since';
import type { Stack } from '../stack/stack';
import { gitStatusOf } from '../stack/status/status';
import { READS_AT_ONCE } from '../stack/work';

/** The repos with local changes or unpushed commits. */
export async function findChanged(stack: Stack): Promise<string[]> {
  const changed: string[] = [];
  for (const row of await gitStatusOf(stack)) {
    const { name, path, commit, ahead, push, pinned, error } = row;
    const edits = row.staged + row.changed + row.untracked + row.conflicts + row.hidden;
    const isUnpushed = async (): Promise<boolean> => {
      if (ahead !== null || commit === null) return Boolean(ahead || push?.ahead);
      const published = pinned ? ['--remotes', '--tags'] : ['--remotes'];
      return (await Git.at(path).run(['rev-list', '-1', 'HEAD', '--not', ...published])) !== '';
    };
    if (error || edits > 0 || (await isUnpushed())) changed.push(name);
  }
  return changed;
}

/** The repos whose files differ from `ref`, committed or not. A stack repo that lacks it differs. */
export async function findDiffering(
  stack: Stack,
  ref: string,
  onNote: ((text: string) => void) | undefined,
): Promise<string[]> {
  const commits = await resolveInEach(stack.repos, ref);
  const found = await mapLimited([...commits], READS_AT_ONCE, async ([repo, commit]) => {
    if (commit === undefined) {
      if (repo.type !== 'stack') return [];
      onNote?.(`${repo.name} has no ${ref}, so it counts as changed.`);
      return [repo.name];
    }
    const git = Git.at(repo.path);
    const compare = ['diff', '--quiet', '--no-ext-diff', '--ignore-submodules=none', commit, '--'];
    const isSame =
      (await git.lookUp([
        '--no-optional-locks',
        '-c',
        'diff.autoRefreshIndex=true',
        ...compare,
      ])) !== undefined &&
      (await newFilesOf(git)).length === 0 &&
      (await allHiddenEdits(git)).length === 0;
    return isSame ? [] : [repo.name];
  });
  return found.flat();
}
