import { setTimeout as sleep } from 'node:timers/promises';
import { SuperRepoError, withHint } from '@super-repo/core/errors';
import { displayPath, isDirectory } from '@super-repo/core/files';
import { interruptible } from '@super-repo/core/process';
import { count, errStyle, plainText, printNote, warn } from '@super-repo/core/terminal';
import type { ExecuteOptions, Prepared } from '../run/execute';
import { inputWarnings } from '../run/up-to-date/unmatched';
import { ProjectFiles } from './project-files';
import { Rounds } from './rounds';
import { WatchScope } from './scope';
import { SetupFiles } from './setup-files';
import { Triggers } from './triggers';

/**
 * The system stamps files with a coarse clock, which can be this far behind. A round waits that long
 * before it runs anything, so that no file which it writes seems older than the round.
 */
const FILE_CLOCK_LAG_MS = 16;

/**
 * Runs a plan, then runs it again after each change, until a signal such as Ctrl-C arrives.
 * `reload` loads the project again, and adds each file that it reads to `files`.
 */
export function watchPlan(
  first: Prepared,
  options: ExecuteOptions,
  reload: (files: Set<string>) => Promise<Prepared>,
): Promise<number> {
  return interruptible(async (signal) => {
    const setup = new SetupFiles();
    let project = new ProjectFiles(first.project.root);
    let prepared: Prepared | undefined = first;
    for (;;) {
      const root = prepared?.packages?.workspace.root ?? prepared?.project.root ?? project.root;
      if (root !== project.root) project = new ProjectFiles(root);
      const scope = new WatchScope(prepared?.plan, project, prepared?.packages);
      if (prepared) setup.follow(prepared);
      if (scope.isWide) await project.findIgnored();
      // The up-to-date check warns of the other scripts' globs.
      const declared = scope.services.flatMap(({ files }) => files ?? []);
      for (const warning of inputWarnings(declared)) warn(warning);
      await watchUntilReload(scope, setup, prepared && new Rounds(prepared, options), signal);
      if (signal.aborted) return 1;
      if (!isDirectory(scope.root))
        throw new SuperRepoError(
          `The project's folder ${scope.root} is gone, so watching has ended.`,
          { code: 'NOT_FOUND' },
        );
      const files = new Set<string>();
      try {
        setup.startLoading();
        prepared = await reload(files);
      } catch (error) {
        if (!(error instanceof SuperRepoError)) throw error;
        prepared = undefined;
        setup.include(files);
        printNote(`${errStyle.red('rune:')} ${withHint(error)}`);
      }
    }
  });
}

/**
 * Runs rounds until the project must be reloaded. `rounds` is undefined when the config is broken;
 * this then only waits for a change that might fix it.
 */
async function watchUntilReload(
  scope: WatchScope,
  setup: SetupFiles,
  rounds: Rounds | undefined,
  signal: AbortSignal,
): Promise<void> {
  let wake = (): void => {};
  const say = (text: string): void => printNote(errStyle.dim(plainText(text)));
  const triggers = new Triggers(scope, setup, {
    onChange: () => wake(),
    onOwnFiles: (paths) =>
      say(
        `${describe(paths)} ${paths.length > 1 ? 'are' : 'is'} written by the script itself, and now ignored. List such files in "outputs", or in .gitignore.`,
      ),
  });
  const onAbort = (): void => wake();
  signal.addEventListener('abort', onAbort);
  if (!rounds) say('Waiting for the config to change.');
  while (!signal.aborted && triggers.reloadFor.length === 0) {
    if (rounds) triggers.roundStarts();
    await sleep(FILE_CLOCK_LAG_MS);
    if (signal.aborted) break;
    void rounds?.run().then((result) => {
      if (result.signal) return;
      triggers.roundEnded(result.exitCode === 0);
      say(`${result.exitCode === 0 ? 'Done' : 'Failed'}. Watching for changes; Ctrl-C ends it.`);
      wake();
    });
    while (triggers.delay > 0 && !signal.aborted) {
      await new Promise<void>((resolve) => {
        const timer = setTimeout(resolve, Math.min(triggers.delay, 60_000));
        wake = () => resolve(clearTimeout(timer));
      });
    }
    if (signal.aborted || !isDirectory(scope.root)) break;
    // The folder may have been deleted and made again, leaving this process in the old one.
    process.chdir(scope.root);
    const paths = triggers.take();
    say(`\n${describe(paths)} changed.`);
    if (!rounds || triggers.reloadFor.length > 0) break;
    await rounds.stop(scope.affectedBy(paths));
  }
  signal.removeEventListener('abort', onAbort);
  await rounds?.stop();
  triggers.stop();
}

function describe([first = '', ...others]: readonly string[]): string {
  return (
    displayPath(first) + (others.length > 0 ? ` and ${count(others.length, 'other file')}` : '')
  );
}
