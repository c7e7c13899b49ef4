import { copyFileSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { SuperRepoError } from '@super-repo/core/errors';
import { exists, isDirectory, isFile, isRecord } from '@super-repo/core/files';
import { hasScript, type Package } from '@super-repo/core/projects';
import { Git, hasSubmodules } from '@super-repo/git';
import type { Journal, Progress } from './journal';
import type { Run } from './run';

/** A registry's address and token are often in one of these, and not in git. */
const SETTINGS = ['.npmrc', '.yarnrc', '.yarnrc.yml', 'bunfig.toml'];

/** Makes a temporary checkout of a commit, and gives its folder. */
export async function addWorktree(run: Run, commit: string): Promise<string> {
  const { git, project } = run.job.survey;
  run.step(`checking out ${run.row.tag}`);
  const worktree = realpathSync(mkdtempSync(join(tmpdir(), 'czar-release-')));
  run.record({ worktree });
  await git.run([
    '-c',
    'core.hooksPath=/dev/null',
    'worktree',
    'add',
    '--quiet',
    '--detach',
    worktree,
    commit,
  ]);
  const inner = Git.at(worktree, git.signal);
  if (hasSubmodules(inner))
    await inner.run(['submodule', '--quiet', 'update', '--init', '--recursive']);
  for (const folder of new Set([
    git.cwd,
    ...(project?.packages.map((each) => each.folder) ?? []),
  ])) {
    const twin = join(worktree, relative(git.cwd, folder));
    for (const name of SETTINGS.filter((each) => isDirectory(twin) && isFile(join(folder, each))))
      copyFileSync(join(folder, name), join(twin, name));
  }
  return worktree;
}

/**
 * Throws if a package in the temporary checkout lacks what someone has built by hand in the real
 * one.
 */
export function refuseUnbuilt(each: Package, checkout: string): void {
  if (['prepublishOnly', 'prepack', 'prepare'].some((name) => hasScript(each, name))) return;
  const { main, bin, exports, files } = each.manifest;
  const original = join(checkout, relative(each.project.folder, each.folder));
  const missing = textsIn([main, bin, exports, files]).find(
    (path) => exists(join(original, path)) && !exists(join(each.folder, path)),
  );
  if (missing !== undefined)
    throw new SuperRepoError(
      `${each.name} would be published without ${missing}, which no script builds.`,
      {
        code: 'CANNOT_RELEASE',
        hint: 'Check out the tag, build it, and run this again from there.',
      },
    );
}

export async function removeWorktree(
  git: Git,
  journal: Journal,
  progress: Progress,
): Promise<void> {
  const { worktree } = progress;
  if (!worktree) return;
  if (/[\\/]czar-release-\w+$/.test(worktree)) rmSync(worktree, { recursive: true, force: true });
  await git.attempt(['worktree', 'remove', '--force', '--force', worktree]);
  journal.update(progress, { worktree: undefined });
}

function textsIn(value: unknown): string[] {
  if (Array.isArray(value) || isRecord(value)) return Object.values(value).flatMap(textsIn);
  return typeof value === 'string' ? [value] : [];
}
