import { dirname, join, relative, resolve } from 'node:path';
import { findConfig, findPackageJson } from '@super-repo/core/config';
import { SuperRepoError, UsageError } from '@super-repo/core/errors';
import { displayPath, exists, tableAt, writeKeepingCopy } from '@super-repo/core/files';
import { count, print, printJson, printNote, printText, warn } from '@super-repo/core/terminal';
import { checkTsconfig } from '../../doctor/other-tools';
import { detectManager, manifestsAround } from '../../project/manager/detect';
import { findTaskFile } from '../../project/xrun/find';
import { scaffoldConfig } from '../../sync/scaffold';
import { printBanner } from '../banner';
import { selectMembers } from '../members';
import type { Options } from '../options';

type InitOptions = Options & { force?: boolean };

/** A config that is about to be written. */
interface Draft extends ReturnType<typeof scaffoldConfig> {
  path: string;
  /** The config that the project has already. */
  existing: string | undefined;
  taskFile: string | undefined;
  hasManifest: boolean;
  /** The project's linters and formatters. */
  linters: string[];
}

const LINTERS = /^(eslint|prettier|biome|xo|standard|neostandard|oxlint|dprint)$/;
/** A word in the place of a program: at the start of a command, or after a variable or a runner. */
const PROGRAM =
  /(?<=(?:^|[&|;"']|\.bin\/|=\S* |\b(?:npx|bunx|exec|pnpm|yarn)(?: -\S+)* ) *)\b[\w.-]+/gm;

export async function initCommand(options: InitOptions): Promise<number> {
  if (options.recursive) return initWorkspace(options);
  if (options.config?.toLowerCase().endsWith('.json'))
    throw new UsageError('init writes code, not JSON.', { hint: 'Give -c a .ts or .mjs path.' });
  const draft = await draftConfig(process.cwd(), options.config);
  if (options.dryRun) {
    print(draft.source.trimEnd());
    return 0;
  }
  if (draft.existing && !options.force) {
    throw new SuperRepoError(`${displayPath(draft.existing)} already holds a rune config.`, {
      code: 'ALREADY_EXISTS',
      hint: 'Edit it, or pass --force to start again.',
    });
  }
  printBanner(options, undefined);
  const result = await writeConfig(draft, options);
  if (options.json) printJson(result);
  else if (!options.quiet)
    printNote(
      `Next: "rune" lists the scripts${draft.hasManifest ? ', and "rune sync" makes npm run them through rune' : ''}.`,
    );
  return 0;
}

/** Writes a config for each package that has scripts to import, and no config yet. */
async function initWorkspace(options: InitOptions): Promise<number> {
  if (options.config)
    throw new UsageError('With -r, init writes a config in each package, so it takes no -c.', {
      hint: `For one shared config, run "rune init -c ${options.config}" in one package.`,
    });
  const { members } = await selectMembers(options);
  const drafts: Draft[] = [];
  // The root of a pnpm workspace needs no package.json.
  for (const { folder } of members)
    if (exists(join(folder, 'package.json'))) drafts.push(await draftConfig(folder, undefined));
  if (!options.dryRun) printBanner(options, undefined);
  const results: object[] = [];
  for (const draft of drafts) {
    const { path, source, existing, imported, taskFile } = draft;
    if (existing && !options.force) printNote(`${displayPath(existing)} is left as it is.`);
    else if (imported.length === 0 && !taskFile)
      printNote(`${displayPath(dirname(path))} has no scripts to import.`);
    else if (options.dryRun) print(`// ${displayPath(path)}\n${source}`);
    else results.push(await writeConfig(draft, options));
  }
  if (options.json && !options.dryRun) printJson(results);
  else if (results.length > 0 && !options.quiet)
    printNote(
      'Next: "rune -r" lists the scripts, and "rune -r sync" makes npm run them through rune.',
    );
  return 0;
}

async function draftConfig(cwd: string, configPath: string | undefined): Promise<Draft> {
  const manifest = await findPackageJson(cwd);
  const folder = manifest ? dirname(manifest.path) : cwd;
  const path = configPath ? resolve(configPath) : join(folder, 'rune.config.ts');
  const found = configPath ? undefined : await findConfig({ name: 'rune', cwd: folder });
  const other = found?.root === folder ? found.path : undefined;
  const taskFile = findTaskFile(folder)?.path;
  const scaffold = scaffoldConfig(
    manifest,
    taskFile && `./${relative(dirname(path), taskFile).replaceAll('\\', '/')}`,
    manifest && detectManager(await manifestsAround(manifest))?.name,
  );
  return {
    ...scaffold,
    path,
    existing: exists(path) ? path : other,
    taskFile,
    hasManifest: manifest !== undefined,
    linters: lintersOf(manifest?.data),
  };
}

/** A shared preset may bring the linter, which is then named only in a script. */
function lintersOf(manifest: unknown): string[] {
  const commands = Object.values(tableAt(manifest, 'scripts')).join('\n');
  const names = [
    ...Object.keys(tableAt(manifest, 'devDependencies')).map((name) =>
      name.replace('@biomejs/', ''),
    ),
    ...(commands.match(PROGRAM) ?? []),
  ];
  return [...new Set(names)].filter((name) => LINTERS.test(name));
}

/** Returns what `--json` prints. */
async function writeConfig(draft: Draft, { json }: Options): Promise<object> {
  const { path, source, imported, leftOut, leftAlone, proxies, taskFile } = draft;
  // Keep a copy: after `rune sync`, the old config is the only place that has the commands.
  const backup = writeKeepingCopy(path, source);
  if (proxies.length > 0)
    warn(
      `package.json only hands these to rune, so the new config lacks them: ${proxies.join(', ')}.${backup ? ` Copy them from ${displayPath(backup)}.` : ''}`,
    );
  for (const { problem, fix } of await checkTsconfig(path))
    warn(`tsconfig.json: ${problem}. ${fix}`);
  const say = json ? (): void => {} : printText;
  say(
    `Wrote ${displayPath(path)} with ${describeContents(imported, taskFile, leftAlone.length > 0)}.`,
  );
  if (backup) say(`The old config is kept as ${displayPath(backup)}.`);
  if (leftOut.length > 0)
    say(`Left in package.json, as npm runs them by itself: ${leftOut.join(', ')}.`);
  for (const { name, reason } of leftAlone) say(`Left in package.json, as ${reason}: ${name}.`);
  if (draft.linters.length > 0 && !json)
    printNote(
      `${draft.linters.join(' and ')} may check the new config. Format it to your rules, or have it ignored.`,
    );
  return { path, imported, leftOut, leftAlone, backup: backup ?? null };
}

function describeContents(
  imported: readonly string[],
  taskFile: string | undefined,
  hasOthers: boolean,
): string {
  if (imported.length > 0 || hasOthers)
    return `${count(imported.length, 'script')} from package.json`;
  return taskFile ? `the tasks of ${displayPath(taskFile)}` : 'two examples';
}
