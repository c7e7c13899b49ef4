import { SuperRepoError } from '@super-repo/core/errors';
import { cancelOnCtrlD, requireTerminal, searchAndPick } from '@super-repo/core/prompts';
import { listEntries } from '../list/entries';
import { detailsOf, oneLine, sectionsOf } from '../list/render';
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
      code: 'NOTHING_TO_DO',
      hint: 'Start a config with "rune init".',
    });
  cancelOnCtrlD();
  const picked = await searchAndPick({
    message: 'Run which script?',
    initialValue: search,
    rows: sectionsOf(entries).flatMap(([section, members]) =>
      members.map((entry) => ({
        entry,
        section: oneLine(section),
        name: oneLine(entry.name),
        about: oneLine(entry.description ?? entry.command),
      })),
    ),
    detailOf: ({ name, entry }) => `rune ${name} ${detailsOf(entry)}`,
  });
  return picked?.entry.name;
}
