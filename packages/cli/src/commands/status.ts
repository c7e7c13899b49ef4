import {
  outStyle,
  plainText,
  print,
  printJson,
  printNote,
  terminalWidth,
} from '@super-repo/core/terminal';
import { stackStatus } from '../stack/status/status';
import { type Flags, openStack } from './flags';
import { statusTable } from './status-table';

export async function statusCommand(flags: Flags & { fetch?: boolean }): Promise<number> {
  const stack = await openStack(flags);
  const rows = await (flags.fetch
    ? (await import('./report')).attended((options) => stackStatus(stack, { ...flags, ...options }))
    : stackStatus(stack, flags));
  if (flags.json) printJson(rows);
  else if (rows.length === 0)
    printNote('There are no repos yet. Add some to "repos" in the config.');
  else {
    const errors = rows.flatMap(({ name, error }) =>
      error
        ? [
            `\n${outStyle.red(`${name}:`)} ${plainText(error.detail ?? '')}${error.hint ? `\n  ${error.hint}` : ''}`,
          ]
        : [],
    );
    print([...statusTable(rows, terminalWidth(1)), ...errors].join('\n'));
    if (rows.some(({ unfinished }) => unfinished))
      printNote(
        '\nAn atomic commit is unfinished. Run "super push": it sends a complete one, and undoes a partial one.',
      );
  }
  return rows.some(({ error }) => error) ? 1 : 0;
}
