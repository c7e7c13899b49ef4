import { allHiddenEdits, Git, gitDirOf, operationIn, readStatus } from '@super-repo/core/git';
import { count } from '@super-repo/core/terminal';

/** Says what a checkout holds that is on no remote, and would be lost with its folder. */
export async function describeUnsaved(path: string): Promise<string[]> {
  const gitDir = gitDirOf(path);
  if (!gitDir) return [];
  const git = Git.at(path);
  const { changes, commit } = await readStatus(git);
  const untracked = changes.filter(({ unstaged }) => unstaged === '?').length;
  const tips = ['--branches', ...(commit ? ['HEAD'] : [])];
  const lines = async (args: string[]): Promise<number> =>
    (await git.run(args)).split('\n').filter(Boolean).length;
  const amounts: [number, string][] = [
    [changes.length - untracked, 'changed file'],
    [untracked, 'untracked file'],
    [(await allHiddenEdits(git)).length, 'hidden edit'],
    [await lines(['rev-list', ...tips, '--not', '--remotes', '--']), 'unpushed commit'],
    [await lines(['stash', 'list']), 'stashed change'],
  ];
  const operation = operationIn(gitDir);
  return [
    ...amounts.filter(([amount]) => amount > 0).map(([amount, noun]) => count(amount, noun)),
    ...(operation ? [`an unfinished ${operation}`] : []),
  ];
}
