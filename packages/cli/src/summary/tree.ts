import { type Git, mustStayPrivate } from '@super-repo/core/git';

export interface TrackedFile {
  path: string;
  size: number;
  id: string;
}

/** The regular files of a commit. Reading from the commit keeps out links, and all that is not committed. */
export async function listTracked(git: Git, commit: string): Promise<TrackedFile[]> {
  return (await git.query(['ls-tree', '-r', '-z', '--long', commit]))
    .split('\0')
    .flatMap((record) => {
      const [, id = '', size, path = ''] = /^100\d+ blob (\w+) +(\d+)\t(.*)$/s.exec(record) ?? [];
      return id ? [{ path, size: Number(size), id }] : [];
    });
}

/** Undefined for a file that is large, binary or private. */
export async function readTracked(
  git: Git,
  { path, size, id }: TrackedFile,
): Promise<string | undefined> {
  if (size > 1024 * 1024 || mustStayPrivate(path)) return undefined;
  const text = await git.run(['cat-file', 'blob', id]);
  return text.includes('\0') || mustStayPrivate(path, text)
    ? undefined
    : text.replace(/^\ufeff/, '').replaceAll('\r\n', '\n');
}

export function depthOf({ path }: TrackedFile): number {
  return path.split('/').length;
}

/** Other people's code, build output and test data say little about a repo. */
export function isOwnCode({ path }: TrackedFile): boolean {
  return !/(^|\/)(node_modules|vendor|third_party|dist|fixtures|testdata)\/|\.min\.\w+$/.test(path);
}
