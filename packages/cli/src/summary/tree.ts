import { mustStayPrivate } from '@super-repo/core/claude';
import { decodeLeniently } from '@super-repo/core/files';
import type { Git } from '@super-repo/git';

export interface TrackedFile {
  path: string;
  size: number;
  id: string;
}

/** Lists the regular files of a commit. This leaves out symbolic links and uncommitted files. */
export async function listTracked(git: Git, commit: string): Promise<TrackedFile[]> {
  return (await git.query(['ls-tree', '-r', '-z', '--long', commit]))
    .split('\0')
    .flatMap((record) => {
      const [, id = '', size, path = ''] = /^100\d+ blob (\w+) +(\d+)\t(.*)$/s.exec(record) ?? [];
      return id ? [{ path, size: Number(size), id }] : [];
    });
}

/** Returns a committed file's text, or undefined if the file is large, binary or private. */
export async function readTracked(
  git: Git,
  { path, size, id }: TrackedFile,
): Promise<string | undefined> {
  if (size > 1024 * 1024 || mustStayPrivate(path)) return undefined;
  const text = decodeLeniently(await git.readBlob(id));
  return text.includes('\0') || mustStayPrivate(path, text)
    ? undefined
    : text.replaceAll('\r\n', '\n');
}

export function depthOf({ path }: TrackedFile): number {
  return path.split('/').length;
}

/** False for third-party code, build output and test data, which say little about a repo. */
export function isOwnCode({ path }: TrackedFile): boolean {
  return !/(^|\/)(node_modules|vendor|third_party|dist|fixtures|testdata)\/|\.min\.\w+$/.test(path);
}
