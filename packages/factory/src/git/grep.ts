import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { clip } from '@super-repo/core/claude';
import { type Git, GitError, lastWords, mustStayPrivate } from '@super-repo/core/git';

const MOST_LINES = 200;

/**
 * Lists a limited number of matches as `path:line: text`, skipping files that may hold secrets. It
 * searches `commit` if given, and otherwise the work tree.
 */
export async function grep(
  git: Git,
  pattern: string,
  { under = '', commit }: { under?: string; commit?: string },
): Promise<string[]> {
  let output = '';
  const onStdout = (text: string): void => {
    if (output.length < 1_000_000) output += text;
  };
  const args = [
    '--literal-pathspecs',
    'grep',
    '--no-color',
    '--no-column',
    '-z',
    '-n',
    '-I',
    '-E',
    ...(commit ? [] : ['--untracked']),
    '-e',
    pattern,
    ...(commit ? [commit] : []),
  ];
  const result = await git.attempt([...args, '--', under || '.'], { onStdout });
  if (result.code > 1) throw new GitError(lastWords(result));
  const isPrivate = new Map<string, boolean>();
  const found: string[] = [];
  for (const record of output.split('\n').slice(0, -1)) {
    const [name = '', line, text] = record.split('\0');
    const path = commit ? name.slice(commit.length + 1) : name;
    if (text === undefined) continue;
    if (found.length === MOST_LINES) return [...found, '[more matches were left out]'];
    if (!isPrivate.has(path))
      isPrivate.set(
        path,
        mustStayPrivate(
          path,
          commit
            ? await git.run(['cat-file', 'blob', name])
            : readFileSync(join(git.cwd, path), 'latin1'),
        ),
      );
    if (!isPrivate.get(path)) found.push(`${path}:${line}: ${clip(text.trim(), 240)}`);
  }
  return found;
}
