import { join } from 'node:path';
import { messageOf, SuperRepoError } from '@super-repo/core/errors';
import { ancestors } from '@super-repo/core/files';
import { Git } from '@super-repo/git';
import picomatch from 'picomatch';
import type { Member, Workspace } from './workspace';

/**
 * The members in which a tracked file below `folder` differs from `commit`. `onlyTests` has those
 * in which all such files match pnpm's `testPattern`.
 */
export async function changedMembers(
  workspace: Workspace,
  commit: string,
  folder: string,
): Promise<{ matched: Member[]; onlyTests: Member[] }> {
  const git = Git.around(workspace.root);
  const [up, files] = await Promise.all([
    git.run(['rev-parse', '--show-cdup']),
    git.list([
      'diff',
      '-z',
      '--name-only',
      '--no-relative',
      '--end-of-options',
      commit,
      '--',
      folder,
    ]),
  ]).catch((cause: unknown) => {
    throw new SuperRepoError(
      `Cannot tell what has changed since "${commit}". ${messageOf(cause)}`,
      {
        code: 'GIT_FAILED',
        hint: 'The workspace must be in a git repo that has that commit. In a shallow clone, fetch it first.',
        cause,
      },
    );
  });
  const matcher = (key: string, dot: boolean): ((file: string) => boolean) =>
    picomatch(
      [workspace.setting(key) ?? []]
        .flat()
        .flatMap((glob) => String(glob).split('\n'))
        .filter(Boolean),
      { dot },
    );
  const isIgnored = matcher('changedFilesIgnorePattern', true);
  const isTest = matcher('testPattern', false);
  const byFolder = new Map(workspace.members.map((member) => [member.folder, member]));
  const sources = new Set<Member>();
  const tests = new Set<Member>();
  for (const file of files.filter((each) => !isIgnored(each))) {
    const holder = [...ancestors(join(workspace.root, up, file))]
      .slice(1)
      .find((each) => byFolder.has(each));
    const member = byFolder.get(holder ?? '');
    if (member) (isTest(file) ? tests : sources).add(member);
  }
  return { matched: [...sources], onlyTests: [...tests].filter((member) => !sources.has(member)) };
}
