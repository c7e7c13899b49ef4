import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';
import { readCacheEntry, writeCacheEntry } from '../files/cache';

/**
 * Runs a bundled program from V8's code cache, which saves most of the time that it takes to load.
 * The cache holds the functions that one run used, so each kind of call has an entry of its own.
 */
export function start(program: string): void {
  const filename = join(__dirname, 'programs', `${program}.js`);
  const source = readFileSync(filename, 'latin1');
  const slot = `code ${filename} ${process.version} ${kindOfCall(program, process.argv[2])}`;
  // V8 itself compares only the source's length; the bundler put a hash of it in front.
  const head = Buffer.from(`code cache 1 ${source.slice(0, 68)}`);
  const cachedData = unpack(readCacheEntry(slot), head);
  const script = new Script(source, { filename, cachedData });
  if (!cachedData || script.cachedDataRejected) {
    process.once('exit', (code) => {
      const data = code === 0 ? script.createCachedData() : undefined;
      if (data) writeCacheEntry(slot, Buffer.concat([head, data, data]));
    });
  }
  const module = { exports: {} };
  script.runInThisContext()(module.exports, require, module, filename, __dirname);
}

function kindOfCall(program: string, word = 'list'): string {
  if (word.startsWith('-')) return 'options';
  return program !== 'rune' || word === 'list' || word === 'init' ? word : 'script';
}

/** Damaged data would crash V8. It is stored twice, as comparing is far quicker than any checksum. */
function unpack(entry: Buffer | undefined, head: Buffer): Buffer | undefined {
  if (!entry?.subarray(0, head.length).equals(head)) return undefined;
  const middle = (entry.length + head.length) / 2;
  const data = entry.subarray(head.length, middle);
  return data.length > 0 && data.equals(entry.subarray(middle)) ? data : undefined;
}
