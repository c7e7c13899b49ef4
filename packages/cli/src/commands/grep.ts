import { asText, displayPath } from '@super-repo/core/files';
import { outStyle, plainStyle, printJson } from '@super-repo/core/terminal';
import { type GrepOptions, grepIn, pathspecsFor } from '../review/grep';
import { readEach } from '../review/repos';
import { selectRepos } from '../stack/select';
import { type Flags, openStack } from './flags';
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
  const readings = await readEach(repos, flags, async (repo, git) => {
    const own = pathspecsFor(repo, repos, paths);
    return own ? grepIn(git, { pattern, paths: own, color }, flags) : [];
  });
  const matches = readings.found.flatMap(({ repo, value }) =>
    value.map((match) => ({ repo: repo.name, ...match })),
  );
  if (flags.json)
    printJson(
      matches.map((each) => ({
        ...each,
        path: asText(each.path),
        text: each.text && asText(each.text),
      })),
    );
  else {
    const { green, magenta } = color ? outStyle : plainStyle;
    const lines = matches.map(({ path, line, text }) => {
      const place = magenta(displayPath(path));
      return text === undefined ? `${place}\n` : `${place}:${green(String(line))}:${text}\n`;
    });
    await page('grep', lines.join(''));
  }
  if (reportGaps(readings) !== 0) return 2;
  return matches.length > 0 ? 0 : 1;
}
