import { SuperRepoError } from '@super-repo/core/errors';
import { displayPath } from '@super-repo/core/files';
import { outStyle, print, printJson, printNote } from '@super-repo/core/terminal';
import { loadProject } from '../../project/load';
import { type SyncResult, syncToPackageJson } from '../../sync/apply';
import { printBanner } from '../banner';
import type { Options } from '../options';

export async function syncCommand(options: Options & { check?: boolean }): Promise<number> {
  const { config, configPath, cwd } = await loadProject({ configPath: options.config });
  if (!configPath)
    throw new SuperRepoError('There is no rune config to sync from.', {
      hint: 'Write one with "rune init".',
    });
  printBanner(options, configPath);
  const check = options.check || options.dryRun;
  const result = await syncToPackageJson({ config, configPath, cwd, check });
  if (options.json) printJson(result);
  else printChanges(result, check ?? false);
  if (!options.check || !result.changed) return 0;
  printNote('Run "rune sync" to update it.');
  return 1;
}

function printChanges(
  { path, changed, added, replaced, removed, leftOut }: SyncResult,
  check: boolean,
): void {
  const { green, yellow, red } = outStyle;
  for (const name of added) print(`${green('+')} ${name}`);
  for (const { name, command } of replaced) print(`${yellow('~')} ${name} (was: ${command})`);
  for (const name of removed) print(`${red('-')} ${name} (its script is gone)`);
  if (leftOut.length > 0) print(`Left out, as a proxy would loop: ${leftOut.join(', ')}.`);
  const onChange = check ? 'is out of date' : 'was updated';
  print(`${displayPath(path)} ${changed ? onChange : 'is up to date'}.`);
}
