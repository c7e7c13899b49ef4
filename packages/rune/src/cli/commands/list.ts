import { SuperRepoError } from '@super-repo/core/errors';
import {
  outStyle,
  plainText,
  print,
  printJson,
  printNote,
  terminalWidth,
  warn,
} from '@super-repo/core/terminal';
import { type ListEntry, listEntries } from '../../list/entries';
import { renderEntries } from '../../list/render';
import { loadProject } from '../../project/load';
import { ROOT_LABEL } from '../../project/table';
import { printBanner } from '../banner';
import type { Options } from '../options';

export async function listCommand(options: Options, prefix = ''): Promise<number> {
  if (options.recursive) return listWorkspace(options);
  const project = await loadProject({ configPath: options.config, npm: options.npm });
  const entries = listEntries(project).filter(({ name }) => name.startsWith(prefix));
  if (!project.configPath && !project.package) {
    throw new SuperRepoError(
      `There is no rune config or package.json in or above ${project.cwd}.`,
      {
        code: 'NO_CONFIG',
        hint: 'Start one with "rune init", or name one with -c. See "rune --help".',
      },
    );
  }
  printBanner(options, project.configPath ?? project.package?.path);
  if (options.json) printJson(entries);
  else if (entries.length > 0) print(renderEntries(entries, outStyle, terminalWidth(1)));
  else
    printNote(
      `No scripts yet. ${project.configPath ? 'Add some to the config.' : 'Start a config with "rune init".'}`,
    );
  warnOfHidden(entries, 'rune doctor');
  return 0;
}

/** Each package is a section of the list. */
async function listWorkspace(options: Options): Promise<number> {
  const projects = await (await import('../members')).loadMembers(options);
  const entries = projects.flatMap((project) =>
    listEntries(project).map((entry) => ({ package: project.owner?.label ?? '', ...entry })),
  );
  printBanner(options, undefined);
  const sections = entries.map((entry) => ({
    ...entry,
    section: entry.package === ROOT_LABEL ? `${ROOT_LABEL} (the root)` : entry.package,
  }));
  if (options.json) printJson(entries);
  else if (entries.length > 0) print(renderEntries(sections, outStyle, terminalWidth(1)));
  else printNote('No package has a script.');
  warnOfHidden(
    entries.map((entry) => ({ ...entry, name: `${entry.package}#${entry.name}` })),
    'rune -r doctor',
  );
  return 0;
}

function warnOfHidden(entries: readonly ListEntry[], doctor: string): void {
  const hidden = entries.filter(({ hides }) => hides !== undefined).map(({ name }) => name);
  if (hidden.length > 0)
    warn(
      `package.json has other commands for these, which are hidden by the config: ${plainText(hidden.join(', '))}. See "${doctor}".`,
    );
}
