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

/** Throws if a shell script is saved in a way that sh cannot run. */
export function checkScript(file: string): void {
  const text = readFileSync(file, 'latin1');
  const fault = /^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)/.test(text)
    ? 'starts with a byte order mark'
    : /^[^#\n]*\r/m.test(text) && 'has Windows line ends';
  if (fault)
    throw new SuperRepoError(`${displayPath(file)} ${fault}, so every commit would fail.`, {
      hint: 'Save it as UTF-8 without a BOM, and with LF line ends.',
    });
}

function withoutComments(text: string): string {
  return text
    .replace(/^\s*\/\/.*|(?:^|\s)#.*|("[^"\n]*"|'[^'\n]*')/gm, '$1')
    .replace(/\s*\\\r?\n\s*/g, ' ');
}
