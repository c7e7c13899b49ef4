import { SuperRepoError } from '@super-repo/core/errors';
import { prompts, requireTerminal, TO_STDERR } from '@super-repo/core/prompts';
import { terminalWidth, truncate } from '@super-repo/core/terminal';
import { listEntries } from '../list/entries';
import type { Project } from '../project/project';

/** Lets the user pick a script from a list. Returns undefined if the user cancels. */
export async function pickScript(
  projects: readonly Project[],
  search: string,
): Promise<string | undefined> {
  requireTerminal('-i', 'Name the script instead: rune NAME');
  const entries = [
    ...new Map(projects.flatMap(listEntries).map((entry) => [entry.name, entry])).values(),
  ];
  if (entries.length === 0)
    throw new SuperRepoError('There are no scripts to pick from.', {
      hint: 'Start a config with "rune init".',
    });
  const picked = await prompts.autocomplete({
    ...TO_STDERR,
    message: 'Run which script?',
    placeholder: 'Type to search',
    initialUserInput: search,
    maxItems: 12,
    validate: (value) => (value ? undefined : 'No script matches.'),
    options: entries.map(({ name, description, command }) => ({
      value: name,
      label: name,
      hint: truncate(
        (description ?? command).replace(/\s+/g, ' '),
        terminalWidth(2) - name.length - 10,
      ),
    })),
  });
  return prompts.isCancel(picked) ? undefined : picked;
}
