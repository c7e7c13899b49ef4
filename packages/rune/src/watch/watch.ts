import { SuperRepoError, withHint } from '@super-repo/core/errors';
import { displayPath } from '@super-repo/core/files';
import { interruptible } from '@super-repo/core/process';
import { count, errStyle, plainText, printNote } from '@super-repo/core/terminal';
import type { ExecuteOptions, Prepared } from '../run/execute';
import { withSlashes } from '../run/up-to-date/globs';
import { watchFiles } from './changes';
import { Pacer } from './pacer';
import { Rounds } from './rounds';
import { WatchScope } from './scope';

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
    let prepared: Prepared | undefined = first;
    let scope = new WatchScope(first);
    for (;;) {
      await watchUntilReload(scope, prepared && new Rounds(prepared, options), signal);
      if (signal.aborted) return 1;
      const files = new Set<string>();
      try {
        prepared = await reload(files);
        scope = new WatchScope(prepared);
      } catch (error) {
        if (!(error instanceof SuperRepoError)) throw error;
        prepared = undefined;
        for (const file of files) scope.settings.add(withSlashes(file));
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
  rounds: Rounds | undefined,
  signal: AbortSignal,
): Promise<void> {
  const pacer = new Pacer();
  let wake = (): void => {};
  const say = (text: string): void => printNote(errStyle.dim(plainText(text)));
  const noteOutputs = (): void =>
    say(
      `${describe(pacer.outputs)} is written by the script itself. List it in "outputs", or in .gitignore.`,
    );
  const stopWatching = await watchFiles(
    await scope.roots(),
    (path) => scope.mayMatter(path),
    async (changes) => {
      for (const path of await scope.relevant([...changes.keys()])) {
        const at = changes.get(path) ?? 0;
        if (scope.isOutput(path) && pacer.wasBusy(at)) continue;
        if (pacer.add(path, at, scope.isInput(path) || scope.settings.has(path))) noteOutputs();
      }
      wake();
    },
  );
  const onAbort = (): void => wake();
  signal.addEventListener('abort', onAbort);
  pacer.start();
  if (!rounds) say('Waiting for the config to change.');
  while (!signal.aborted) {
    void rounds?.run().then((result) => {
      if (result.signal) return;
      if (pacer.end()) noteOutputs();
      say(`${result.exitCode === 0 ? 'Done' : 'Failed'}. Watching for changes; Ctrl-C ends it.`);
      wake();
    });
    while (pacer.delay > 0 && !signal.aborted) {
      await new Promise<void>((resolve) => {
        const timer = setTimeout(resolve, Math.min(pacer.delay, 60_000));
        wake = () => resolve(clearTimeout(timer));
      });
    }
    if (signal.aborted) break;
    const paths = pacer.start();
    say(`\n${describe(paths)} changed.`);
    if (!rounds || paths.some((path) => scope.settings.has(path))) break;
    await rounds.stop(scope.affectedBy(paths));
  }
  signal.removeEventListener('abort', onAbort);
  await Promise.all([stopWatching(), rounds?.stop()]);
}

function describe([first = '', ...others]: readonly string[]): string {
  return (
    displayPath(first) + (others.length > 0 ? ` and ${count(others.length, 'other file')}` : '')
  );
}
