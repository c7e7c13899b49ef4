import { readFileSync, statSync } from 'node:fs';
import { Script } from 'node:vm';
import { readCacheEntry, writeCacheEntry } from '../files/cache';

/**
 * Runs a CommonJS bundle from V8's code cache, which saves most of its load time. An entry holds
 * only the functions that one run called, so each `kind` of call has its own.
 */
export function runWithCodeCache(filename: string, kind: string): void {
  const slot = `code ${filename} ${process.version} ${kind}`;
  // V8 checks only that the source has the same length as before, so the entry names the very file.
  const { ino, size, mtimeMs, ctimeMs } = statSync(filename);
  const head = Buffer.from(`code cache 2 ${ino} ${size} ${mtimeMs} ${ctimeMs}\n`);
  const cachedData = readCode(slot, head);
  const source = `(function (require, __filename, __dirname) {${readFileSync(filename, 'utf8')}\n})`;
  const script = new Script(source, { filename, cachedData });
  if (!cachedData || script.cachedDataRejected)
    process.once('exit', (code) => {
      // A run that fails has not called the functions that the usual run needs.
      if (code !== 0) return;
      const data = script.createCachedData();
      writeCacheEntry(slot, Buffer.concat([head, data, data]));
    });
  script.runInThisContext()(require, filename, __dirname);
}

/** Damaged code would crash V8. So it is stored twice, and used only if the two copies match. */
function readCode(slot: string, head: Buffer): Buffer | undefined {
  const entry = readCacheEntry(slot);
  if (!entry?.subarray(0, head.length).equals(head)) return undefined;
  const copies = entry.subarray(head.length);
  const code = copies.subarray(0, copies.length / 2);
  return code.length > 0 && code.equals(copies.subarray(code.length)) ? code : undefined;
}
