import { SuperRepoError } from '@super-repo/core/errors';
import { Git, lastWords } from '@super-repo/git';
import { upperFirst } from 'es-toolkit/string';

export const DEEPEN =
  'Fetch the history with "git fetch --unshallow" (in GitHub Actions: fetch-depth: 0).';

export interface Range {
  /** How messages call it. */
  name: string;
  /** For `git log`: the commits to start from, and with a `^` those to leave out. */
  revisions: readonly string[];
  /** Read only the first commit. */
  isSingle?: boolean;
  /** Never give a commit before one of its children, even if their dates are wrong. */
  isOrdered?: boolean;
  /** What to say if there are no commits. Without it, that is an error. */
  whenEmpty?: string;
}

export interface Logged {
  commit: string;
  message: string;
  parents: string[];
  isMerge: boolean;
}

/**
 * Streams the messages of a range from one git process. Throws if the range is empty by mistake,
 * or if a shallow clone cuts it short.
 */
export async function readRange(
  range: Range,
  onCommits: (some: Logged[]) => void,
  git = Git.here(),
): Promise<void> {
  const parentless: string[] = [];
  let count = 0;
  let pending = '';
  const onStdout = (text: string): void => {
    const records = text.split('\0');
    records[0] = pending + records[0];
    pending = records.pop() ?? '';
    const some = records.map((record) => {
      const end = record.indexOf('\n');
      const [commit = '', ...parents] = record.slice(0, end).trimEnd().split(' ');
      if (parents.length === 0) parentless.push(commit);
      count++;
      // With -z, each character that arrives stands for one byte.
      const bytes = record.slice(end + 1);
      const message = /[\x80-\xff]/.test(bytes) ? Buffer.from(bytes, 'latin1').toString() : bytes;
      return { commit, message, parents, isMerge: parents.length > 1 };
    });
    onCommits(some);
  };
  const [first = '', ...others] = range.revisions;
  const result = await git.attempt(
    [
      'log',
      '-z',
      '--no-show-signature',
      '--encoding=UTF-8',
      '--format=%H %P%n%B',
      ...(range.isSingle ? ['-1'] : []),
      ...(range.isOrdered ? ['--date-order'] : []),
      // A repo may have more branches than fit on a command line.
      '--stdin',
      '--end-of-options',
      first,
      '--',
    ],
    // Without GIT_FLUSH=0, git flushes a pipe after every commit.
    { onStdout, input: others.map((each) => `${each}\n`).join(''), env: { GIT_FLUSH: '0' } },
  );
  if (result.code !== 0) {
    const repo = await git.attempt(['rev-parse', '--is-shallow-repository']);
    const shallow = repo.stdout.trim() === 'true';
    const otherwise = range.isSingle
      ? 'Run it in a repo that has a commit.'
      : 'Check --from and --to.';
    throw new SuperRepoError(`Cannot read ${range.name}: ${lastWords(result)}`, {
      code: repo.code === 0 ? 'NO_SUCH_REF' : 'NOT_A_REPO',
      hint: shallow ? `This clone is shallow. ${DEEPEN}` : otherwise,
    });
  }
  if (count === 0 && !range.whenEmpty)
    throw new SuperRepoError(`${upperFirst(range.name)} has no commits, so nothing was checked.`, {
      code: 'NOTHING_TO_DO',
      hint: '--from names the commit before the first one to check.',
    });
  for (const commit of range.isSingle ? [] : parentless) {
    // In a shallow clone `git log` hides parents, but the commit object still names them.
    const [head = ''] = (await git.run(['cat-file', 'commit', commit])).split('\n\n', 1);
    if (head.includes('\nparent '))
      throw new SuperRepoError(
        `${upperFirst(range.name)} is cut short at ${commit.slice(0, 7)}: this clone is shallow.`,
        { code: 'SHALLOW_CLONE', hint: DEEPEN },
      );
  }
}
