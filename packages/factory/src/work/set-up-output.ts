import { rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Git } from '@super-repo/git';
import { changedPaths, graft, restore, snapshot } from '../git/worktrees';
import type { RepoState } from '../state/item-state';
import { isShippedOutput } from './install-plan';

/** What the set-up has written in a worktree, told apart from the work, around a second set-up. */
export class SetUpOutput {
  private constructor(
    private readonly git: Git,
    private readonly state: RepoState,
    private readonly paths: Record<'work' | 'touched' | 'created', Set<string>>,
  ) {}

  /** `state.tree` must be a snapshot of the files as they are. */
  static async of(git: Git, state: RepoState): Promise<SetUpOutput> {
    const { start, prepared = start, baseline = start, tree = start } = state;
    return new SetUpOutput(git, state, {
      work: new Set(await changedPaths(git, baseline, tree)),
      touched: new Set(await changedPaths(git, prepared, baseline)),
      created: new Set(await changedPaths(git, prepared, baseline, 'A')),
    });
  }

  hasCreated(path: string): boolean {
    return this.paths.created.has(path);
  }

  /** Removes it, since a set-up such as `mkdir build` or `uv venv` works only once in a place. */
  async remove(): Promise<void> {
    const { git, state, paths } = this;
    // Take this first: a folder that held only ignored files may hold some of the work by now.
    const now = await snapshot(git);
    for (const path of state.ignoredBySetUp ?? [])
      rmSync(join(git.cwd, path), { recursive: true, force: true });
    const own = [...paths.touched].filter((path) => !paths.work.has(path) && !this.isShipped(path));
    await restore(git, await graft(git, now, state.prepared ?? state.start, own));
    // All files are staged now, so this removes only empty folders.
    await git.run(['clean', '--force', '-d', '--quiet']);
  }

  /**
   * Sorts out what the installs have written. Lockfiles and their like join the work. A file of the
   * repo or of the work is put back, so that the checks see what will be shipped. The rest is the
   * set-up's output.
   */
  async takeIn(): Promise<void> {
    const { git, state, paths } = this;
    const { start, baseline = start, tree = start } = state;
    const written = await snapshot(git);
    const added = new Set(await changedPaths(git, tree, written, 'A'));
    const others = (await changedPaths(git, tree, written)).filter(
      (path) => !this.isShipped(path, added.has(path)),
    );
    const isOutput = (path: string): boolean =>
      !paths.work.has(path) && (added.has(path) || paths.touched.has(path));
    const joined = await graft(git, baseline, written, others.filter(isOutput));
    const after = await graft(
      git,
      written,
      tree,
      others.filter((path) => !isOutput(path)),
    );
    await restore(git, after);
    Object.assign(state, { baseline: joined, tree: after });
  }

  private isShipped(path: string, isNew = false): boolean {
    return !this.hasCreated(path) && isShippedOutput(path, isNew);
  }
}
