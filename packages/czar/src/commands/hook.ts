import { resolve } from 'node:path';
import { SuperRepoError } from '@super-repo/core/errors';
import { displayPath } from '@super-repo/core/files';
import { isExecutable, quoteWords } from '@super-repo/core/process';
import { printText, warn } from '@super-repo/core/terminal';
import { findEitherConfig, loadWithSources } from '../config/load';
import { isForeign, locateHook, uninstallHook, writeHook } from '../git/hook';
import {
  CZAR_LINE,
  checkFailureCounts,
  checkScript,
  commandsIn,
  runsCommitlint,
} from '../git/hook-files';
import { findHookManager, type HookManager } from '../git/hook-managers';
import { hasRepo, openRepo } from '../git/repo';
import { warnOfUnusedConfig } from './config';
import { fromTop, nameInHook } from './own-name';

const NOT_INSTALLED =
  'This hook needs a global czar on every machine. Add @super-repo/cli to devDependencies, and run "czar hook install" again for one that does not.';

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

/** Throws what the user must do, unless the manager runs czar already. */
function checkManaged(manager: HookManager, hook: string, call: string): void {
  const { name, within, afterEdit } = manager;
  const file = displayPath(manager.file);
  const script = manager.scripts.find((each) => CZAR_LINE.test(each));
  if (script) {
    if (manager.isScript) checkScript(manager.file);
    else checkFailureCounts(manager.file, script);
    if (!manager.isActive(commandsIn(hook)))
      throw new SuperRepoError(`${file} names czar, but ${name} has not set up git's hook yet.`, {
        hint: `Run: ${manager.activate}`,
      });
    checkExecutable(hook);
    return;
  }
  const instead = manager.scripts.some(runsCommitlint) && "in place of commitlint's line";
  throw new SuperRepoError(`${name} manages the hooks of this repo, so czar installed none.`, {
    hint: [
      `${[`Add this to ${file}`, within, instead].filter(Boolean).join(', ')}:`,
      ...manager.lines(call).map((line) => `  ${line}`),
      ...(afterEdit ? [afterEdit] : []),
      ...(call.startsWith('czar ') ? [NOT_INSTALLED] : []),
    ].join('\n'),
  });
}

/** Throws what the user must do, unless their own hook runs czar already. */
function checkForeign(hook: string, call: string): void {
  if (!CZAR_LINE.test(commandsIn(hook)))
    throw new SuperRepoError(`${displayPath(hook)} is another tool's hook, and was left alone.`, {
      hint: `Add this line before its other commands: ${call} "$1" || exit`,
    });
  checkScript(hook);
  checkFailureCounts(hook);
  checkExecutable(hook);
}

function checkExecutable(hook: string): void {
  if (!isExecutable(hook))
    throw new SuperRepoError(`git does not run ${displayPath(hook)}, as it is not executable.`, {
      hint: `Run: chmod +x ${quoteWords([displayPath(hook)])}`,
    });
}
