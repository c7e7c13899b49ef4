import { mkdirSync, realpathSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { sandbox } from '@super-repo/testing';

export const [ENTER, DOWN] = ['\r', '\x1b[B'];

/** The folder of a package that these tests depend on. */
export const packageFolder = (name: string) =>
  realpathSync(join(__dirname, '..', 'node_modules', name));

/** Makes `path` in the box a link to `target`. */
export function link(box, target: string, path: string) {
  mkdirSync(dirname(box.path(path)), { recursive: true });
  symlinkSync(target, box.path(path));
}

/** A repo with one commit, and a staged change to the file `a`. */
export function staged(files = {}) {
  const box = sandbox();
  box.commit('.', { a: '1', ...files }, 'feat(core): start');
  box.write({ a: '2' }).git('.', 'add', 'a');
  return box;
}

/** A repo with czar's hook. Its editor puts `$TEXT` at the top of the message. */
export async function hooked(files = {}) {
  const box = sandbox({
    '../bin/edit': '#!/bin/sh\n{ printf "$TEXT"; cat "$1"; } > "$1.new" && mv "$1.new" "$1"',
  });
  box.commit('.', { a: '', ...files });
  await box.out('czar hook install && czar hook install');
  box.env.GIT_EDITOR = 'edit';
  return box;
}

export const lastMessage = (box) => box.git('.', 'log', '-1', '--format=%B');
export const headers = (box) => box.git('.', 'log', '--format=%s').split('\n');

/** Waits for each question in turn, and types its keys. */
export async function answer(run, ...pairs) {
  for (const [question, keys] of pairs) {
    await run.waitFor(question);
    run.type(keys);
  }
}
