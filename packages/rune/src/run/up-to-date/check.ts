import { rmSync } from 'node:fs';
import { SuperRepoError } from '@super-repo/core/errors';
import { ensureStateFolder } from '@super-repo/core/files';
import { waitForLock } from '@super-repo/core/lock';
import type { UpToDateAnswer } from '@super-repo/core/scheduler';
import { recipeOf } from './recipe';
import { digestOf, readRecord, recordPathOf, stateFolder, writeRecord } from './record';
import { type Files, hashOf, scan, stampOf } from './scan';
import { globsOf, observe, type Present, reasonsToRun, type Situation } from './verdict';

interface Controls {
  force: boolean | undefined;
  signal: AbortSignal;
  note(text: string): void;
}

/**
 * Decides whether a script's body must run. Holds a lock until `close` is called, so that no other
 * rune process runs the script at the same time.
 */
export async function checkUpToDate(
  given: Omit<Situation, 'recipe'>,
  { force, signal, note }: Controls,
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
  if (last && now && !force && reasonsToRun(situation, last, now).next().done) {
    // Save the new stamps, so that the files hashed this time need no hashing next time.
    if (!isSame(last.inputs, now.inputs) || !isSame(last.outputs, now.outputs))
      tolerate(() => writeRecord(path, { ...now, digest: last.digest }));
    results.set(task.name, last.digest);
    return { upToDate: true, close: lock.release };
  }
  // Delete the record before running: the script may stop with its outputs half written.
  tolerate(() => rmSync(path, { force: true }));
  return {
    upToDate: false,
    close(succeeded) {
      if (succeeded && now) tolerate(() => record(situation, now, path, note));
      lock.release();
    },
  };
}

function record(
  { task, recipe, results }: Situation,
  before: Present,
  path: string,
  note: Controls['note'],
): void {
  const inputs = scan(globsOf(recipe, 'inputs'), before.inputs);
  const outputs = scan(globsOf(recipe, 'outputs'), before.outputs);
  // An input that was edited and then restored has a new ctime, and counts as changed. Only an
  // input that is also an output may be rewritten with the same contents.
  const isKept = (file: string, entry: string, earlier = before.inputs.get(file)): boolean =>
    hashOf(earlier) === hashOf(entry) && (outputs.has(file) || ctimeOf(earlier) === ctimeOf(entry));
  if (
    inputs.size !== before.inputs.size ||
    ![...inputs].every(([file, entry]) => isKept(file, entry))
  ) {
    note(`an input of ${task.name} changed while it ran, so it will run again next time`);
    return;
  }
  const contents = [inputs, outputs].map((files) =>
    [...files]
      .map(([file, entry]) => `${file}\0${hashOf(entry)}`)
      .sort()
      .join('\0'),
  );
  const digest = digestOf(JSON.stringify([before.settings, contents]));
  writeRecord(path, { ...before, digest, inputs, outputs });
  results.set(task.name, digest);
}

function ctimeOf(entry = ''): string {
  return stampOf(entry).split(':')[2] ?? '';
}

function isSame(before: Files, after: Files): boolean {
  for (const [path, entry] of after) if (before.get(path) !== entry) return false;
  return true;
}
