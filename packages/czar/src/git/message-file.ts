import { isAscii } from 'node:buffer';
import { closeSync, openSync } from 'node:fs';
import { SuperRepoError } from '@super-repo/core/errors';
import { decodeText, displayPath, fileError, hasBom, readBounded } from '@super-repo/core/files';
import { splitLines, tidy } from '../message/layout';

const SCISSORS = ' ------------------------ >8 ------------------------';
const ESCAPE = 0x1b;
/** What git adds after a conflict, behind the comment character. */
const CONFLICTS = /^(\S+) Conflicts:\r?\n\1\t/m;

/** Reads a commit message file, and drops the comments that git will drop after the hook. */
export async function readMessageFile(path: string): Promise<string> {
  const bytes = readFile(path);
  // git sets GIT_EDITOR to ":" for hooks when it opened no editor. It then keeps comment lines,
  // except when it goes on after a conflict.
  const edited = process.env.GIT_EDITOR !== ':' || CONFLICTS.test(bytes.toString('latin1'));
  const cut = bytes.indexOf(SCISSORS);
  // `git commit -v` adds a diff of any size or encoding below the scissors. Cut it before decoding.
  const hasDiff = cut >= 0 && (edited || bytes.includes('\ndiff --git ', cut));
  const above = hasDiff ? bytes.subarray(0, bytes.lastIndexOf('\n', cut) + 1) : bytes;
  let lines = splitLines(await decodeMessage(above, displayPath(path)));
  const scissorsLine = edited ? lines.findIndex((line) => line.endsWith(SCISSORS)) : -1;
  if (scissorsLine >= 0) lines = lines.slice(0, scissorsLine);
  // Reading git's settings starts a process, so skip it if no line could be a comment.
  const comment = lines.some(mayBeComment) ? await commentMark(lines, edited) : undefined;
  const kept = lines.filter((line) => !comment || !line.startsWith(comment));
  const isText = (line: string): boolean => line.trim() !== '';
  return kept.slice(Math.max(0, kept.findIndex(isText)), kept.findLastIndex(isText) + 1).join('\n');
}

/** The first pattern spares most messages the second, which is slow to compile. */
function mayBeComment(line: string): boolean {
  return /^[^A-Za-z\d\s]/.test(line) && /^[^\p{L}\p{N}]/u.test(line);
}

/** What starts a line that git will strip. Undefined if it strips none. */
async function commentMark(lines: string[], edited: boolean): Promise<string | undefined> {
  const settings = await readSettings();
  const mode = settings.get('commit.cleanup') ?? 'default';
  if (mode !== 'strip' && !(mode === 'default' && edited)) return undefined;
  const marker = settings.get('comment') ?? '#';
  // With "auto", git picks a comment character that the message does not use. The file ends with
  // git's own comments, so the last line shows which character it picked.
  return marker === 'auto' ? /^[#;@!$%^&|:]/.exec(lines.findLast(Boolean) ?? '')?.[0] : marker;
}

/** Whether git itself aborts a commit with this message, because it says nothing. */
export async function isAbortedByGit(text: string): Promise<boolean> {
  if (tidy(splitLines(text).filter((line) => !line.startsWith('Signed-off-by: '))) !== '')
    return false;
  return (await readSettings()).get('commit.cleanup') !== 'verbatim';
}

/** A BOM picks the encoding. Without one, it is git's `i18n.commitEncoding`, or else UTF-8. */
export async function decodeMessage(bytes: Buffer, name: string): Promise<string> {
  const encoding = dependsOnSetting(bytes) ? await readCommitEncoding() : undefined;
  if (!encoding || /^utf-?8$/i.test(encoding)) return decodeText(bytes, name).text;
  // git knows encodings by iconv's names, and Node by those of the web.
  const label = encoding
    .replace(/^(cp932|shift-jis)$/i, 'sjis')
    .replace(/^cp936$/i, 'gbk')
    .replace(/^cp949$/i, 'euc-kr')
    .replace(/^latin-/i, 'latin')
    .replace(/^euc-?/i, 'euc-');
  try {
    return new TextDecoder(label, { fatal: true }).decode(bytes);
  } catch (cause) {
    throw new SuperRepoError(`${name} cannot be read as ${encoding}, git's i18n.commitEncoding.`, {
      code: 'INVALID_FILE',
      hint: 'Correct that setting, or write the message in UTF-8.',
      cause,
    });
  }
}

/** Reading git's settings starts a process, so it is skipped where it could change nothing. */
function dependsOnSetting(bytes: Buffer): boolean {
  // git takes no NUL in a message, whatever the encoding.
  if (hasBom(bytes) || bytes.includes(0)) return false;
  // ISO-2022 spells other characters in ASCII, after an escape.
  return !isAscii(bytes) || bytes.includes(ESCAPE);
}

/** A message can be checked where git is not installed. Nothing is set there. */
async function readCommitEncoding(): Promise<string | undefined> {
  const settings = await readSettings().catch(() => undefined);
  return settings?.get('i18n.commitencoding');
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
  const { Git } = await import('@super-repo/git');
  const entries = await Git.here().settings(
    '^(commit\\.cleanup|core\\.comment(char|string)|i18n\\.commitencoding)$',
  );
  return new Map(
    entries.map(([key, value = '']) => [key.startsWith('core.') ? 'comment' : key, value]),
  );
}
