import * as z from 'zod/mini';
import { type GhOptions, GitHubError, gh, parseOutput } from './gh';
import type { Route } from './route';

export interface Pull {
  number: number;
  url: string;
  state: 'open' | 'draft' | 'merged' | 'closed';
  title: string;
  body: string;
  /** The branch that it goes to. */
  base: string;
  /** Its branch's last commit, and the commit that merging it has made. */
  commit: string;
  mergeCommit: string | undefined;
  /** An ISO time, or empty. */
  mergedAt: string;
}

interface NewPull extends Pick<Pull, 'title' | 'body' | 'base' | 'commit'> {
  draft: boolean;
}

const text = z.string('text');
const FIELDS = {
  number: z.int('a number'),
  url: text,
  state: text,
  isDraft: z.boolean('true or false'),
  title: text,
  body: text,
  baseRefName: text,
  headRefOid: text,
  isCrossRepository: z.boolean('true or false'),
  headRepositoryOwner: z.nullable(z.object({ login: z.optional(text) })),
  mergedAt: z.nullable(text),
  mergeCommit: z.nullable(z.object({ oid: text })),
};

/** Lists the branch's pull requests, newest first. */
export async function listPulls(route: Route, options: GhOptions): Promise<Pull[]> {
  return (await listWith(route, {}, options)).map(({ pull }) => pull);
}

/** Like `listPulls`, with further fields of `gh pr list --json`. */
export async function listWith<Shape extends z.core.$ZodLooseShape>(
  { repo, head, forkOwner }: Route,
  more: Shape,
  options: GhOptions,
): Promise<{ pull: Pull; fields: z.infer<z.ZodMiniObject<Shape>> }[]> {
  const shape = { ...FIELDS, ...more };
  const flags = [`--head=${head}`, '--state=all', '--limit=100'];
  const rows = parseOutput(
    await gh(repo, { pr: ['list', ...flags, `--json=${Object.keys(shape)}`] }, options),
    z.array(z.object(shape), 'a list'),
  ) as (z.infer<z.ZodMiniObject<typeof FIELDS>> & z.infer<z.ZodMiniObject<Shape>>)[];
  return rows.flatMap((row) => {
    // gh also lists the pull requests of other people's forks that have a branch of this name.
    const owner = row.isCrossRepository ? (row.headRepositoryOwner?.login ?? '') : undefined;
    if (owner?.toLowerCase() !== forkOwner?.toLowerCase()) return [];
    const { number, url, title, body, baseRefName: base, headRefOid: commit } = row;
    const isDraft = row.isDraft && row.state === 'OPEN';
    const state = (isDraft ? 'draft' : row.state.toLowerCase()) as Pull['state'];
    const merge = { mergeCommit: row.mergeCommit?.oid, mergedAt: row.mergedAt ?? '' };
    return { pull: { number, url, state, title, body, base, commit, ...merge }, fields: row };
  });
}

export function isOpen({ state }: Pull): boolean {
  return state === 'open' || state === 'draft';
}

/** The pull request that stands for a commit: the open one, or one that has merged that commit. */
export function pullFor(pulls: readonly Pull[], commit: string): Pull | undefined {
  return (
    pulls.find(isOpen) ?? pulls.find((each) => each.state === 'merged' && each.commit === commit)
  );
}

export async function openPull(
  { repo, head, forkOwner }: Route,
  { draft, ...pull }: NewPull,
  options: GhOptions,
): Promise<Pull> {
  const flags = [
    `--base=${pull.base}`,
    `--head=${forkOwner ? `${forkOwner}:` : ''}${head}`,
    `--title=${pull.title}`,
    '--body-file=-',
    ...(draft ? ['--draft'] : []),
  ];
  const printed = await gh(repo, { pr: ['create', ...flags] }, { ...options, input: pull.body });
  const [url, number] = /https?:\/\/\S+\/pull\/(\d+)/.exec(printed) ?? [];
  if (!url) throw new GitHubError('gh printed no URL for the new pull request.', false);
  const state = draft ? 'draft' : 'open';
  return { ...pull, url, number: Number(number), state, mergeCommit: undefined, mergedAt: '' };
}

/** Changes what differs, and gives the pull request as it then is. */
export async function editPull(
  { repo }: Route,
  pull: Pull,
  {
    title = pull.title,
    body = pull.body,
  }: { title?: string | undefined; body?: string | undefined },
  options: GhOptions,
): Promise<Pull> {
  const change = { ...(title !== pull.title && { title }), ...(body !== pull.body && { body }) };
  if (Object.keys(change).length === 0) return pull;
  // In many versions, `gh pr edit` asks for `projectCards`, which GitHub now refuses.
  const call = { api: `/pulls/${pull.number}`, method: 'PATCH' } as const;
  await gh(repo, call, { ...options, input: JSON.stringify(change) });
  return { ...pull, ...change };
}
