import { SuperRepoError } from '@super-repo/core/errors';
import { displayPath } from '@super-repo/core/files';
import { outStyle, print, printJson, printNote, warn } from '@super-repo/core/terminal';
import { loadProject } from '../../project/load';
import type { Project } from '../../project/project';
import { type SyncResult, syncToPackageJson, writeScripts } from '../../sync/apply';
import { NOT_A_DEPENDENCY } from '../../sync/dependency';
import { planUndo, type UndoPlan } from '../../sync/undo';
import { printBanner } from '../banner';
import type { Options } from '../options';

export async function syncCommand(
  options: Options & { check?: boolean; undo?: boolean },
): Promise<number> {
  const project = await loadProject({ configPath: options.config, npm: true });
  const { config, configPath, cwd } = project;
  if (!configPath)
    throw new SuperRepoError('There is no rune config to sync from.', {
      hint: 'Write one with "rune init".',
    });
  printBanner(options, configPath);
  const check = options.check || options.dryRun;
  const result = options.undo
    ? await undo(project, check)
    : await syncToPackageJson({ config, configPath, cwd, check });
  const { path, changed } = result;
  if (options.json) printJson(result);
  else {
    if ('restored' in result) printUndone(result);
    else printChanges(result);
    const [onChange, otherwise] = options.undo
      ? ['would change', 'is unchanged']
      : ['is out of date', 'is up to date'];
    const outcome = check ? onChange : 'was updated';
    print(`${displayPath(path)} ${changed ? outcome : otherwise}.`);
  }
  if ('lacksDependency' in result && result.lacksDependency)
    warn(`${NOT_A_DEPENDENCY.problem}. ${NOT_A_DEPENDENCY.fix}`);
  if (changed && !check && !options.undo && !options.quiet && !options.json)
    printNote('Next: "rune doctor" looks for what may still need a change.');
  if (!options.check || !changed) return 0;
  printNote(`Run "rune sync${options.undo ? ' --undo' : ''}" to update it.`);
  return 1;
}

async function undo(
  project: Project,
  check: boolean | undefined,
): Promise<UndoPlan & Pick<SyncResult, 'path' | 'changed'>> {
  if (!project.package)
    throw new SuperRepoError('There is no package.json, so there is nothing to undo.');
  const { path } = project.package;
  const plan = planUndo(project);
  if (!check)
    await writeScripts(path, new Map(plan.restored.map(({ name, command }) => [name, command])));
  return { path, changed: plan.restored.length > 0, ...plan };
}

function printUndone({ restored, kept }: UndoPlan): void {
  for (const { name, command } of restored)
    print(
      `${outStyle.yellow('~')} ${name}: ${command}${/\brune /.test(command) ? ' (it still calls rune)' : ''}`,
    );
  for (const { name, reason } of kept)
    print(`${outStyle.red('!')} ${name} still needs rune: ${reason}`);
}

function printChanges({ added, replaced, removed, leftOut, leftAlone }: SyncResult): void {
  const { green, yellow, red } = outStyle;
  for (const name of added) print(`${green('+')} ${name}`);
  for (const { name, command } of replaced) print(`${yellow('~')} ${name} (was: ${command})`);
  for (const name of removed) print(`${red('-')} ${name} (its script is gone)`);
  const loops = leftOut.filter((name) => !leftAlone.some((each) => each.name === name));
  if (loops.length > 0) print(`Left out, as a proxy would loop: ${loops.join(', ')}.`);
  for (const { name, reason } of leftAlone) print(`Left alone, as ${reason}: ${name}.`);
}
