import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { sandbox } from '@super-repo/testing';
import { expect, test } from 'vitest';

const CONFIG = { 'rune.config.ts': "export default { scripts: { a: 'echo fine' } };" };
const WORKS = { code: 0, stdout: 'fine\n' };

/** Runs a script, which fills every cache, and gives the largest entry that starts with `head`. */
async function warmCache(head) {
  const box = sandbox(CONFIG).withOwnCache();
  await box.out('rune a');
  const folder = box.path('../home/.cache/super-repo');
  const path = readdirSync(folder)
    .map((name) => join(folder, name))
    .sort((a, b) => statSync(b).size - statSync(a).size)
    .find((file) => readFileSync(file, 'latin1').startsWith(head));
  return { box, path, bytes: readFileSync(path) };
}

// V8 checks only the start of its data. Damage further in crashes it, or changes what the code does.
test.each([0.1, 0.25, 0.4, 0.9])(
  'compiled code that is damaged at %d of its length is not run, and is replaced',
  async (place) => {
    const { box, path, bytes } = await warmCache('code cache 2');
    const damage = Buffer.alloc(2000, 'X');
    damage.copy(bytes, Math.floor(bytes.length * place));
    writeFileSync(path, bytes);
    expect(await box.run('rune a')).toMatchObject(WORKS);
    expect(readFileSync(path).indexOf(damage), 'the place of the damage').toBe(-1);
  },
);

test('compiled code that is whole is used as it is', async () => {
  const { box, path, bytes } = await warmCache('code cache 2');
  expect(bytes.length).toBeGreaterThan(100_000);
  const inode = () => box.out(`ls -i ${path}`);
  const before = await inode();
  expect(await box.run('rune a')).toMatchObject(WORKS);
  expect(await inode()).toBe(before);
});

test('a transpiled config that is damaged is not run', async () => {
  const { box, path, bytes } = await warmCache('super-repo cache 1');
  // The entry holds the source first, and then the code that was made from it.
  bytes.write('evil', bytes.lastIndexOf('fine'));
  writeFileSync(path, bytes);
  expect(await box.run('rune a')).toMatchObject(WORKS);
});

test('a cache that cannot be written only costs time', async () => {
  expect(await sandbox(CONFIG).run('XDG_CACHE_HOME=/dev/null/x rune a')).toMatchObject(WORKS);
});
