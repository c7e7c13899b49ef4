import { readFileSync } from 'node:fs';
import { extname } from 'node:path';
import { describeLoadFailure, importFile } from '@super-repo/core/config';
import { ConfigError, SuperRepoError } from '@super-repo/core/errors';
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

/** What each job of a lefthook config runs for the commit-msg hook. */
export async function lefthookJobsIn(file: string): Promise<string[]> {
  const data = await readConfig(file).catch(() => undefined);
  // lefthook accepts some files that our parsers refuse.
  if (data === undefined) return commandsIn(file).split('\n');
  const runsIn = (part: unknown): string[] => {
    if (Array.isArray(part)) return part.flatMap(runsIn);
    if (!isRecord(part) || part.skip === true) return [];
    return typeof part.run === 'string' ? [part.run] : Object.values(part).flatMap(runsIn);
  };
  return runsIn(tableAt(data, 'commit-msg')).map(withoutComments);
}

/** What a table of hooks runs for the commit-msg hook. `hooks` may be the path of its file. */
export async function commitMsgOf(hooks: unknown): Promise<string> {
  const table = typeof hooks === 'string' ? await evaluate(hooks) : hooks;
  return withoutComments(String(tableAt(table)['commit-msg'] ?? '')).trim();
}

async function evaluate(file: string): Promise<unknown> {
  const files = new Set<string>();
  return importFile(file, files).catch((error) => {
    throw new ConfigError(describeLoadFailure(file, error, files));
  });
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
  const end = splitAtCzar(shellIn(file)).before.find((line) =>
    /^(exit\b|exec +[^\s\d<>&{])/.test(line),
  );
  if (end)
    throw new SuperRepoError(`${displayPath(file)} never gets to czar, as it ends at: ${end}`, {
      hint: 'Put czar\'s line before the other commands, and end it with "|| exit".',
    });
}

/** Throws if a script plainly goes on after czar has refused a message. `file` holds the script. */
export function checkFailureCounts(file: string, script = shellIn(file)): void {
  const { line, after } = splitAtCzar(script);
  const isLast = !after.some((each) => /^(?!(fi|else|elif|esac|done)\b)\w/.test(each));
  const stopsOnError = /^(#!.*|\s*set .*)(-[a-z]*e[a-z]*|errexit)\b/m.test(script);
  if (isLast || stopsOnError || /\|\||&&|\$\?|\b(exec|if) /.test(`${line} ${after[0]}`)) return;
  throw new SuperRepoError(`${displayPath(file)} goes on after czar has refused a message.`, {
    hint: 'End czar\'s line with "|| exit".',
  });
}

/** The text of a shell script. One in another language gives none, as it cannot be judged. */
function shellIn(file: string): string {
  const text = readNames(file);
  return /^#!(?!.*\b(ba|da|k|z)?sh\b)/.test(text) ? '' : text;
}

/** The lines around czar's. A command that follows czar on its line counts as a later line. */
function splitAtCzar(script: string): { before: string[]; line: string; after: string[] } {
  const lines = withoutComments(script)
    .replace(/(czar\S* [^;\n]*validate[^;\n]*);+ */, '$1\n')
    .split('\n')
    .filter((line) => line.trim());
  const place = lines.findIndex((line) => CZAR_LINE.test(line));
  return { before: lines.slice(0, place), line: lines[place] ?? '', after: lines.slice(place + 1) };
}

function withoutComments(text: string): string {
  return text
    .replace(/^\s*\/\/.*|(?:^|\s)#.*|("[^"\n]*"|'[^'\n]*')/gm, '$1')
    .replace(/\s*\\\r?\n\s*/g, ' ');
}
