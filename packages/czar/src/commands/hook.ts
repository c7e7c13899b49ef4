import { resolve } from 'node:path';
import { SuperRepoError } from '@super-repo/core/errors';
import { displayPath } from '@super-repo/core/files';
import { quoteWords } from '@super-repo/core/process';
import { printText, warn } from '@super-repo/core/terminal';
import { findEitherConfig, loadWithSources } from '../config/load';
import { isForeign, locateHook, uninstallHook, writeHook } from '../git/hook';
import { checkForeign, checkManaged } from '../git/hook-checks';
import { findHookManager } from '../git/hook-managers';
import { CZAR_LINE } from '../git/hook-script';
import { hasRepo, openRepo } from '../git/repo';
import { warnOfUnusedConfig } from './config';
import { fromTop, nameInHook } from './own-name';

export interface HookFlags {
  config?: string;
  force?: boolean;
  ifRepo?: boolean;
}

export async function uninstallCommand({ force = false }: HookFlags): Promise<number> {
  const git = await openRepo();
  const hook = await locateHook(git, true);
  const place = { hook, top: resolve(git.cwd), cwd: process.cwd() };
  const manager = isForeign(hook) ? await findHookManager(place) : undefined;
  if (manager?.scripts.some((script) => CZAR_LINE.test(script)))
    throw new SuperRepoError(
      `${manager.name} manages the hooks of this repo, so czar removed none.`,
      {
        code: 'HOOK_NOT_SET_UP',
        hint: `Take czar's line out of ${displayPath(manager.file)}. ${manager.afterEdit ?? ''}`.trim(),
      },
    );
  const path = await uninstallHook(git, force);
  printText(path ? `Removed ${displayPath(path)}.` : 'There is no commit-msg hook to remove.');
  return 0;
}

export async function installCommand(flags: HookFlags): Promise<number> {
  if (flags.ifRepo && !hasRepo()) return 0;
  const git = await openRepo();
  const top = resolve(git.cwd);
  const found = await findEitherConfig({ configPath: flags.config });
  // git runs hooks in the top folder, so the hook must be told of a config that is not found there.
  const isFoundFromTop = !found || found.path === (await findEitherConfig({ cwd: top }))?.path;
  const config = isFoundFromTop ? undefined : fromTop(top, resolve(flags.config ?? '.'));
  const call = `${nameInHook(top)} validate${config ? ` --config ${quoteWords([config])}` : ''} --file`;
  const place = { hook: await locateHook(git, true), top, cwd: process.cwd() };
  const manager = await findHookManager(place);
  // The manager rewrites the hook that it made, so a line in that file would not last.
  if (manager && (!flags.force || isForeign(place.hook))) {
    checkManaged(manager, place.hook, call);
    printText(`${manager.name} already runs czar, from ${displayPath(manager.file)}.`);
  } else if (isForeign(place.hook)) {
    checkForeign(place.hook, call);
    printText(`${displayPath(place.hook)} already runs czar.`);
  } else {
    const path = await locateHook(git, flags.force ?? false);
    writeHook(path, config);
    const rules = found ? `, by ${displayPath(found.path)}` : '';
    printText(`Installed ${displayPath(path)}. git now checks each commit message${rules}.`);
  }
  // A `prepare` script may run before the config's packages are built, so this is no failure.
  await loadWithSources({ configPath: flags.config }).then(warnOfUnusedConfig, (error) => {
    if (!(error instanceof SuperRepoError)) throw error;
    warn(`every commit will be refused until the config loads. ${error.message}`);
  });
  return 0;
}
