import { readFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import type { Box } from '@super-repo/testing';

/** A sample's text, with its placeholders filled in. */
export function sample(name: string, values: Record<string, string> = {}): string {
  const all: Record<string, string> = { host: hostname(), ...values };
  return readFileSync(join(__dirname, name), 'utf8').replace(/\{\{(\w+)\}\}/g, (_, key) => {
    if (all[key] === undefined) throw new Error(`${name} needs a value for {{${key}}}.`);
    return all[key];
  });
}

/** Starts a process, and makes it the one that a sample names, which itself has long ended. */
export async function revive(box: Box, text: string) {
  const { puppets } = box;
  const { pid } = box.start('puppet revived mortal');
  await puppets.next('revived');
  // The start time is field 22 of proc(5), and the title in parentheses is field 2.
  const started = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ')[1].split(' ')[19];
  return {
    pid,
    text: text
      .replace(/(?<="pid": ?)\d+/, String(pid))
      .replace(/(?<="started": ?)\d+/, String(started)),
  };
}
