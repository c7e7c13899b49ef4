import { join } from 'node:path';
import { SuperRepoError } from '@super-repo/core/errors';
import { displayPath } from '@super-repo/core/files';
import { outStyle, printJson, printNote, printText, warn } from '@super-repo/core/terminal';
import { loadProject } from '../../project/load';
import { manifestsAround } from '../../project/manager/detect';
import type { Project } from '../../project/project';
import { type SyncResult, syncToPackageJson, writeScripts } from '../../sync/apply';
import { findGaps, runeEntries } from '../../sync/dependency';
import { planUndo, type UndoPlan } from '../../sync/undo';
import { printBanner } from '../banner';
import { loadMembers } from '../members';
import type { Options } from '../options';

type SyncOptions = Options & { check?: boolean; undo?: boolean };
type Outcome = SyncResult | Awaited<ReturnType<typeof undo>>;

export async function syncCommand(options: SyncOptions): Promise<number> {
  const projects = options.recursive
    ? await loadMembers({ ...options, npm: true })
    : [await loadProject({ configPath: options.config, npm: true })];
  const configured = projects.filter(
    (each) =>
      each.configPath &&
      (!options.recursive || each.package?.path === join(each.cwd, 'package.json')),
  );
  if (configured.length === 0)
    throw new SuperRepoError('There is no rune config to sync from.', {
      code: 'NO_CONFIG',
      hint: `Write one with "rune ${options.recursive ? '-r ' : ''}init".`,
    });
  printBanner(options, options.recursive ? undefined : configured[0]?.configPath);
  const check = options.check || options.dryRun;
  const sync = (project: Project, check: boolean | undefined): Promise<Outcome> =>
    options.undo ? undo(project, check) : syncToPackageJson({ ...project, check });
  // Find every fault before any package.json is changed.
  if (!check && configured.length > 1) for (const project of configured) await sync(project, true);
  const results: Outcome[] = [];
  const warnings = new Set<string>();
  for (const project of configured) {
    const result = await sync(project, check);
    results.push(result);
    if (!options.json) printOutcome(result, options);
    for (const text of await warningsOf(project, result)) warnings.add(text);
  }
  if (options.json) printJson(options.recursive ? results : results[0]);
  for (const text of warnings) warn(text);
  const changed = results.some((result) => result.changed);
  const rune = options.recursive ? 'rune -r' : 'rune';
  if (changed && !check && !options.undo && !options.quiet && !options.json)
    printNote(`Next: "${rune} doctor" looks for what may still need a change.`);
  if (!options.check || !changed) return 0;
  printNote(`Run "${rune} sync${options.undo ? ' --undo' : ''}" to update it.`);
  return 1;
}

/** Says who will not be able to run the proxies. */
async function warningsOf(project: Project, result: Outcome): Promise<string[]> {
  if ('restored' in result || !project.package) return [];
  const manifests = await manifestsAround(project.package);
  const entries = runeEntries(manifests);
  if (!result.lacksDependency && entries.length === 0) return [];
  const gaps = await findGaps(project, manifests);
  const warnings = gaps.map(({ problem, fix }) => `${problem}. ${fix}`);
  const proxied = [...result.added, ...result.replaced.map(({ name }) => name)];
  const isDevOnly = entries.length > 0 && entries.every(({ list }) => list === 'devDependencies');
  if (proxied.includes('start') && isDevOnly)
    warnings.push(
      '"npm start" now needs rune. If a server installs without dev dependencies, move rune to "dependencies".',
    );
  return warnings;
}

function printOutcome(result: Outcome, options: SyncOptions): void {
  if ('restored' in result) printUndone(result);
  else printChanges(result);
  const [onChange, otherwise] = options.undo
    ? ['would change', 'is unchanged']
    : ['is out of date', 'is up to date'];
  const outcome = options.check || options.dryRun ? onChange : 'was updated';
  printText(`${displayPath(result.path)} ${result.changed ? outcome : otherwise}.`);
}

async function undo(
  project: Project,
  check: boolean | undefined,
): Promise<UndoPlan & Pick<SyncResult, 'path' | 'changed'>> {
  if (!project.package)
    throw new SuperRepoError('There is no package.json, so there is nothing to undo.', {
      code: 'NOT_FOUND',
    });
  const { path } = project.package;
  const plan = planUndo(project);
  if (!check)
    await writeScripts(path, new Map(plan.restored.map(({ name, command }) => [name, command])));
  return { path, changed: plan.restored.length > 0, ...plan };
}

function printUndone({ restored, kept }: UndoPlan): void {
  for (const { name, command } of restored)
    printText(
      `${outStyle.yellow('~')} ${name}: ${command}${/\brune /.test(command) ? ' (it still calls rune)' : ''}`,
    );
  for (const { name, reason } of kept)
    printText(`${outStyle.red('!')} ${name} still needs rune: ${reason}`);
  if (kept.length > 0)
    printText('To do without rune, write those commands into package.json yourself.');
}

function printChanges({ added, replaced, removed, leftOut, leftAlone }: SyncResult): void {
  const { green, yellow, red } = outStyle;
  for (const name of added) printText(`${green('+')} ${name}`);
  for (const { name, command } of replaced) printText(`${yellow('~')} ${name} (was: ${command})`);
  for (const name of removed) printText(`${red('-')} ${name} (its script is gone)`);
  const loops = leftOut.filter((name) => !leftAlone.some((each) => each.name === name));
  if (loops.length > 0) printText(`Left out, as a proxy would loop: ${loops.join(', ')}.`);
  for (const { name, reason } of leftAlone) printText(`Left alone, as ${reason}: ${name}.`);
}
