import { join } from 'node:path';
import { decodeNames, displayPath, onDisk } from '@super-repo/core/files';
import { outStyle, plainStyle, type Style } from '@super-repo/core/terminal';
import { type GrepOptions, grepIn, type Match, pathspecsFor } from '../review/grep';
import { type Gaps, readEach } from '../review/repos';
import { selectRepos } from '../stack/select';
import type { Repo } from '../stack/stack';
import { type Flags, openStack } from './flags';
import { asJsonItem, printJsonList } from './json-list';
import { colorsFor, page } from './pager';
import { reportGaps } from './readings';

/** Like grep, it exits with 1 if nothing matches, and with 2 if a search fails. */
export async function grepCommand(
  pattern: string,
  paths: readonly string[],
  flags: Flags & GrepOptions,
): Promise<number> {
  const repos = selectRepos(await openStack(flags), flags);
  const color = !flags.json && (await colorsFor('grep'));
  let hasMatch = false;
  const search = <Value>(
    format: (repo: Repo, matches: Match[]) => Value,
    print: (values: AsyncIterable<Value>) => Promise<void>,
  ): Promise<Gaps> =>
    readEach(
      repos,
      flags,
      async function* (repo, git) {
        const own = pathspecsFor(repo, repos, paths);
        for await (const matches of own ? grepIn(git, { pattern, paths: own, color }, flags) : []) {
          hasMatch = true;
          yield format(repo, matches);
        }
      },
      print,
    );
  const gaps = await (flags.json
    ? search(asJson, printJsonList)
    : search(
        (repo, matches) => asLines(repo, matches, color ? outStyle : plainStyle),
        (chunks) => page('grep', chunks),
      ));
  if (reportGaps(gaps) !== 0) return 2;
  return hasMatch ? 0 : 1;
}

function asLines(repo: Repo, matches: readonly Match[], { green, magenta }: Style): Buffer {
  const places = new Map<string, string>();
  const lines = matches.map(({ path, line, text }) => {
    let place = places.get(path);
    if (place === undefined) {
      const file = join(repo.path, decodeNames(Buffer.from(path, 'latin1')));
      place = magenta(Buffer.from(onDisk(displayPath(file))).toString('latin1'));
      places.set(path, place);
    }
    return text === undefined ? `${place}\n` : `${place}:${green(line)}:${text}\n`;
  });
  return Buffer.from(lines.join(''), 'latin1');
}

function asJson(repo: Repo, matches: readonly Match[]): string {
  const decode = (bytes: string): string => Buffer.from(bytes, 'latin1').toString();
  const items = matches.map(({ path, line, text }) =>
    asJsonItem({
      repo: repo.name,
      path: join(repo.path, decode(path)),
      ...(text !== undefined && { line: Number(line), text: decode(text) }),
    }),
  );
  return items.join('');
}
