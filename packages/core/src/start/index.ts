import { closeSync, openSync, readFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';
import { readCacheEntry, writeCacheEntry } from '../files/cache';
import { findHandOver } from './hand-over';

/** The bundler starts each program with a comment of this length, which holds its hash. */
const HASH_LENGTH = 68;

/** Runs a program: the project's own copy if that is another version, or else ours. */
export function start(program: string): void {
  if (typeof process.getBuiltinModule !== 'function')
    refuse(`${program} needs Node 20.19 or later, and was started with ${process.version}.`);
  const [bin, ...args] = attempt(() => findHandOver(program, process.argv.slice(2))) ?? [];
  if (bin === undefined) runBundle(program);
  else handOver(program, bin, args);
}

function handOver(program: string, bin: string, args: readonly string[]): void {
  process.argv = [process.execPath, bin, ...args];
  try {
    require(bin);
  } catch (error) {
    refuse(
      `${program}: The project's own copy, ${bin}, cannot start: ${String(error).split('\n')[0]}\n  Install the project's packages again, or set SUPER_REPO_NO_HAND_OVER=1.`,
    );
  }
}

function refuse(message: string): never {
  writeSync(2, `${message}\n`);
  process.exit(1);
}

/** The current folder may be gone. The program itself then says so, if it needs one. */
function attempt<Value>(step: () => Value): Value | undefined {
  try {
    return step();
  } catch {
    return undefined;
  }
}

/**
 * Runs a program's bundle. It may be the first of several parts, which `require('part:NAME')`
 * opens.
 */
function runBundle(program: string): void {
  const kind = kindOfCall(program, process.argv[2]);
  const parts = new Map<string, () => object>();
  const open = (name: string): (() => object) => {
    const filename = join(__dirname, 'programs', `${name}.js`);
    const fd = openSync(filename, 'r');
    let module: { exports: object } | undefined;
    return () => {
      if (module) return module.exports;
      module = { exports: {} };
      const source = readFileSync(fd, 'utf8');
      closeSync(fd);
      compile(filename, source, kind).runInThisContext()(
        module.exports,
        load,
        module,
        filename,
        __dirname,
      );
      return module.exports;
    };
  };
  const partCalled = (name: string): (() => object) => {
    const part = parts.get(name) ?? open(name);
    parts.set(name, part);
    return part;
  };
  const load = (name: string): unknown =>
    name.startsWith('part:') ? partCalled(name.slice(5)) : requireQuickly(name);
  partCalled(program === 'czar' && process.argv[2] === 'validate' ? 'czar-validate' : program)();
}

/** Compiles a bundle using V8's code cache, which saves most of its load time. */
function compile(filename: string, source: string, kind: string): Script {
  const slot = `code ${filename} ${process.version} ${kind}`;
  // V8 checks only that the source has the same length as before, so the hash is compared here.
  // The padding makes the data start at a multiple of 8 bytes. V8 would otherwise copy it.
  const head = Buffer.from(`code cache 1 ${source.slice(0, HASH_LENGTH)}`.padEnd(88));
  const entry = readCacheEntry(slot);
  const isCurrent = entry?.subarray(0, head.length).equals(head);
  const cachedData = entry && isCurrent ? unlessDamaged(entry.subarray(head.length)) : undefined;
  const script = new Script(source, { filename, cachedData });
  if (!cachedData || script.cachedDataRejected) {
    process.once('exit', (code) => {
      // The first run only leaves the head, and the second saves the code. A first run has to fill
      // the other caches, so it compiles functions that later runs never call.
      const data = code === 0 && isCurrent ? script.createCachedData() : Buffer.alloc(0);
      writeCacheEntry(slot, Buffer.concat([head, data, data]));
    });
  }
  return script;
}

/**
 * A cache entry holds only the functions that one run called, so each kind of call gets its own.
 */
function kindOfCall(program: string, word = 'list'): string {
  if (word.startsWith('-'))
    return /^(-[rF]|--filter|--recursive)/.test(word) ? 'workspace' : 'options';
  return program !== 'rune' || word === 'list' || word === 'init' ? word : 'script';
}

/**
 * Returns the data if its two stored copies match. Damaged data would crash V8, and comparing
 * copies is far quicker than any checksum.
 */
function unlessDamaged(copies: Buffer): Buffer | undefined {
  const data = copies.subarray(0, copies.length / 2);
  return data.length > 0 && data.equals(copies.subarray(data.length)) ? data : undefined;
}

function requireQuickly(name: string): unknown {
  // commander asks for this module at once and never uses it. Loading it takes 6 ms.
  if (name === 'node:child_process') return loadOnUse(() => process.getBuiltinModule(name));
  return (name.startsWith('node:') && process.getBuiltinModule(name)) || require(name);
}

function loadOnUse(load: () => object): object {
  return new Proxy(
    {},
    {
      get: (_, key) => Reflect.get(load(), key),
      ownKeys: () => Reflect.ownKeys(load()),
      getOwnPropertyDescriptor: (_, key) => Reflect.getOwnPropertyDescriptor(load(), key),
    },
  );
}
