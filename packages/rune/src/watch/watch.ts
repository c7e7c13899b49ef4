import { SuperRepoError, withHint } from '@super-repo/core/errors';
import { displayPath } from '@super-repo/core/files';
import { interruptible } from '@super-repo/core/process';
import { count, errStyle, plainText, printNote, warn } from '@super-repo/core/terminal';
import type { ExecuteOptions, Prepared } from '../run/execute';
import { describeUnmatchedInput, unmatchedGlobs } from '../run/up-to-date/unmatched';
import { ChangeFinder } from './changes';
import { Pacer } from './pacer';
import { ProjectFiles } from './project-files';
import { Rounds } from './rounds';
import { WatchScope } from './scope';
import { SetupFiles } from './setup-files';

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
    const project = new ProjectFiles(first.project.root);
    let prepared: Prepared | undefined = first;
    for (;;) {
      const scope = new WatchScope(prepared?.plan, project);
      if (prepared) setup.follow(prepared);
      if (scope.isWide) await project.findIgnored();
      // The up-to-date check warns of the other scripts' globs.
      for (const input of unmatchedGlobs(
        scope.services.flatMap(({ files }) => files ?? []),
        'inputs',
      ))
        warn(describeUnmatchedInput(input));
      await watchUntilReload(scope, setup, prepared && new Rounds(prepared, options), signal);
      if (signal.aborted) return 1;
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
  const pacer = new Pacer(scope.services.length > 0);
  const reloadFor: string[] = [];
  let isRunning = false;
  let wake = (): void => {};
  const say = (text: string): void => printNote(errStyle.dim(plainText(text)));
  const noteOutputs = (): void =>
    say(
      `${describe(pacer.outputs)} is written by the script itself, and is now ignored. List it in "outputs", or in .gitignore.`,
    );
  const onLook = async (changes: Map<string, number>): Promise<void> => {
    reloadFor.push(...setup.changed());
    // A change to a declared output is the script's own, if it is found while scripts run.
    const paths = [...changes.keys()].filter((path) => !(isRunning && scope.isOutput(path)));
    const isLate = !isRunning;
    for (const path of reloadFor.length > 0 ? [] : await scope.relevant(paths)) {
      const isDeclared = scope.isInput(path) || scope.isOutput(path);
      if (pacer.add(path, changes.get(path) ?? 0, isDeclared, isLate)) noteOutputs();
    }
    wake();
  };
  const finder = new ChangeFinder(() => [setup.asFileSet, ...scope.fileSets()], onLook);
  const onAbort = (): void => wake();
  signal.addEventListener('abort', onAbort);
  reloadFor.push(...setup.changed());
  pacer.start();
  if (!rounds) say('Waiting for the config to change.');
  while (!signal.aborted && reloadFor.length === 0) {
    isRunning = rounds !== undefined;
    void rounds?.run().then((result) => {
      if (result.signal) return;
      finder.look();
      isRunning = false;
      if (pacer.end()) noteOutputs();
      say(`${result.exitCode === 0 ? 'Done' : 'Failed'}. Watching for changes; Ctrl-C ends it.`);
      wake();
    });
    while (pacer.delay > 0 && reloadFor.length === 0 && !signal.aborted) {
      await new Promise<void>((resolve) => {
        const timer = setTimeout(resolve, Math.min(pacer.delay, 60_000));
        wake = () => resolve(clearTimeout(timer));
      });
    }
    if (signal.aborted) break;
    const paths = [...new Set([...reloadFor, ...pacer.start()])];
    say(`\n${describe(paths)} changed.`);
    if (!rounds || reloadFor.length > 0) break;
    await rounds.stop(scope.affectedBy(paths));
  }
  signal.removeEventListener('abort', onAbort);
  await rounds?.stop();
  finder.stop();
}

function describe([first = '', ...others]: readonly string[]): string {
  return (
    displayPath(first) + (others.length > 0 ? ` and ${count(others.length, 'other file')}` : '')
  );
}
