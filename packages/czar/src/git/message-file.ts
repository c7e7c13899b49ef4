import { closeSync, openSync } from 'node:fs';
import { decodeText, displayPath, fileError, readBounded } from '@super-repo/core/files';
import { splitLines, tidy } from '../message/layout';

const SCISSORS = ' ------------------------ >8 ------------------------';

/** Reads a message file as git will once the commit-msg hook has passed it. */
export async function readMessageFile(path: string): Promise<string> {
  const bytes = readFile(path);
  // git sets this for its hooks when it opened no editor, and then keeps lines that look like comments.
  const edited = process.env.GIT_EDITOR !== ':';
  const cut = bytes.indexOf(SCISSORS);
  // What `git commit -v` adds is a diff, in any encoding and of any size.
  const hasDiff = cut >= 0 && (edited || bytes.includes('\ndiff --git ', cut));
  const above = hasDiff ? bytes.subarray(0, bytes.lastIndexOf('\n', cut) + 1) : bytes;
  let lines = splitLines(decodeText(above, displayPath(path)).text);
  const scissorsLine = edited ? lines.findIndex((line) => line.endsWith(SCISSORS)) : -1;
  if (scissorsLine >= 0) lines = lines.slice(0, scissorsLine);
  // Asking git costs a process, so it is asked only if the answer could matter.
  if (!lines.some((line) => /^[^\p{L}\p{N}\s]/u.test(line))) return tidy(lines);
  const settings = await readSettings();
  const mode = settings.get('commit.cleanup') ?? 'default';
  if (mode !== 'strip' && !(mode === 'default' && edited)) return tidy(lines);
  const marker = settings.get('comment') ?? '#';
  // With "auto", git picked a character that the message did not use, and ended the file with it.
  const comment =
    marker === 'auto' ? /^[#;@!$%^&|:]/.exec(lines.findLast(Boolean) ?? '')?.[0] : marker;
  return tidy(lines.filter((line) => !comment || !line.startsWith(comment)));
}

function readFile(path: string): Buffer {
  let fd: number | undefined;
  try {
    fd = openSync(path, 'r');
    return readBounded(fd, displayPath(path), SCISSORS);
  } catch (error) {
    throw fileError('read', path, error);
  } finally {
    if (fd !== undefined) closeSync(fd);
  }
}

async function readSettings(): Promise<Map<string, string>> {
  const { Git } = await import('@super-repo/core/git');
  const entries = await Git.here().settings('^(commit\\.cleanup|core\\.comment(char|string))$');
  return new Map(
    entries.map(([key, value = '']) => [key.startsWith('core.') ? 'comment' : key, value]),
  );
}
