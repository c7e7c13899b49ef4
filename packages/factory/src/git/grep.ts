import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { clip, mustStayPrivate, scrub } from '@super-repo/core/claude';
import { asText, decodeNames, onDisk } from '@super-repo/core/files';
import { byLines } from '@super-repo/core/process';
import { type Git, GitError, lastWords } from '@super-repo/git';

/** Of a longer record, such as a line of minified code, the rest is dropped as it arrives. */
const RECORD_BYTES = 10_000;

/**
 * Lists the first `most` matches as `path:line: text`, without those in files that may hold
 * secrets. It searches `commit` if given, and otherwise the work tree.
 */
export async function grep(
  git: Git,
  pattern: string,
  { most, under = '', commit }: { most: number; under?: string; commit?: string },
): Promise<{ matches: string[]; hasMore: boolean }> {
  const records: string[] = [];
  let hasMore = false;
  // With -z, each character of the output stands for one byte.
  const onStdout = byLines(RECORD_BYTES, (record) => {
    if (records.length < most) records.push(record);
    else hasMore = true;
  });
  const flags = ['--no-color', '--no-column', '-z', '-n', '-I', '-E'];
  const where = commit ? ['-e', pattern, commit] : ['--untracked', '-e', pattern];
  const args = ['--literal-pathspecs', 'grep', ...flags, ...where, '--', under || '.'];
  const result = await git.attempt(args, { onStdout });
  if (result.code > 1) throw new GitError(lastWords(result), { code: 'GIT_FAILED' });
  const isPrivate = new Map<string, boolean>();
  const matches: string[] = [];
  for (const record of records) {
    const [rawName, line, text] = record.split('\0').map((part) => Buffer.from(part, 'latin1'));
    if (!rawName || !text) continue;
    const name = decodeNames(rawName);
    const path = commit ? name.slice(commit.length + 1) : name;
    if (!isPrivate.has(path)) {
      const contents = commit
        ? await git.run(['cat-file', 'blob', name])
        : readFileSync(onDisk(join(git.cwd, path)), 'latin1');
      isPrivate.set(path, mustStayPrivate(path, contents));
    }
    if (isPrivate.get(path)) continue;
    const shown = clip(scrub(text.toString().trim()), 240).replaceAll('\n', ' ');
    matches.push(`${asText(path)}:${line}: ${shown}`);
  }
  return { matches, hasMore };
}
