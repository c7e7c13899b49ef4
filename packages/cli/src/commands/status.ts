import { displayPath } from '@super-repo/core/files';
import {
  plainText,
  printJson,
  printNote,
  printText,
  terminalWidth,
} from '@super-repo/core/terminal';
import { findUnlisted } from '../stack/unlisted';
import { stackStatus } from '../status/status';
import { type Flags, NO_REPOS, openStack } from './flags';
import { statusNotes } from './status-notes';
import { statusTable } from './status-table';

export async function statusCommand(flags: Flags & { fetch?: boolean }): Promise<number> {
  const stack = await openStack(flags);
  const rows = await (flags.fetch
    ? (await import('./report')).attended((options) => stackStatus(stack, { ...flags, ...options }))
    : stackStatus(stack, flags));
  if (flags.json) printJson(rows);
  else if (rows.length === 0) printNote(NO_REPOS);
  else {
    printText(
      [statusTable(rows, terminalWidth(1)).join('\n'), ...statusNotes(rows, terminalWidth(1))].join(
        '\n\n',
      ),
    );
    if (rows.some(({ unfinished }) => unfinished))
      printNote(
        '\nAn atomic commit is unfinished. Run "super push": it sends a complete one, and undoes a partial one.',
      );
  }
  const unlisted = flags.filter || flags.tag ? [] : await findUnlisted(stack);
  if (unlisted.length > 0)
    printNote(
      `\nCloned, but no longer in the config: ${plainText(unlisted.map(displayPath).join(', '))}. super leaves ${unlisted.length === 1 ? 'it' : 'them'} alone.`,
    );
  return rows.some(({ error }) => error) ? 1 : 0;
}
