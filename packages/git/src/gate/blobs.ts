import { type Git, GitError } from '../git';
import { LARGEST_BYTES } from './inspect';

/**
 * Calls `use` with the contents of each blob in turn, and holds only one at a time. A blob that is
 * too large to judge comes without its contents.
 */
export async function eachBlob(
  git: Git,
  ids: readonly string[],
  use: (id: string, bytes: Buffer | undefined) => void,
): Promise<void> {
  if (ids.length === 0) return;
  // git prints "ID blob SIZE", the contents, and a line end.
  let header = '';
  let blob: { id: string; left: number; parts: string[] | undefined } | undefined;
  let seen = 0;
  const onStdout = (text: string): void => {
    for (let rest = text; rest !== ''; ) {
      if (!blob) {
        const length = rest.indexOf('\n') + 1 || rest.length;
        header += rest.slice(0, length);
        rest = rest.slice(length);
        if (!header.endsWith('\n')) return;
        const [id = '', , size] = header.split(' ');
        header = '';
        if (size) blob = { id, left: +size + 1, parts: +size > LARGEST_BYTES ? undefined : [] };
        continue;
      }
      const part = rest.slice(0, blob.left);
      rest = rest.slice(part.length);
      blob.parts?.push(part);
      blob.left -= part.length;
      if (blob.left > 0) return;
      use(blob.id, blob.parts && Buffer.from(blob.parts.join(''), 'latin1').subarray(0, -1));
      seen++;
      blob = undefined;
    }
  };
  await git.run(['--no-replace-objects', 'cat-file', '--batch'], {
    input: `${ids.join('\n')}\n`,
    stdoutEncoding: 'latin1',
    onStdout,
  });
  if (seen < ids.length)
    throw new GitError('git cannot read all the files that must be checked.', {
      code: 'GIT_FAILED',
      hint: 'See "git fsck".',
    });
}
