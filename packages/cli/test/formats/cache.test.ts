import { readdirSync, statSync } from 'node:fs';
import { type Box, sandbox } from '@super-repo/testing';
import { expect, test } from 'vitest';
import { A, cloned, first } from '../stack';
import { sample } from './samples';

// Each entry names the build that wrote it. That build uses it, and any other replaces it.

const CACHE = '../home/.cache/super-repo';
const CONFIG =
  "const word: string = 'hello';\nexport default { scripts: { greet: `echo ${word}` } };\n";

/** An entry's name depends on paths, so a first run shows where `text` goes: over those of its kind. */
function putInPlace(box: Box, text: string) {
  const kind = text.slice(0, text.indexOf(' ') + 1);
  const places = readdirSync(box.path(CACHE))
    .map((name) => `${CACHE}/${name}`)
    .filter((path) => box.read(path).startsWith(kind));
  expect(places, `entries that start with "${kind}"`).not.toEqual([]);
  return places.map((path) => {
    const current = box.read(path);
    box.write({ [path]: text });
    return { path, current, isSameBuild: current === text, inode: statSync(box.path(path)).ino };
  });
}

async function withOldCache() {
  const box = sandbox({ 'rune.config.ts': CONFIG }).withOwnCache();
  await box.out('rune greet');
  putInPlace(box, sample('v1/cache/compiled-code'));
  const configEntries = [
    ...putInPlace(box, sample('v1/cache/transpiled-config', { project: box.dir })),
    ...putInPlace(box, sample('v1/cache/config-verdict')),
  ];
  return { box, configEntries };
}

test("the cache: a config's entries are kept by their own build, and replaced by another", async () => {
  const { box, configEntries } = await withOldCache();
  expect(await box.out('rune -q greet')).toBe('hello\n');
  for (const { path, current, isSameBuild, inode } of configEntries) {
    const isKept = statSync(box.path(path)).ino === inode;
    expect({ text: box.read(path), isKept }).toEqual({ text: current, isKept: isSameBuild });
  }
});

test('the cache: an old entry hides neither an edit nor a fault in the config', async () => {
  const edited = (await withOldCache()).box;
  edited.write({ 'rune.config.ts': CONFIG.replace('hello', 'howdy') });
  expect(await edited.out('rune -q greet')).toBe('howdy\n');
  const faulty = (await withOldCache()).box;
  faulty.write({ 'rune.config.ts': CONFIG.replace('scripts', 'scirpts') });
  expect((await faulty.run('rune greet')).stderr).toMatch(/scirpts.*scripts/s);
});

test('the cache: compiled code of another bundle is replaced', async () => {
  const box = sandbox({ 'rune.config.ts': CONFIG }).withOwnCache();
  await box.out('rune -q greet');
  const old = sample('v2/cache/compiled-code');
  const [{ path }] = putInPlace(box, old);
  expect(await box.out('rune -q greet')).toBe('hello\n');
  expect(box.read(path)).not.toContain(old);
});

test('the cache: an old list of indexes without marks hides no edit', async () => {
  const box = (await cloned({ a: {} })).withOwnCache();
  await box.out('super status');
  putInPlace(box, sample('v1/cache/unmarked-indexes'));
  box.write({ [`${A}/README.md`]: 'mine' }).git(A, 'update-index', '--skip-worktree', 'README.md');
  expect((await first(box, 'super status')).hidden).toBe(1);
});
