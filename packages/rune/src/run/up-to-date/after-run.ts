import { displayPath } from '@super-repo/core/files';
import { describeInstalled } from './installed';
import { judgeOutputs } from './lost-outputs';
import { digestOf, type RunRecord, writeRecord } from './record';
import { ctimeOf, hashOf, scan } from './scan';
import { adviceFor, unmatchedGlobs } from './unmatched';
import { globsOf, INSTALLED, type Present, type Situation } from './verdict';

export interface Messages {
  note(text: string): void;
  warn(text: string): void;
}

/**
 * Records a successful run at `path`, unless its result cannot be trusted. `before` is what was
 * there when the run began, and `last` is the record that it replaces.
 */
export function recordRun(
  { task, recipe, results }: Situation,
  { before, last, path }: { before: Present; last: RunRecord | undefined; path: string },
  { note, warn }: Messages,
): void {
  const inputs = scan(globsOf(recipe, 'inputs'), before.inputs);
  const outputs = scan(globsOf(recipe, 'outputs'), before.outputs);
  const missing = unmatchedGlobs(recipe.files, 'outputs', outputs);
  for (const output of missing)
    warn(
      `${output.script}: the output "${output.glob}" matches no file, so ${task.name} will run again next time. ${adviceFor(output)} If a compiler skipped it, delete the compiler's cache.`,
    );
  const { lost, leftovers } = judgeOutputs(last, before, outputs);
  if (last && lost) {
    if (missing.length === 0)
      warn(
        `${task.name} did not write ${displayPath(lost)} again, so it is not up to date. Delete the tool's own cache, or pass --force if the file is right as it is.`,
      );
    // The old record is the only one that knows of the file.
    writeRecord(path, last);
  }
  if (lost || missing.length > 0) return;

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
  // A script that installs packages is up to date with those that it leaves.
  const installed = recipe.installs && describeInstalled(recipe);
  const settings = {
    ...before.settings,
    ...(installed && { [INSTALLED]: digestOf(before.salt + installed) }),
  };
  const contents = [inputs, outputs].map((files) =>
    [...files]
      .map(([file, entry]) => `${file}\0${hashOf(entry)}`)
      .sort()
      .join('\0'),
  );
  const digest = digestOf(JSON.stringify([settings, contents]));
  writeRecord(path, { ...before, settings, digest, inputs, outputs, leftovers });
  results.set(task.name, digest);
}
