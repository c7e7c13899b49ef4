import { readFileSync } from 'node:fs';
import { extname } from 'node:path';
import { SuperRepoError } from '@super-repo/core/errors';
import {
  displayPath,
  isFile,
  isRecord,
  parseToml,
  parseYaml,
  readJson,
  readNames,
  tableAt,
} from '@super-repo/core/files';

export const CZAR_LINE = /czar\S* (\S+ \S+ )?validate.*(--file|<)/;

export function runsCommitlint(commands: string): boolean {
  return /commitlint(@\S+)? +(-|<)/.test(commands);
}

/** What a script or a config runs, one command on each line, without its comments. */
export function commandsIn(file: string): string {
  return isFile(file) ? withoutComments(readNames(file)) : '';
}

/** What a lefthook config runs for the commit-msg hook. */
export async function lefthookCommandsIn(file: string): Promise<string> {
  const data = await readConfig(file).catch(() => undefined);
  // lefthook accepts some files that our parsers refuse.
  if (data === undefined) return commandsIn(file);
  const runsIn = (part: unknown): string[] => {
    if (Array.isArray(part)) return part.flatMap(runsIn);
    if (!isRecord(part) || part.skip === true) return [];
    return typeof part.run === 'string' ? [part.run] : Object.values(part).flatMap(runsIn);
  };
  return withoutComments(runsIn(tableAt(data, 'commit-msg')).join('\n'));
}

async function readConfig(file: string): Promise<unknown> {
  if (extname(file).startsWith('.json')) return readJson(file, { lenient: true });
  return (extname(file) === '.toml' ? parseToml : parseYaml)(readNames(file), file);
}

/** Throws if sh cannot run a script that names czar, or if the script ends before czar's line. */
export function checkScript(file: string): void {
  const text = readFileSync(file, 'latin1');
  const fault = /^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)/.test(text)
    ? 'starts with a byte order mark'
    : /^[^#\n]*\r/m.test(text) && 'has Windows line ends';
  if (fault)
    throw new SuperRepoError(`${displayPath(file)} ${fault}, so every commit would fail.`, {
      hint: 'Save it as UTF-8 without a BOM, and with LF line ends.',
    });
  // An indented line is taken to be part of a branch, which may not run.
  const end = splitAtCzar(file).before.find((line) => /^(exit\b|exec +[^\s\d<>&{])/.test(line));
  if (end)
    throw new SuperRepoError(`${displayPath(file)} never gets to czar, as it ends at: ${end}`, {
      hint: 'Put czar\'s line before the other commands, and end it with "|| exit".',
    });
}

/** Throws if a script plainly goes on after czar has refused a message. */
export function checkFailureCounts(file: string): void {
  const { line, after } = splitAtCzar(file);
  const isLast = !after.some((each) => /^(?!fi\b|esac\b|done\b)\w/.test(each));
  const stopsOnError = /^(#!.*|\s*set .*)(-[a-z]*e[a-z]*|errexit)\b/m.test(readNames(file));
  if (isLast || stopsOnError || /\|\||&&|\$\?|\b(exec|if) /.test(`${line} ${after[0]}`)) return;
  throw new SuperRepoError(`${displayPath(file)} goes on after czar has refused a message.`, {
    hint: 'End czar\'s line with "|| exit".',
  });
}

/** The lines around czar's. A script in another language gives none, as it cannot be judged. */
function splitAtCzar(file: string): { before: string[]; line: string; after: string[] } {
  const isShell = !/^#!(?!.*\b(ba|da|k|z)?sh\b)/.test(readNames(file));
  const lines = (isShell ? commandsIn(file) : '').split('\n').filter((line) => line.trim());
  const place = lines.findIndex((line) => CZAR_LINE.test(line));
  return { before: lines.slice(0, place), line: lines[place] ?? '', after: lines.slice(place + 1) };
}

function withoutComments(text: string): string {
  return text
    .replace(/^\s*\/\/.*|(?:^|\s)#.*|("[^"\n]*"|'[^'\n]*')/gm, '$1')
    .replace(/\s*\\\r?\n\s*/g, ' ');
}
