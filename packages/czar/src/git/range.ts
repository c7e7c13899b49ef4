import { SuperRepoError } from '@super-repo/core/errors';
import { Git, lastWords } from '@super-repo/core/git';

const DEEPEN =
  'Fetch the history with "git fetch --unshallow" (in GitHub Actions: fetch-depth: 0).';

/**
 * Streams the messages of `from..to` from one git process. Throws if the range is empty, or if a
 * shallow clone cuts it short.
 */
export async function readRange(
  from: string,
  to: string,
  onCommit: (commit: string, message: string) => void,
): Promise<void> {
  const git = Git.here();
  const range = `${from}..${to}`;
  const parentless: string[] = [];
  let count = 0;
  let pending = '';
  const onStdout = (text: string): void => {
    const records = text.split('\0');
    records[0] = pending + records[0];
    pending = records.pop() ?? '';
    for (const record of records) {
      const end = record.indexOf('\n');
      const [commit = '', parent] = record.slice(0, end).split(' ');
      if (!parent) parentless.push(commit);
      count++;
      onCommit(commit, record.slice(end + 1));
    }
  };
  const result = await git.attempt(
    [
      'log',
      '-z',
      '--no-show-signature',
      '--encoding=UTF-8',
      '--format=%H %P%n%B',
      '--end-of-options',
      range,
      '--',
    ],
    // Without GIT_FLUSH=0, git flushes a pipe after every commit.
    { onStdout, env: { GIT_FLUSH: '0' } },
  );
  if (result.code !== 0) {
    const shallow =
      (await git.attempt(['rev-parse', '--is-shallow-repository'])).stdout.trim() === 'true';
    throw new SuperRepoError(`Cannot read the range ${range}: ${lastWords(result)}`, {
      hint: shallow ? `This clone is shallow. ${DEEPEN}` : 'Check --from and --to.',
    });
  }
  if (count === 0)
    throw new SuperRepoError(`The range ${range} has no commits, so nothing was checked.`, {
      hint: '--from names the commit before the first one to check.',
    });
  for (const commit of parentless) {
    // In a shallow clone `git log` hides parents, but the commit object still names them.
    const [head = ''] = (await git.run(['cat-file', 'commit', commit])).split('\n\n', 1);
    if (head.includes('\nparent '))
      throw new SuperRepoError(
        `The range ${range} is cut short at ${commit.slice(0, 7)}: this clone is shallow.`,
        { hint: DEEPEN },
      );
  }
}
