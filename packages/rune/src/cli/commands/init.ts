import { dirname, join, relative, resolve } from 'node:path';
import { findConfig, findPackageJson } from '@super-repo/core/config';
import { SuperRepoError, UsageError } from '@super-repo/core/errors';
import { displayPath, exists, writeKeepingCopy } from '@super-repo/core/files';
import { count, print, printJson, printNote, warn } from '@super-repo/core/terminal';
import { checkTsconfig } from '../../doctor/other-tools';
import { detectManager, manifestsAround } from '../../project/manager/detect';
import { findTaskFile } from '../../project/xrun/find';
import { scaffoldConfig } from '../../sync/scaffold';
import { printBanner } from '../banner';
import type { Options } from '../options';

export async function initCommand(options: Options & { force?: boolean }): Promise<number> {
  if (options.config?.toLowerCase().endsWith('.json'))
    throw new UsageError('init writes code, not JSON.', { hint: 'Give -c a .ts or .mjs path.' });
  const manifest = await findPackageJson(process.cwd());
  const folder = manifest ? dirname(manifest.path) : process.cwd();
  const path = options.config ? resolve(options.config) : join(folder, 'rune.config.ts');
  const found = options.config ? undefined : await findConfig({ name: 'rune', cwd: folder });
  const other = found?.root === folder ? found.path : undefined;
  const existing = exists(path) ? path : other;
  const taskFile = findTaskFile(folder)?.path;
  const { source, imported, leftOut, leftAlone, proxies } = scaffoldConfig(
    manifest,
    taskFile && `./${relative(dirname(path), taskFile).replaceAll('\\', '/')}`,
    manifest && detectManager(await manifestsAround(manifest))?.name,
  );
  if (options.dryRun) {
    print(source.trimEnd());
    return 0;
  }
  if (existing && !options.force) {
    throw new SuperRepoError(`${displayPath(existing)} already holds a rune config.`, {
      hint: 'Edit it, or pass --force to start again.',
    });
  }

  printBanner(options, undefined);
  // Keep a copy: after `rune sync`, the old config is the only place that has the commands.
  const backup = writeKeepingCopy(path, source);
  if (proxies.length > 0)
    warn(
      `package.json only hands these to rune, so the new config lacks them: ${proxies.join(', ')}.${backup ? ` Copy them from ${displayPath(backup)}.` : ''}`,
    );
  for (const { problem, fix } of await checkTsconfig(path))
    warn(`tsconfig.json: ${problem}. ${fix}`);
  if (options.json) {
    printJson({ path, imported, leftOut, leftAlone, backup: backup ?? null });
    return 0;
  }
  print(
    `Wrote ${displayPath(path)} with ${describeContents(imported, taskFile, leftAlone.length > 0)}.`,
  );
  if (backup) print(`The old config is kept as ${displayPath(backup)}.`);
  if (leftOut.length > 0)
    print(`Left in package.json, as npm runs them by itself: ${leftOut.join(', ')}.`);
  for (const { name, reason } of leftAlone) print(`Left in package.json, as ${reason}: ${name}.`);
  if (!options.quiet)
    printNote(
      `Next: "rune" lists the scripts${manifest ? ', and "rune sync" makes npm run them through rune' : ''}.`,
    );
  return 0;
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
