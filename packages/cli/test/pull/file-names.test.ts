import { expect, test } from 'vitest';
import { A, cloned, first, sh, THEIRS } from '../stack';

// A name in Latin-1, which is not valid UTF-8.
const NAME = "N=$(printf 'caf\\351.txt');";
const PUBLISH = 'git add -A; git commit -qm theirs; git push -q ../../remotes/a.git main';
const onLinux = test.runIf(process.platform === 'linux');

onLinux('a hidden edit to a file whose name is not UTF-8 survives a rebase', async () => {
  const box = await cloned({ a: {} });
  await sh(box, THEIRS, `${NAME} echo 0 > $N; ${PUBLISH}`);
  await box.out('super pull');
  box.remote('a', { f: 'theirs' });
  box.commit(A, { f: 'mine' });
  await sh(box, A, `${NAME} git update-index --assume-unchanged $N; echo precious > $N`);
  expect(await first(box, 'super status')).toMatchObject({ hidden: 1 });
  expect(await first(box, 'super pull --rebase')).toMatchObject({ status: 'failed' });
  expect(await sh(box, A, 'cat caf*')).toBe('precious\n');
});

onLinux('an ignored file with such a name is not overwritten', async () => {
  const box = await cloned({ a: {} });
  await sh(box, THEIRS, `${NAME} echo theirs > $N; ${PUBLISH}`);
  box.commit(A, { '.gitignore': '*.txt' });
  await sh(box, A, `${NAME} echo precious > $N`);
  expect((await first(box, 'super pull --rebase')).detail).toContain('would overwrite your caf');
  expect(await sh(box, A, 'cat caf*')).toBe('precious\n');
});

onLinux('a failed checkout takes such a file away again', async () => {
  const box = await cloned({ a: {} });
  await sh(
    box,
    THEIRS,
    `${NAME} echo 1 | tee $N z; echo 'z filter=x' > .gitattributes; ${PUBLISH}`,
  );
  await sh(box, A, 'git config filter.x.smudge false; git config filter.x.required true');
  expect((await first(box, 'super pull')).hint).toContain('Nothing was changed');
  expect(box.git(A, 'status', '-s')).toBe('');
});

onLinux('such a file is checked before a commit, and its name is valid text in JSON', async () => {
  const box = await cloned({ a: {} });
  await sh(box, A, `${NAME} echo > $N.p12`);
  expect((await first(box, "super commit -m 'fix: x'")).detail).toContain('a private key');
  await sh(box, A, `${NAME} mv $N.p12 $N`);
  expect((await first(box, "super commit -m 'fix: x'")).files).toEqual(['caf\ufffd.txt']);
});
