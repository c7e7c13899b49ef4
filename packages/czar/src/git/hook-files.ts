import { extname } from 'node:path';
import { describeLoadFailure, importFile } from '@super-repo/core/config';
import { ConfigError } from '@super-repo/core/errors';
import {
  isFile,
  isRecord,
  parseToml,
  parseYaml,
  readJson,
  readNames,
  tableAt,
} from '@super-repo/core/files';
import { withoutComments } from './hook-script';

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
