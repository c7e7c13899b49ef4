import { closeSync, openSync } from 'node:fs';
import { decodeText, displayPath, fileError, readBounded } from '@super-repo/core/files';
import { splitLines, tidy } from '../message/layout';

const SCISSORS = ' ------------------------ >8 ------------------------';

/** Reads a commit message file, and cleans it up as git will after the commit-msg hook. */
export async function readMessageFile(path: string): Promise<string> {
  const bytes = readFile(path);
  // git sets GIT_EDITOR to ":" for hooks when it opened no editor. It then keeps comment lines.
  const edited = process.env.GIT_EDITOR !== ':';
  const cut = bytes.indexOf(SCISSORS);
  // `git commit -v` adds a diff of any size or encoding below the scissors. Cut it before decoding.
  const hasDiff = cut >= 0 && (edited || bytes.includes('\ndiff --git ', cut));
  const above = hasDiff ? bytes.subarray(0, bytes.lastIndexOf('\n', cut) + 1) : bytes;
  let lines = splitLines(decodeText(above, displayPath(path)).text);
  const scissorsLine = edited ? lines.findIndex((line) => line.endsWith(SCISSORS)) : -1;
  if (scissorsLine >= 0) lines = lines.slice(0, scissorsLine);
  // Reading git's settings starts a process, so skip it if no line could be a comment.
  if (!lines.some((line) => /^[^\p{L}\p{N}\s]/u.test(line))) return tidy(lines);
  const settings = await readSettings();
  const mode = settings.get('commit.cleanup') ?? 'default';
  if (mode !== 'strip' && !(mode === 'default' && edited)) return tidy(lines);
  const marker = settings.get('comment') ?? '#';
  // With "auto", git picks a comment character that the message does not use. The file ends with
  // git's own comments, so the last line shows which character it picked.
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
