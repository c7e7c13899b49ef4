import { rmSync } from 'node:fs';
import { SuperRepoError } from '@super-repo/core/errors';
import { quoteWords } from '@super-repo/core/process';
import type { Git, Settings, Status } from '@super-repo/git';
import { defaultBranchOf, findBranch } from '../stack/branch';
import { SWITCH } from '../stack/checkout';
import { isOurs, type Note, noteOf, refuseStranding } from '../stack/detached';
import { moveRepo } from '../stack/move/repo';
import { describePin, type Pin } from '../stack/pin';
import type { Repo } from '../stack/stack';
import { updateSubmodules } from '../stack/submodules/update';
import type { Outcome, Work } from '../stack/work';
import type { PullResult } from './types';

/**
 * Detaches HEAD at a commit. The repo will return to the branch that it came from, or else to
 * `fallback`.
 */
export async function detachAt(
  repo: Repo,
  work: Work,
  status: Status,
  to: Pick<Note, 'commit' | 'pin'>,
  fallback: string | null = null,
): Promise<void> {
  const git = work.git(repo).unstoppable();
  const file = await noteOf(git);
  const earlier = await file.read();
  await refuseStranding(git, status);
  const branch = status.branch ?? earlier?.branch ?? fallback;
  // Write the note first, so that it is there if we are killed after the move. Add the pin only
  // afterwards, or a kill before the move would look as if the user had left the pin.
  const from = isOurs(earlier, status) ? (status.commit ?? undefined) : undefined;
  file.write({ commit: to.commit, branch, from });
  let hasMoved = false;
  const move = {
    args: [...SWITCH, '--detach', to.commit],
    target: to.commit,
    failure: `cannot check out ${to.commit.slice(0, 7)}`,
  };
  try {
    await moveRepo(repo, work, move, () => {
      hasMoved = true;
      file.write({ ...to, branch });
    });
  } finally {
    if (!hasMoved && earlier) file.write(earlier);
    else if (!hasMoved) rmSync(file.path);
  }
}

/** Moves a pinned repo to its pin, unless the user has moved it away from that same pin. */
export async function followPin(
  repo: Repo,
  work: Work,
  status: Status,
  pin: Pin,
): Promise<Outcome<PullResult>> {
  const git = work.git(repo).unstoppable();
  const note = await (await noteOf(git)).read();
  const detail = describePin(pin.name);
  if (status.branch === null && status.commit === pin.commit) {
    if (note?.pin !== pin.name || note.commit !== pin.commit) await notePin(git, pin);
    return {
      status: (await updateSubmodules(repo, work, null)) ? 'updated' : 'up-to-date',
      detail,
    };
  }
  const wasHere = note?.pin === pin.name;
  if (wasHere && !isOurs(note, status))
    return {
      status: 'skipped',
      detail: `${detail}, but you have moved it to ${status.branch ?? status.commit?.slice(0, 7)}`,
      hint: `To go back, run "${quoteWords(['git', 'switch', '--detach', pin.name])}" there.`,
    };
  await detachAt(repo, work, status, { commit: pin.commit, pin: pin.name });
  return {
    status: 'updated',
    detail: wasHere && note.commit !== pin.commit ? `${detail}, which has moved` : detail,
  };
}

/** Records that a repo is at its pin. Gives the words for the report. */
export async function notePin(git: Git, { name, commit }: Pin): Promise<string> {
  const file = await noteOf(git);
  file.write({ commit, branch: (await file.read())?.branch ?? null, pin: name });
  return describePin(name);
}

/**
 * Moves a repo that we detached back to a branch, and gives the branch. If the one that it came
 * from is gone, it takes the config's, and then the remote's default.
 */
export async function returnToBranch(
  repo: Repo,
  work: Work,
  settings: Settings,
  status: Status,
): Promise<string | undefined> {
  const git = work.git(repo).unstoppable();
  const file = await noteOf(git);
  const note = (await file.read()) ?? (await noteOfTagClone(git, repo, status));
  if (!note || !isOurs(note, status) || !(note.branch || note.pin)) return undefined;
  const usual = await defaultBranchOf(repo, work, settings);
  const choices = note.pin && repo.branch ? [repo.branch] : [note.branch, repo.branch, usual];
  for (const branch of choices) {
    const found = branch && (await findBranch(git, settings, branch));
    if (!found) continue;
    await moveRepo(repo, work, { ...found, failure: `cannot return to ${branch}` }, () =>
      rmSync(file.path, { force: true }),
    );
    return branch;
  }
  throw new SuperRepoError(`it has no branch or tag ${choices.find(Boolean) ?? 'to return to'}`, {
    code: 'NO_SUCH_REF',
    hint: 'Check its "branch" in the config.',
  });
}

/**
 * A clone of a tag may have no note. If HEAD has not moved since the clone, it counts as pinned.
 */
async function noteOfTagClone(
  git: Git,
  { linked }: Repo,
  { commit }: Status,
): Promise<Note | undefined> {
  if (linked || commit === null) return undefined;
  const log = await git.attempt([
    'log',
    '--walk-reflogs',
    '--no-show-signature',
    '-2',
    '--format=%gs',
    'HEAD',
    '--',
  ]);
  return /^clone: .*\n$/.test(log.stdout) ? { commit, branch: null, pin: commit } : undefined;
}
