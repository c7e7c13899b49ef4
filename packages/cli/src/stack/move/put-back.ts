import { readdirSync, rmdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { SuperRepoError } from '@super-repo/core/errors';
import { copyEntry, displayPath, exists, onDisk, setAside } from '@super-repo/core/files';
import { differingFrom, type Git, listSome, operationIn } from '@super-repo/git';
import type { Backup } from '@super-repo/git/checkout';
import { ancestorsWithin, checkoutBackupOf, entryAt } from '@super-repo/git/checkout';
import { currentBranch } from '../checkout';

const NO_HOOKS = ['-c', 'core.hooksPath=/dev/null', '-c', 'submodule.recurse=false'];

/**
 * Undoes a move that failed, and discards its backup. Returns what the user should be told. If it
 * throws, the backup stays.
 */
export async function putBack(backup: Backup): Promise<string[]> {
  const { git, gitDir, note } = backup;
  const wasRebasing = operationIn(gitDir) === 'rebase';
  if (wasRebasing && (await git.attempt([...NO_HOOKS, 'rebase', '--abort'])).code !== 0)
    await git.run([...NO_HOOKS, 'rebase', '--quit']);
  if (await hasHeadMoved(backup)) {
    // A hook may have made a commit. That is not half a checkout, and it is not ours to undo.
    if (!wasRebasing && (await git.resolve('HEAD')) !== note.target) {
      backup.discard();
      return [];
    }
    await restoreHead(backup);
  }
  const strangers = await findStrangers(backup, note.paths);
  const folder = keptFolderIn(gitDir);
  for (const name of strangers) setAside(join(git.cwd, name), { folder, name, by: 'copy' });
  restoreFiles(backup, note.paths);
  await restoreIndex(backup);
  const debris = await backup.findDebris();
  if (debris.length > 0)
    throw new SuperRepoError(`${listSome(debris)} should be as HEAD has it`, {
      code: 'UNFINISHED',
      hint: `Mend that with "git restore" or "git clean", then delete ${displayPath(checkoutBackupOf(gitDir))}.`,
    });
  backup.discard();
  if (strangers.length === 0) return [];
  return [
    `Something wrote ${listSome(strangers)} meanwhile. That version is kept in ${displayPath(folder)}.`,
  ];
}

/**
 * Brings back the hidden edits that git has reset, as some steps of a rebase do. If the file is no
 * longer marked, the user may have undone the edit on purpose, so it is only set aside.
 */
export async function keepHiddenEdits(backup: Backup, isLate = false): Promise<string[]> {
  const { git, note } = backup;
  const strangers = await findStrangers(backup, note.hidden);
  const lost = note.hidden.filter((path) => !strangers.includes(path) && backup.differsAt(path));
  const entries = new Set(
    isLate && lost.length > 0 ? await git.list(['ls-files', '-z', '-v']) : [],
  );
  const unmarked = lost.filter((path) => entries.has(`H ${path}`));
  restoreFiles(
    backup,
    lost.filter((path) => !unmarked.includes(path)),
  );
  const saved = unmarked.filter((path) => exists(backup.copyOf(path)));
  if (saved.length === 0) return [];
  const folder = keptFolderIn(backup.gitDir);
  for (const name of saved) setAside(backup.copyOf(name), { folder, name, by: 'copy' });
  return [`Your earlier edit to ${listSome(saved)} is kept in ${displayPath(folder)}.`];
}

/** Names a folder for the files that are set aside now. It is never cleaned up. */
function keptFolderIn(gitDir: string): string {
  return join(gitDir, `super-repo-kept-${Date.now()}`);
}

async function hasHeadMoved({ git, note }: Backup): Promise<boolean> {
  return (
    (await currentBranch(git)) !== note.branch ||
    ((await git.resolve('HEAD')) ?? null) !== note.commit
  );
}

/**
 * Lists the files that hold neither what they held before nor what git would write there. A person
 * or a hook may have written them, so they must not be deleted.
 */
export async function findStrangers(backup: Backup, paths: readonly string[]): Promise<string[]> {
  const { git, note } = backup;
  let unknown = paths.filter((path) => {
    const stats = entryAt(git.cwd, path);
    return stats && !stats.isDirectory() && stats.size > 0 && backup.differsAt(path);
  });
  for (const commit of [note.target, note.commit])
    if (commit && unknown.length > 0) unknown = await unlikeCommit(git, commit, unknown);
  return unknown;
}

async function unlikeCommit(git: Git, commit: string, paths: readonly string[]): Promise<string[]> {
  const wanted = new Set(paths);
  const pathOf = (entry: string): string => entry.slice(entry.indexOf('\t') + 1);
  const entries = (await git.list(['ls-tree', '-r', '-z', commit])).filter((entry) =>
    wanted.has(pathOf(entry)),
  );
  // The comparison runs the repo's filters, and a broken one may be why the move failed.
  const differing = new Set(await differingFrom(git, entries).catch(() => paths));
  for (const entry of entries) if (!differing.has(pathOf(entry))) wanted.delete(pathOf(entry));
  return [...wanted];
}

async function restoreHead({ git, note: { branch, commit, target } }: Backup): Promise<void> {
  const run = (command: string, ...args: string[]): Promise<string> =>
    git.run([...NO_HOOKS, command, '-m', 'super: checkout undone', ...args]);
  if (branch === null) return void (await run('update-ref', '--no-deref', 'HEAD', commit ?? ''));
  const ref = `refs/heads/${branch}`;
  if (commit !== target && (await git.resolve(ref)) === target)
    await run('update-ref', ...(commit ? [ref, commit] : ['-d', ref]), target);
  await run('symbolic-ref', 'HEAD', ref);
}

function restoreFiles(backup: Backup, paths: readonly string[]): void {
  const top = backup.git.cwd;
  const placeOf = (path: string): string | Buffer => onDisk(join(top, path));
  const differing = paths.filter((path) => backup.differsAt(path));
  // Clear every place first, because git may have put a folder where a file was, or the reverse.
  for (const path of differing) {
    if (entryAt(top, path)?.isDirectory() === false) rmSync(placeOf(path));
    for (const folder of [...ancestorsWithin(path), path].reverse())
      if (entryAt(top, folder)?.isDirectory() && readdirSync(placeOf(folder)).length === 0)
        rmdirSync(placeOf(folder));
  }
  for (const path of differing)
    if (exists(backup.copyOf(path))) copyEntry(backup.copyOf(path), join(top, path));
}

/** Restores the old index, but keeps what has been staged since at paths outside the move. */
async function restoreIndex(backup: Backup): Promise<void> {
  const { git } = backup;
  const others = async (): Promise<Set<string>> => {
    const entries = await git.list(['ls-files', '-z', '--stage']);
    return new Set(entries.filter((entry) => !backup.covers(entry.slice(entry.indexOf('\t') + 1))));
  };
  const now = await others();
  backup.index.restore();
  const before = await others();
  // Mode 0 removes an entry.
  const updates = [
    ...[...before].filter((entry) => !now.has(entry)).map((entry) => entry.replace(/^\d+/, '0')),
    ...[...now].filter((entry) => !before.has(entry)),
  ];
  if (updates.length > 0)
    await git.run([...NO_HOOKS, 'update-index', '-z', '--index-info'], {
      input: `${updates.join('\0')}\0`,
    });
  await git.attempt([...NO_HOOKS, 'update-index', '-q', '--refresh']);
}
