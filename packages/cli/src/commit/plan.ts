import { readStatus, refuseSensitive, type Status } from '@super-repo/core/git';
import {
  detachedHead,
  isPresent,
  readSettings,
  refuseMovedOrigin,
  type Settings,
  unfinishedWork,
} from '../stack/checkout';
import type { Repo } from '../stack/stack';
import type { Outcome, Work } from '../stack/work';
import { refuseDeleted } from './push';
import { checkSubmodules } from './submodules';
import type { CommitOptions, CommitResult } from './types';

/** A repo that has passed its checks and is ready for the commit. */
export interface Planned {
  name: string;
  repo: Repo;
  branch: string;
  before: Status;
  settings: Settings;
  files: string[];
}

/** Checks one repo without changing it. Throws if the repo cannot be committed to. */
export async function planCommit(
  repo: Repo,
  work: Work,
  options: CommitOptions,
): Promise<Planned | Outcome<CommitResult>> {
  if (!isPresent(repo)) return { status: 'skipped', detail: 'not cloned' };
  work.step(repo, 'checking');
  const git = work.git(repo);
  const before = await readStatus(git);
  const changes = before.changes.filter(({ dirtyOnly }) => !dirtyOnly);
  const obstacle = await unfinishedWork(git, before);
  if (changes.length === 0 && !options.allowEmpty) {
    const notes = [
      obstacle?.message ?? (before.branch === null && detachedHead().message),
      before.changes.length > 0 && 'a submodule has its own',
    ];
    const hint = before.ahead ? `It is ${before.ahead} ahead: run "super push".` : undefined;
    return { status: 'skipped', detail: ['no changes', ...notes].filter(Boolean).join('; '), hint };
  }
  if (obstacle) throw obstacle;
  if (before.branch === null) throw detachedHead();
  const settings = await readSettings(git);
  if (options.push !== false) {
    refuseMovedOrigin(repo, settings);
    await refuseDeleted(git, before);
  }
  await checkSubmodules(git, changes, options.push !== false);
  if (!options.allowSensitive) await refuseSensitive(git, changes);
  return {
    name: repo.name,
    repo,
    branch: before.branch,
    before,
    settings,
    files: changes.map(({ path }) => path),
  };
}
