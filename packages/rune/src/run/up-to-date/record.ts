import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ensureStateFolder, writeFileAtomic } from '@super-repo/core/files';
import type { Task } from '@super-repo/core/scheduler';
import type { Files } from './scan';

const FORMAT = 'rune record 1';

/** What a script's last success rested on. It holds hashes, and no value. */
export interface RunRecord {
  /** Mixed into the hashes of settings, so that a table of common secrets is of no use. */
  salt: string;
  /** What it is, such as "the variable CI" -> its hash. */
  settings: Record<string, string>;
  /** Stands for all the rest, in the records of dependents. */
  digest: string;
  inputs: Files;
  outputs: Files;
}

export function digestOf(text: string): string {
  return createHash('sha256').update(text).digest('base64url').slice(0, 27);
}

export function stateFolder(root: string): string {
  return join(root, '.rune');
}

export function recordPath(root: string, name: string, cwd: string): string {
  return join(
    stateFolder(root),
    `${name.replace(/\W/g, '-').slice(0, 40)}-${digestOf(`${name}\0${cwd}`).slice(0, 12)}`,
  );
}

export function recordPathOf(root: string, { name, files }: Task): string {
  return recordPath(root, files?.name ?? name, files?.cwd ?? '');
}

/** Undefined for one that is missing, damaged or of another format: all mean "run". */
export function readRecord(path: string): RunRecord | undefined {
  try {
    const text = readFileSync(path, 'utf8');
    const start = text.indexOf('\n') + 1;
    const body = text.slice(start);
    if (text.slice(0, start) !== `${FORMAT} ${digestOf(body)}\n`) return undefined;
    // A path can hold any character but NUL.
    const fields = body.split('\0');
    const { inputCount, ...head } = JSON.parse(fields[0] ?? '') as Omit<
      RunRecord,
      'inputs' | 'outputs'
    > & { inputCount: number };
    const record: RunRecord = { ...head, inputs: new Map(), outputs: new Map() };
    for (let index = 1; index < fields.length; index += 2)
      (index < 2 * inputCount ? record.inputs : record.outputs).set(
        fields[index] ?? '',
        fields[index + 1] ?? '',
      );
    return record;
  } catch {
    return undefined;
  }
}

export function writeRecord(path: string, { inputs, outputs, ...head }: RunRecord): void {
  const fields = [JSON.stringify({ ...head, inputCount: inputs.size })];
  for (const files of [inputs, outputs])
    for (const [file, entry] of files) fields.push(file, entry);
  const body = fields.join('\0');
  ensureStateFolder(join(path, '..'));
  writeFileAtomic(path, `${FORMAT} ${digestOf(body)}\n${body}`, { durable: false });
}
