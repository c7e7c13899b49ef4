import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { SuperRepoError } from '@super-repo/core/errors';
import { StoredFile } from '@super-repo/core/stored';
import type { Git, Status } from '@super-repo/git';
import * as z from 'zod/mini';

// A pin or `--locked` detaches HEAD. A note tells such a HEAD from one that the user has detached.

export const placeSchema = z.object({
  commit: z.string('a commit').check(z.regex(/^([\da-f]{40}|[\da-f]{64})$/, 'a full commit id')),
  branch: z.nullable(z.string('a branch').check(z.regex(/^[^-]/, "a branch's name"))),
});

const schema = z.extend(placeSchema, {
  /** The `branch` setting that pinned the repo. Version 1 has none. */
  pin: z.optional(z.string()),
  /** While a move is under way: the commit that it starts from, if we had put HEAD there. */
  from: z.optional(z.string()),
});

/** The commit that we checked out, and the branch to go back to. */
export type Note = z.infer<typeof schema>;

export async function noteOf(git: Git): Promise<StoredFile<Note>> {
  return new StoredFile(join(await git.gitDir(), 'super-repo-locked.json'), {
    version: 2,
    schema,
    advice: 'Delete that file.',
  });
}

export async function forgetNote(git: Git): Promise<void> {
  rmSync((await noteOf(git)).path, { force: true });
}

/** Whether HEAD is still detached where we put it. */
export function isOurs(note: Note | undefined, { branch, commit }: Status): boolean {
  return branch === null && (note?.commit === commit || note?.from === commit);
}

/** Throws if the user has commits on a detached HEAD and no branch, which a switch would lose. */
export async function refuseStranding(git: Git, status: Status): Promise<void> {
  if (status.branch !== null || isOurs(await (await noteOf(git)).read(), status)) return;
  if (await git.run(['rev-list', '-1', 'HEAD', '--not', '--branches', '--tags', '--remotes']))
    throw new SuperRepoError('its detached HEAD has commits that are on no branch', {
      code: 'WOULD_LOSE_WORK',
      hint: 'Keep them with "git branch NAME" there.',
    });
}
