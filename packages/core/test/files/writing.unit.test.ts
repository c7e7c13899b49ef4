import { chmodSync, linkSync, readdirSync, readlinkSync, statSync, symlinkSync } from 'node:fs';
import { hostname } from 'node:os';
import { effort, sandbox } from '@super-repo/testing';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { writeFileAtomic } from '../../src/files/atomic';
import { checksum, remember } from '../../src/files/cache';
import { ownerOf, tryLock, waitForLock } from '../../src/files/lock';
import { writeKeepingCopy } from '../../src/files/set-aside';
import { quoteSource } from '../../src/files/source';
import { identify } from '../../src/process/table';

afterEach(() => vi.unstubAllEnvs());

const modeOf = (path) => (statSync(path).mode & 0o777).toString(8);

test('a file is replaced through its link and keeps its mode, and a reader keeps the old one', () => {
  const box = sandbox({ file: 'old' });
  chmodSync(box.path('file'), 0o762);
  symlinkSync('file', box.path('link'));
  linkSync(box.path('file'), box.path('held'));
  writeFileAtomic(box.path('link'), 'new', { durable: false });
  expect(box.read('file')).toBe('new');
  expect(box.read('held')).toBe('old');
  expect(modeOf(box.path('file'))).toBe('762');
  expect(readlinkSync(box.path('link'))).toBe('file');
});

test('a write makes missing folders, and takes a name as long as the system allows', () => {
  const box = sandbox();
  const name = 'n'.repeat(255);
  writeFileAtomic(box.path(`a/b/${name}`), 'text', { mode: 0o600 });
  expect(readdirSync(box.path('a/b'))).toEqual([name]);
  expect(modeOf(box.path(`a/b/${name}`))).toBe('600');
});

test('a write that fails says why, and leaves no draft', () => {
  const box = sandbox({ 'folder/file': '' });
  expect(() => writeFileAtomic(box.path('folder'), 'x')).toThrow(/^Cannot write .*it is a folder/);
  expect(readdirSync(box.dir)).toEqual(['folder']);
});

test('a different file is copied before it is replaced, and no earlier copy is lost', () => {
  const box = sandbox({ config: 'two', 'config.bak': 'one' });
  expect(writeKeepingCopy(box.path('config'), 'three')).toBe(box.path('config.2.bak'));
  expect(box.read('config.2.bak')).toBe('two');
  expect(box.read('config')).toBe('three');
  expect(writeKeepingCopy(box.path('config'), 'three')).toBeUndefined();
});

test('the copy of a private file is private, and holds the text even if a link led to it', () => {
  const box = sandbox({ shared: 'old' });
  chmodSync(box.path('shared'), 0o600);
  symlinkSync('shared', box.path('config'));
  const copy = writeKeepingCopy(box.path('config'), 'new');
  expect({ text: box.read('config.bak'), mode: modeOf(copy) }).toEqual({
    text: 'old',
    mode: '600',
  });
});

test('JavaScript reads quoted source back as the same text', () => {
  const unit = fc.constantFrom(...'\'"\\\n\r\0\u2028`${}nué😀', '\ud800');
  const property = fc.property(fc.string({ unit }), (text) => {
    expect(new Function(`'use strict'; return ${quoteSource(text)};`)()).toBe(text);
  });
  fc.assert(property, { seed: 1, numRuns: effort(150) });
});

test('source is put in single quotes, unless double quotes save an escape', () => {
  expect(quoteSource('say "hi"')).toBe(`'say "hi"'`);
  expect(quoteSource("it's")).toBe(`"it's"`);
});

/** A cache of the test's own. Each computed value is new, so a value shows where it came from. */
function cache() {
  const box = sandbox();
  vi.stubEnv('XDG_CACHE_HOME', box.dir);
  let computed = 0;
  const get = (input, slot = 'slot') => remember(slot, input, () => `value ${++computed}`);
  return { box, get, entry: `super-repo/${checksum('slot')}` };
}

test('the cache keeps one private entry for each slot, for its latest input', () => {
  const { box, get, entry } = cache();
  expect(get('a')).toBe('value 1');
  expect(get('a', 'other slot')).toBe('value 2');
  expect(get('a')).toBe('value 1');
  expect(get('b')).toBe('value 3');
  expect(get('a')).toBe('value 4');
  expect(modeOf(box.path(entry))).toBe('600');
  expect(modeOf(box.path('super-repo'))).toBe('700');
});

test.each([
  { fault: 'cut short', spoil: (box, name) => box.write({ [name]: box.read(name).slice(0, -1) }) },
  { fault: 'writable by the group', spoil: (box, name) => chmodSync(box.path(name), 0o620) },
  { fault: 'writable by anyone', spoil: (box, name) => chmodSync(box.path(name), 0o602) },
])('a cache entry that is $fault is replaced', ({ spoil }) => {
  const { box, get, entry } = cache();
  get('a');
  spoil(box, entry);
  expect(get('a')).toBe('value 2');
  expect(get('a')).toBe('value 2');
});

test('a cache that cannot be written only costs computing again', () => {
  const { box, get } = cache();
  box.write({ 'super-repo': 'a file in the way' });
  expect(get('a')).toBe('value 1');
  expect(get('a')).toBe('value 2');
});

test('a lock has one owner, and releasing it twice does not take it from the next', () => {
  const box = sandbox();
  const path = box.path('lock');
  const first = tryLock(path, 'pull');
  expect(tryLock(path, 'push')).toMatchObject({ owner: { pid: process.pid, purpose: 'pull' } });
  first.release();
  expect(readdirSync(box.dir)).toEqual([]);
  tryLock(path, 'push');
  first.release();
  expect(ownerOf(path)?.purpose).toBe('push');
});

const self = { ...identify(process.pid), host: hostname() };
const dead = { ...self, pid: 2 ** 30 };

test.each([
  { who: 'a dead process', owner: dead, holder: 'new' },
  { who: 'an earlier process with a live pid', owner: { ...self, started: -1 }, holder: 'new' },
  { who: 'nobody who can be named', owner: undefined, holder: 'new' },
  { who: 'a live process of unknown age', owner: { ...self, started: undefined }, holder: 'old' },
  { who: 'a process on another host', owner: { ...dead, host: `not-${self.host}` }, holder: 'old' },
])('a lock that was left by $who goes to the $holder owner', ({ owner, holder }) => {
  const box = sandbox({ 'lock/owner': owner ? { ...owner, purpose: 'old' } : '{ "pid' });
  expect('release' in tryLock(box.path('lock'), 'new')).toBe(holder === 'new');
  expect(ownerOf(box.path('lock'))?.purpose).toBe(holder);
});

test('waiting for a lock ends when it is released, or when the wait is aborted', async () => {
  const path = sandbox().path('lock');
  const { release } = tryLock(path, 'first');
  await waitForLock(path, 'second', { onWait: release });
  expect(ownerOf(path)?.purpose).toBe('second');
  const controller = new AbortController();
  const options = { signal: controller.signal, onWait: () => controller.abort() };
  expect(await waitForLock(path, 'third', options)).toBeUndefined();
});
