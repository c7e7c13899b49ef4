import { readFileSync } from 'node:fs';
import { writeFileAtomic } from './atomic';
import { exists, isFile } from './paths';

/** A JavaScript string literal for `text`, in the quotes that need the fewest escapes. */
export function quoteSource(text: string): string {
  const double = JSON.stringify(text);
  if (text.includes("'") && !text.includes('"')) return double;
  const respelt: Record<string, string> = { '\\"': '"', "'": "\\'" };
  return `'${double.slice(1, -1).replace(/\\.|'/g, (mark) => respelt[mark] ?? mark)}'`;
}

/** Writes a file, first backing up an existing one that differs. Returns the backup's path. */
export function writeKeepingCopy(path: string, text: string): string | undefined {
  const old = isFile(path) ? readFileSync(path) : undefined;
  let copy: string | undefined;
  if (old && old.toString() !== text) {
    copy = `${path}.bak`;
    for (let number = 2; exists(copy); number++) copy = `${path}.${number}.bak`;
    writeFileAtomic(copy, old);
  }
  writeFileAtomic(path, text);
  return copy;
}
