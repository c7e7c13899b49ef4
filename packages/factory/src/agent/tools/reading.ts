import { join } from 'node:path';
import { scrub } from '@super-repo/core/claude';
import { SuperRepoError } from '@super-repo/core/errors';
import { exists } from '@super-repo/core/files';
import * as z from 'zod/mini';
import { grep } from '../../git/grep';
import type { ActiveItem } from '../../work/active-item';
import { confine, isTop, openFile } from '../paths';
import { PAGE_LINES, page, type Range } from './page';
import { type Tool, text, tool } from './tool';

const MOST_MATCHES = 5000;
const line = z.optional(z.int('a line number'));

export const READING: Record<string, Tool> = {
  list: tool(
    'reads',
    'Lists the files under a folder, without ignored ones. "." lists every repo. A long list goes on at the entry "from".',
    { path: text, from: line },
    async (active, { path, from }) => {
      const found: string[][] = [];
      for (const { repo, inner } of placesUnder(active, path)) {
        const kinds = ['--cached', '--others', '--exclude-standard'];
        const names = await active
          .worktree({ name: repo })
          .list(['--literal-pathspecs', 'ls-files', '-z', ...kinds, '--', inner || '.']);
        found.push(names.map((name) => `${repo}/${name}`));
      }
      const present = found.flat().filter((name) => exists(join(active.folder, name)));
      return pageOf(present.join('\n'), { from });
    },
  ),
  read: tool(
    'reads',
    `Reads the lines "from" to "to" of a file, by default the first ${PAGE_LINES}. Each line starts with its number and a tab, which are not in the file. If the result stops early, its end says where to go on. "column" goes on within a very long line.`,
    { path: text, from: line, to: line, column: z.optional(z.int('a column number')) },
    (active, { path, ...range }) => pageOf(openFile(active, path).text, range, true),
  ),
  search: tool(
    'reads',
    'Finds lines that match a POSIX extended regular expression, under a folder or in every repo. A long result goes on at the match "from".',
    { pattern: text, path: z.optional(text), from: line },
    async (active, { pattern, path = '.', from }) => {
      const found: string[] = [];
      for (const { repo, inner } of placesUnder(active, path)) {
        const git = active.worktree({ name: repo });
        const { matches, hasMore } = await grep(git, pattern, { under: inner, most: MOST_MATCHES });
        found.push(...matches.map((match) => `${repo}/${match}`));
        if (hasMore)
          found.push(`[${repo} has more than ${MOST_MATCHES} matches; narrow the search]`);
      }
      return pageOf(found.join('\n'), { from });
    },
  ),
};

/** Secrets are taken out first, because the end of a page could cut one in two. */
function pageOf(whole: string, range: Range, isNumbered = false): string {
  const clean = scrub(whole);
  const lines = clean === '' ? [] : clean.replace(/\r?\n$/, '').split(/\r?\n/);
  const note = clean === whole ? '' : '\n[Credentials were taken out of this text.]';
  return page(lines, range, isNumbered) + note;
}

function placesUnder(active: ActiveItem, path: string): { repo: string; inner: string }[] {
  if (isTop(path)) return active.plan.repos.map(({ name }) => ({ repo: name, inner: '' }));
  const place = confine(active, path);
  if (!exists(place.file))
    throw new SuperRepoError(`${path} does not exist.`, { code: 'AGENT_CALL_REFUSED' });
  return [place];
}
