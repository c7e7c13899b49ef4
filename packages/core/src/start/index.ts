import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';
import { readCacheEntry, writeCacheEntry } from '../files/cache';
import { LIBRARIES } from './libraries/names';

const loaded = new Map<string, { exports: unknown }>();

/**
 * Runs a bundled program from V8's code cache, which saves most of the time that it takes to load.
 * The cache holds the functions that one run used, so each kind of call has an entry of its own.
 */
export function start(program: string): void {
  load(program, kindOfCall(program, process.argv[2]));
}

function load(name: string, use: string): unknown {
  const known = loaded.get(name);
  if (known) return known.exports;
  const filename = join(__dirname, 'programs', `${name}.js`);
  const source = readFileSync(filename, 'utf8');
  const slot = `code ${filename} ${process.version} ${use}`;
  // V8 itself compares only the source's length; the bundler put a hash of it in front.
  const head = Buffer.from(`code cache 1 ${source.slice(0, 68)}`);
  const entry = readCacheEntry(slot);
  const isCurrent = entry?.subarray(0, head.length).equals(head);
  const cachedData = entry && isCurrent ? unpack(entry.subarray(head.length)) : undefined;
  const script = new Script(source, { filename, cachedData });
  if (!cachedData || script.cachedDataRejected) {
    process.once('exit', (code) => {
      // A first run also fills the other caches, with code that later runs should not have to load.
      const data = code === 0 && isCurrent ? script.createCachedData() : Buffer.alloc(0);
      writeCacheEntry(slot, Buffer.concat([head, data, data]));
    });
  }
  const module = { exports: {} };
  loaded.set(name, module);
  const requireFrom = (wanted: string): unknown => {
    const library = LIBRARIES.get(wanted);
    if (library) return load(library, 'library');
    // The program's other part.
    if (wanted.startsWith('./')) return load(wanted.slice(2), use);
    return (wanted.startsWith('node:') && process.getBuiltinModule(wanted)) || require(wanted);
  };
  script.runInThisContext()(module.exports, requireFrom, module, filename, __dirname);
  return module.exports;
}

function kindOfCall(program: string, word = 'list'): string {
  if (word.startsWith('-')) return 'options';
  return program !== 'rune' || word === 'list' || word === 'init' ? word : 'script';
}

/** Damaged data would crash V8. It is stored twice, as comparing is far quicker than any checksum. */
function unpack(copies: Buffer): Buffer | undefined {
  const data = copies.subarray(0, copies.length / 2);
  return data.length > 0 && data.equals(copies.subarray(data.length)) ? data : undefined;
}
