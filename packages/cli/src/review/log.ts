import type { Git } from '@super-repo/git';
import type { Repo } from '../stack/stack';
import type { Commit } from './timeline';

const FIELDS = ['%H', '%aN', '%aE', '%at', '%s', '%b'];

/** Reads the newest commits of a repo's branch, leaving out those that `since` has. */
export async function historyOf(
  { name }: Repo,
  git: Git,
  since: string | undefined,
  limit: number,
): Promise<Commit[]> {
  const output = await git.run([
    'log',
    '-z',
    '--no-show-signature',
    '--encoding=UTF-8',
    // HEAD is missing before the first commit.
    '--ignore-missing',
    `--format=${FIELDS.join('%x00')}`,
    ...(limit < 2 ** 31 ? [`--max-count=${limit}`] : []),
    'HEAD',
    ...(since ? [`^${since}`] : []),
    '--',
  ]);
  const fields = output.split('\0');
  return Array.from({ length: Math.floor(fields.length / FIELDS.length) }, (_, index) => {
    const start = index * FIELDS.length;
    const [id = '', author = '', email = '', time, subject = '', body = ''] = fields.slice(
      start,
      start + FIELDS.length,
    );
    return { repo: name, id, author, email, time: Number(time), subject, body: body.trimEnd() };
  });
}
