import { cloned, snapshot } from '../stack';

export const NAMES = ['a', 'b', 'c'];
export const byRepo = (read) => Object.fromEntries(NAMES.map((name) => [name, read(name)]));
export const subjects = (box, folder) =>
  byRepo((name) =>
    box.git(folder(name), 'log', '--format=%s', 'main').split('\n').slice(0, -1).join('+'),
  );
export const pushed = (box) => subjects(box, (name) => `../remotes/${name}.git`);
export const snapshots = (box) => byRepo((name) => snapshot(box, `.super/${name}`));

/** Each repo has a staged edit, an unstaged one on top, and a new file. */
export async function edited() {
  const box = await cloned();
  await box.out(
    "super exec -- 'echo staged > README.md; git add .; echo unstaged > README.md; echo > new'",
  );
  return box;
}
