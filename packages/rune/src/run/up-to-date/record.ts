import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ensureStateFolder, writeFileAtomic } from '@super-repo/core/files';
import { ownName, type Task } from '@super-repo/core/scheduler';
import { digestOf } from './digest';
import type { Files } from './scan';

const FORMAT = 'rune record 1';

/**
 * The files and settings of a script's last successful run. It stores hashes, never their values.
 */
export interface RunRecord {
  /** Mixed into the hashes of settings, so that a table of common secrets cannot reverse them. */
  salt: string;
  /** Maps a setting's description, such as "the variable CI", to the hash of its value. */
  settings: Record<string, string>;
  /** One hash of the settings, inputs and outputs. Dependents store it in their own records. */
  digest: string;
  inputs: Files;
  outputs: Files;
  /** Those of `outputs` that the script may not be making any more, or that another one makes. */
  leftovers?: string[];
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

export function recordPathOf(root: string, { name, files, owner }: Task): string {
  return recordPath(
    owner?.root ?? root,
    ownName({ name: files?.name ?? name, owner }),
    files?.cwd ?? '',
  );
}

/**
 * Returns undefined if the record is missing, damaged or in another format. The script then runs.
 */
export function readRecord(path: string): RunRecord | undefined {
  try {
    const text = readFileSync(path, 'utf8');
    const start = text.indexOf('\n') + 1;
    const body = text.slice(start);
    if (text.slice(0, start) !== `${FORMAT} ${digestOf(body)}\n`) return undefined;
    // NUL separates the fields, because it is the only character that a path cannot contain.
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

export function writeRecord(path: string, record: RunRecord): void {
  const { salt, settings, digest, leftovers, inputs, outputs } = record;
  const fields = [JSON.stringify({ salt, settings, digest, leftovers, inputCount: inputs.size })];
  for (const files of [inputs, outputs])
    for (const [file, entry] of files) fields.push(file, entry);
  const body = fields.join('\0');
  ensureStateFolder(join(path, '..'));
  writeFileAtomic(path, `${FORMAT} ${digestOf(body)}\n${body}`, { durable: false });
}
