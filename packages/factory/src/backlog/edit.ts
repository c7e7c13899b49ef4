import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { SuperRepoError } from '@super-repo/core/errors';
import {
  displayPath,
  encodeText,
  exists,
  readTextFile,
  writeFileAtomic,
} from '@super-repo/core/files';
import { waitForLock } from '@super-repo/core/lock';
import { branchOf, type Factory, statePath, writablePath } from '../factory';
import { dropEmptyBranch, removeWorktrees } from '../git/worktrees';
import { itemFile, readItemState } from '../state/item-state';
import { readActivity } from '../state/loop-lock';
import { Transcript } from '../state/transcript';
import { formatItem, type Item, parseItem, type Status, withStatus } from './item';
import { checkRepos, findItem, readBacklog, tasksFolder } from './read';

export interface NewItem {
  title: string;
  body?: string | undefined;
  repos?: string[] | undefined;
  priority?: number | string | undefined;
  after?: string[] | undefined;
  /** A draft does not run until it is accepted. */
  draft?: boolean;
}

export function addItem(
  factory: Factory,
  { title, body = '', repos, priority, after, draft }: NewItem,
): Promise<Item> {
  return locked(factory, () => {
    checkRepos(factory, repos ?? [], 'repos');
    for (const slug of after ?? []) findItem(readBacklog(factory), slug);
    const base = title
      .normalize('NFKD')
      .toLowerCase()
      .replace(/\p{M}/gu, '')
      .replace(/[^a-z\d]+/g, '-')
      .slice(0, 48)
      .replace(/^-|-$/g, '')
      .replace(/^(readme)?$/, 'item');
    const pathOf = (slug: string): string => join(tasksFolder(factory), `${slug}.md`);
    let slug = base;
    for (let number = 2; exists(pathOf(slug)) || exists(itemFile(factory, slug).path); number++)
      slug = `${base}-${number}`;
    const text = formatItem(
      { title, status: draft ? 'draft' : undefined, priority, repos, after },
      body,
    );
    const item = parseItem(pathOf(slug), text);
    writeFileAtomic(item.path, text);
    return item;
  });
}

export function acceptItem(factory: Factory, slug: string): Promise<void> {
  return locked(factory, () => {
    const item = findItem(readBacklog(factory), slug);
    if (item.status === 'done' || item.status === 'failed')
      throw new SuperRepoError(`${slug} is no draft: it is marked ${item.status}.`, {
        code: 'WRONG_ITEM_STATUS',
        hint: 'A failed item runs again after "backlog retry".',
      });
    writeStatus(item, 'accepted');
  });
}

/**
 * Lets a failed item run again, with its limits reset. It continues from the work that was kept.
 */
export function retryItem(factory: Factory, slug: string): Promise<void> {
  return locked(factory, async () => {
    const item = findItem(readBacklog(factory), slug);
    if (item.status !== 'failed')
      throw new SuperRepoError(`${slug} has not failed: it is marked ${item.status}.`, {
        code: 'WRONG_ITEM_STATUS',
      });
    const state = await readItemState(factory, slug);
    if (state) itemFile(factory, slug).write({ ...state, marked: true });
    writeStatus(item, 'accepted');
  });
}

/**
 * Deletes an item. Its branches stay, unless they are empty. If the item still has worktrees, which
 * may hold uncommitted work, this throws unless `force` is set.
 */
export function removeItem(factory: Factory, slug: string, { force = false } = {}): Promise<void> {
  return locked(factory, async () => {
    const backlog = readBacklog(factory);
    if (!backlog.broken.some((each) => each.slug === slug)) findItem(backlog, slug);
    if ((await readActivity(factory))?.slug === slug)
      throw new SuperRepoError(`${slug} is being worked on.`, {
        code: 'LOCKED',
        hint: 'Run "super factory stop" first.',
      });
    const work = statePath(factory, 'work', slug);
    if (exists(work) && !force)
      throw new SuperRepoError(`${slug} has work in ${displayPath(work)}.`, {
        code: 'WOULD_LOSE_WORK',
        hint: 'Pass --force to drop it too.',
      });
    await removeWorktrees(factory.repos, work);
    const state = await readItemState(factory, slug).catch(() => undefined);
    for (const repo of factory.repos) {
      const start = state?.repos[repo.name]?.start;
      if (start) await dropEmptyBranch(repo, branchOf(slug), start);
    }
    rmSync(itemFile(factory, slug).path, { force: true });
    new Transcript(factory, slug).remove();
    rmSync(join(tasksFolder(factory), `${slug}.md`));
  });
}

/** Writes an item's final status into its file, unless the user has deleted the file meanwhile. */
export function markItem(factory: Factory, item: Item, status: Status): Promise<void> {
  return locked(factory, () => (exists(item.path) ? writeStatus(item, status) : undefined));
}

function writeStatus({ path }: Item, status: Status): void {
  const file = readTextFile(path);
  const text = withStatus(file.text, status);
  if (parseItem(path, text).status !== status)
    throw new SuperRepoError(`${displayPath(path)}: cannot set its status.`, {
      code: 'CANNOT_EDIT',
      hint: `Write "status: ${status}" on a line of its own.`,
    });
  writeFileAtomic(path, encodeText({ ...file, text }));
}

async function locked<Value>(
  factory: Factory,
  change: () => Value | Promise<Value>,
): Promise<Value> {
  const path = writablePath(factory, 'backlog.lock');
  const lock = await waitForLock(path, 'super factory backlog', {
    signal: AbortSignal.timeout(60_000),
  });
  if (!lock)
    throw new SuperRepoError('Another process has held the backlog for a minute.', {
      code: 'LOCKED',
      hint: `If none runs, delete ${displayPath(path)}.`,
    });
  try {
    return await change();
  } finally {
    lock.release();
  }
}
