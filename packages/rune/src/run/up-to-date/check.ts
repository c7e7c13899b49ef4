import { rmSync } from 'node:fs';
import { SuperRepoError } from '@super-repo/core/errors';
import { ensureStateFolder } from '@super-repo/core/files';
import { waitForLock } from '@super-repo/core/lock';
import { ownName, type UpToDateAnswer } from '@super-repo/core/scheduler';
import { Build } from './build';
import type { Checker } from './checker';
import { madeFrom } from './key';
import { recipeOf } from './recipe';
import { type RunRecord, readRecord, recordPathOf, stateFolder, writeRecord } from './record';
import type { Files } from './scan';
import { inputWarnings } from './unmatched';
import { observe, type Present, reasonsToRun, type ScriptToCheck } from './verdict';

export { Checker } from './checker';

interface Look {
  last: RunRecord | undefined;
  now: Present | undefined;
  isUpToDate: boolean;
}

/**
 * Decides whether a script's body must run. If so, it holds a lock until `close` is called, so that
 * no other rune process runs the script at the same time.
 */
export async function checkUpToDate(
  given: Omit<ScriptToCheck, 'recipe' | 'results'>,
  checker: Checker,
  signal: AbortSignal,
): Promise<UpToDateAnswer> {
  const { task, sources } = given;
  const { results, force, messages } = checker;
  const subject = { ...given, results, recipe: recipeOf(task) };
  const unrecorded = (): UpToDateAnswer => new Build(subject, checker).answer();
  results.delete(task.name);
  if (!task.files?.inputs || task.files.isForced || task.ready) return unrecorded();
  const path = recordPathOf(sources.project.root, task);
  const tolerate = <Value>(step: () => Value): Promise<Value | undefined> =>
    checker.tolerate(`${task.name} cannot be recorded as up to date`, step);
  const look = async (last: RunRecord | undefined): Promise<Look> => {
    const now = subject.recipe.always ? undefined : await tolerate(() => observe(subject, last));
    return {
      last,
      now,
      isUpToDate: Boolean(last && now && !force && reasonsToRun(subject, last, now).next().done),
    };
  };
  const read = (): RunRecord | undefined => (subject.recipe.always ? undefined : readRecord(path));

  // A run deletes the record first, so a script that has one is not running, and a look needs no
  // lock.
  const first = read();
  let seen = first && (await look(first));
  let lock: { release(): void } | undefined;
  if (!seen?.isUpToDate || hasNewStamps(seen)) {
    if (!(await tolerate(() => ensureStateFolder(stateFolder(sources.project.root)))))
      return unrecorded();
    lock = await lockScript(subject, path, signal, (text) => {
      seen = undefined;
      messages.note(text);
    });
    if (!lock) return unrecorded();
  }
  try {
    const latest = lock ? read() : first;
    if (!seen || latest?.digest !== first?.digest) seen = await look(latest);
    const { last, now, isUpToDate } = seen;
    // The scripts that this one calls check their own globs, unless they are skipped with it.
    const files = isUpToDate ? subject.recipe.files : [task.files];
    for (const warning of inputWarnings(files, now?.inputs)) messages.warn(warning);
    if (isUpToDate && last && now) {
      // Save the new stamps, so that the files hashed this time need no hashing next time.
      if (lock && hasNewStamps(seen)) await tolerate(() => writeRecord(path, { ...last, ...now }));
      results.set(task.name, madeFrom(subject, now, last.digest));
      return { upToDate: true, close: () => lock?.release() };
    }
    // Delete the record first: the script may stop with its outputs half written.
    await tolerate(() => rmSync(path, { force: true }));
    const build = new Build(
      subject,
      checker,
      now && { before: now, last: force ? undefined : last, path },
    );
    const answer = (await build.restore()) ?? build.answer();
    return {
      ...answer,
      close: async (succeeded) => Promise.resolve(answer.close(succeeded)).finally(lock?.release),
    };
  } catch (error) {
    lock?.release();
    throw error;
  }
}

function lockScript(
  { task, sources }: ScriptToCheck,
  path: string,
  signal: AbortSignal,
  onWait: (text: string) => void,
): ReturnType<typeof waitForLock> {
  const { npm_lifecycle_event, npm_package_json, RUNE_STACK } = process.env;
  const name = task.files?.name ?? task.name;
  return waitForLock(`${path}.lock`, `rune ${task.name}`, {
    signal,
    onWait({ pid }) {
      if (pid === process.pid) return onWait(`${task.name} waits for another call of ${name}`);
      const isNested =
        npm_lifecycle_event === ownName({ name, owner: task.owner }) &&
        npm_package_json === sources.project.package?.path &&
        RUNE_STACK?.includes(' ');
      if (isNested && !sources.viaProxy)
        throw new SuperRepoError('it starts itself, and would wait for ever', { code: 'CIRCULAR' });
      onWait(`${task.name} is being run by another rune (pid ${pid}); waiting for it`);
    },
  });
}

function hasNewStamps({ last, now }: Look): boolean {
  return Boolean(
    last && now && !(isSame(last.inputs, now.inputs) && isSame(last.outputs, now.outputs)),
  );
}

function isSame(before: Files, after: Files): boolean {
  for (const [path, entry] of after) if (before.get(path) !== entry) return false;
  return true;
}
