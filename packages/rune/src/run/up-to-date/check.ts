import { rmSync } from 'node:fs';
import { SuperRepoError } from '@super-repo/core/errors';
import { ensureStateFolder } from '@super-repo/core/files';
import { waitForLock } from '@super-repo/core/lock';
import type { UpToDateAnswer } from '@super-repo/core/scheduler';
import { type Messages, recordRun } from './after-run';
import { recipeOf } from './recipe';
import { readRecord, recordPathOf, stateFolder, writeRecord } from './record';
import type { Files } from './scan';
import { inputWarnings } from './unmatched';
import { observe, reasonsToRun, type Situation } from './verdict';

interface Controls extends Messages {
  force: boolean | undefined;
  signal: AbortSignal;
}

/**
 * Decides whether a script's body must run. Holds a lock until `close` is called, so that no other
 * rune process runs the script at the same time.
 */
export async function checkUpToDate(
  given: Omit<Situation, 'recipe'>,
  { force, signal, note, warn }: Controls,
): Promise<UpToDateAnswer> {
  const { task, sources, results } = given;
  const situation = { ...given, recipe: recipeOf(task) };
  const path = recordPathOf(sources.project.root, task);
  // If a file or a record cannot be read or written, print a note and run the script anyway.
  const tolerate = <Value>(step: () => Value): Value | undefined => {
    try {
      return step();
    } catch (error) {
      if (!(error instanceof SuperRepoError) && !(error instanceof Error && 'syscall' in error))
        throw error;
      note(`${task.name} cannot be recorded as up to date. ${error.message}`);
      return undefined;
    }
  };
  results.delete(task.name);
  if (!tolerate(() => ensureStateFolder(stateFolder(sources.project.root))))
    return { upToDate: false, close: () => {} };
  const lock = await waitForLock(`${path}.lock`, `rune ${task.name}`, {
    signal,
    onWait({ pid }) {
      const isNested =
        process.env.npm_lifecycle_event === task.name && process.env.RUNE_STACK?.includes(' ');
      if (isNested && !sources.viaProxy)
        throw new SuperRepoError('it starts itself, and would wait for ever');
      note(`${task.name} is being run by another rune (pid ${pid}); waiting for it`);
    },
  });
  if (!lock) return { upToDate: false, close: () => {} };
  const last = situation.recipe.always ? undefined : readRecord(path);
  const now = situation.recipe.always ? undefined : tolerate(() => observe(situation, last));
  const isUpToDate = last && now && !force && reasonsToRun(situation, last, now).next().done;
  // The scripts that this one calls check their own globs, unless they are skipped with it.
  const files = isUpToDate || !task.files ? situation.recipe.files : [task.files];
  for (const warning of inputWarnings(files, now?.inputs)) warn(warning);
  if (isUpToDate) {
    // Save the new stamps, so that the files hashed this time need no hashing next time.
    if (!isSame(last.inputs, now.inputs) || !isSame(last.outputs, now.outputs))
      tolerate(() => writeRecord(path, { ...last, ...now }));
    results.set(task.name, last.digest);
    return { upToDate: true, close: lock.release };
  }
  // Delete the record before running: the script may stop with its outputs half written.
  tolerate(() => rmSync(path, { force: true }));
  return {
    upToDate: false,
    close(succeeded) {
      if (succeeded && now)
        tolerate(() =>
          recordRun(
            situation,
            { before: now, last: force ? undefined : last, path },
            { note, warn },
          ),
        );
      lock.release();
    },
  };
}

function isSame(before: Files, after: Files): boolean {
  for (const [path, entry] of after) if (before.get(path) !== entry) return false;
  return true;
}
