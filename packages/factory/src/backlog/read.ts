import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import {
  didYouMean,
  type ErrorCode,
  messageOf,
  SuperRepoError,
  withHint,
} from '@super-repo/core/errors';
import { displayPath, isDirectory, readText } from '@super-repo/core/files';
import type { Factory } from '../factory';
import { type Item, parseItem } from './item';
import { findUnmet, findWait, statusesOf } from './waiting';

export interface Backlog {
  /** Items that can run come first, in run order. An item that must wait has `waitsFor` set. */
  items: (Item & { waitsFor?: string })[];
  /** Files that could not be read, each with the cause and the fix. */
  broken: { slug: string; code: ErrorCode; problem: string }[];
}

export function tasksFolder({ root }: Factory): string {
  return join(root, 'tasks');
}

export function readBacklog(factory: Factory): Backlog {
  const folder = tasksFolder(factory);
  const files = isDirectory(folder)
    ? readdirSync(folder).filter((name) => /^[^.].*\.md$/.test(name) && !/^readme\.md$/i.test(name))
    : [];
  const items: Item[] = [];
  const broken: Backlog['broken'] = [];
  for (const name of files.sort()) {
    const path = join(folder, name);
    try {
      const item = parseItem(path, readText(path));
      if (item.status !== 'done') checkRepos(factory, item.repos, `${displayPath(path)}: repos`);
      items.push(item);
    } catch (error) {
      const problem =
        error instanceof SuperRepoError
          ? withHint(error)
          : `${displayPath(path)}: ${messageOf(error)}`;
      const code = error instanceof SuperRepoError ? error.code : 'INVALID_FILE';
      broken.push({ slug: name.slice(0, -3), code, problem: problem.trim() });
    }
  }
  return { items: inRunOrder(items), broken };
}

export function checkRepos({ repos }: Factory, names: readonly string[], place: string): void {
  const known = repos.map(({ name }) => name);
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw new SuperRepoError(`${place}: "${unknown}" is no stack repo.`, {
      code: 'NOT_FOUND',
      hint: didYouMean(unknown, known) ?? `They are: ${known.join(', ')}.`,
    });
}

export function findItem({ items, broken }: Backlog, slug: string): Backlog['items'][number] {
  const item = items.find((candidate) => candidate.slug === slug);
  if (item) return item;
  const unread = broken.find((candidate) => candidate.slug === slug);
  if (unread) throw new SuperRepoError(unread.problem, { code: unread.code });
  throw new SuperRepoError(`There is no item "${slug}".`, {
    code: 'NOT_FOUND',
    hint:
      didYouMean(
        slug,
        items.map((each) => each.slug),
      ) ?? 'Run "super factory backlog" to see them.',
  });
}

function inRunOrder(items: readonly Item[]): Backlog['items'] {
  const statuses = statusesOf(items);
  const left = new Set(
    items.filter(({ status }) => status === 'accepted').sort((a, b) => b.priority - a.priority),
  );
  const ordered: Item[] = [];
  const takeNext = (): Item | undefined => {
    for (const item of left) if (findUnmet(item, statuses) === undefined) return item;
    return undefined;
  };
  for (let next = takeNext(); next; next = takeNext()) {
    ordered.push(next);
    statuses.set(next.slug, 'planned');
    left.delete(next);
  }
  const waiting = [...left].map((item) => ({ ...item, waitsFor: findWait(item, statuses)?.short }));
  return [
    ...ordered,
    ...waiting,
    ...['draft', 'failed', 'done'].flatMap((status) =>
      items.filter((item) => item.status === status),
    ),
  ];
}
