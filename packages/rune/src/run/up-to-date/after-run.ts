import { displayPath } from '@super-repo/core/files';
import { digestOf } from './digest';
import { describeInstalled } from './installed';
import { madeFrom } from './key';
import { judgeOutputs } from './lost-outputs';
import { type RunRecord, writeRecord } from './record';
import { ctimeOf, type Files, hashOf } from './scan';
import { adviceFor, unmatchedGlobs } from './unmatched';
import { INSTALLED, type Present, type ScriptToCheck, scanSide } from './verdict';

export interface Messages {
  note(text: string): void;
  warn(text: string): void;
}

export interface Recording {
  /** What was there when the run began. */
  before: Present;
  /** The record that the new one replaces. */
  last: RunRecord | undefined;
  path: string;
}

/** Records a successful run and returns its outputs, unless its result cannot be trusted. */
export function recordRun(
  subject: ScriptToCheck,
  { before, last, path }: Recording,
  { note, warn }: Messages,
): Files | undefined {
  const { task, recipe } = subject;
  const inputs = scanSide(subject, 'inputs', before.inputs);
  const outputs = scanSide(subject, 'outputs', before.outputs);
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
  if (lost || missing.length > 0) return undefined;

  // An input that was edited and then restored has a new ctime, and counts as changed. Only an
  // input that is also an output may be rewritten with the same contents.
  const isKept = (file: string, entry: string, earlier = before.inputs.get(file)): boolean =>
    hashOf(earlier) === hashOf(entry) && (outputs.has(file) || ctimeOf(earlier) === ctimeOf(entry));
  if (
    inputs.size !== before.inputs.size ||
    ![...inputs].every(([file, entry]) => isKept(file, entry))
  ) {
    note(`an input of ${task.name} changed while it ran, so it will run again next time`);
    return undefined;
  }
  // A script that installs packages is up to date with those that it leaves.
  const installed = recipe.installs && describeInstalled(recipe);
  const settings = {
    ...before.settings,
    ...(installed && { [INSTALLED]: digestOf(before.salt + installed) }),
  };
  writeRun(subject, path, { ...before, settings, inputs, outputs, leftovers });
  return outputs;
}

/** Records outputs that have just been restored, and whose hashes are known. */
export function recordRestored(
  subject: ScriptToCheck,
  { before, path }: Recording,
  outputs: Files,
  result: string,
): Files {
  const digest = writeRun(subject, path, { ...before, outputs, leftovers: [] });
  subject.results.set(subject.task.name, { digest, portable: () => result });
  return outputs;
}

function writeRun(subject: ScriptToCheck, path: string, present: Present): string {
  const { settings, inputs, outputs } = present;
  const contents = [inputs, outputs].map((files) =>
    [...files]
      .map(([file, entry]) => `${file}\0${hashOf(entry)}`)
      .sort()
      .join('\0'),
  );
  const digest = digestOf(JSON.stringify([settings, contents]));
  writeRecord(path, { ...present, digest });
  subject.results.set(subject.task.name, madeFrom(subject, present, digest));
  return digest;
}
