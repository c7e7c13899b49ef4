import { mkdirSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { lastWords } from '@super-repo/core/git';
import type { Repo, Stack } from '../stack/stack';
import type { Work } from '../stack/work';

/**
 * Clones into a temporary folder and then moves the clone into place, so that an unfinished clone
 * is never mistaken for a repo.
 */
export async function cloneRepo(stack: Stack, repo: Repo, work: Work): Promise<void> {
  const { url = '', branch, depth } = repo;
  const draft = join(draftsFolder(stack), `${process.pid}-${Math.random().toString(36).slice(2)}`);
  mkdirSync(dirname(draft), { recursive: true });
  const args = ['clone', '--quiet', '--origin', 'origin', '--recurse-submodules'];
  if (branch) args.push('--branch', branch);
  // git ignores --depth for a local path unless it is told to treat it as a remote.
  if (depth) args.push('--depth', String(depth), '--no-single-branch', '--no-local');
  work.step(repo, 'cloning');
  try {
    const result = await work.reach(repo, url, (options) => {
      rmSync(draft, { recursive: true, force: true });
      return work.git({ path: dirname(draft) }).attempt([...args, '--', url, draft], options);
    });
    if (result.code !== 0)
      throw work.remoteError(
        'clone',
        result,
        lastWords(result),
        'Check its "url" and "branch", and the network.',
      );
    mkdirSync(dirname(repo.path), { recursive: true });
    renameSync(draft, repo.path);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
}

/** Removes the unfinished clones left by a killed pull. The caller must hold the stack's lock. */
export function removeDrafts(stack: Stack): void {
  try {
    rmSync(draftsFolder(stack), { recursive: true, force: true });
  } catch {
    // The killed pull's git may still be writing there. The next pull will try again.
  }
}

function draftsFolder({ stateDir }: Stack): string {
  return join(stateDir, 'cloning');
}
