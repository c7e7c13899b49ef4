import { interruptedError, SuperRepoError } from '@super-repo/core/errors';
import { asText } from '@super-repo/core/files';
import {
  allWords,
  type Change,
  changedSince,
  commitStaged,
  describeChanged,
  type Fingerprint,
  type Git,
  type GitOptions,
  hasFailedHook,
  mayLookEmpty,
  NAMES,
  readStatus,
  refuseSensitive,
  stageChanges,
  stagedChanges,
  watchHooks,
} from '@super-repo/git';
import type { Work } from '../stack/work';
import type { Planned } from './plan';
import type { CommitOptions } from './types';

interface Steps extends Pick<GitOptions, 'env' | 'onStart'> {
  /**
   * True when no other repo is being committed to at the same time, so hooks may use the terminal.
   */
  alone: boolean;
  onStaged?: (tree: string) => void;
}

export interface NewCommit {
  commit: string;
  /** A renamed file counts once, under its new name. */
  files: string[];
}

/**
 * Stages the planned changes and commits them. Returns undefined if the changes
 * cancel out and leave nothing to commit.
 */
export async function stageAndCommit(
  { repo, branch, before, settings, changes }: Planned,
  work: Work,
  { message, allowEmpty, staged: onlyStaged }: CommitOptions,
  steps: Steps,
): Promise<NewCommit | undefined> {
  const { alone, onStaged, ...options } = steps;
  const git = work.git(repo);
  const signs = settings.isOn('commit.gpgsign');
  work.step(repo, 'committing');
  const staged = onlyStaged
    ? stagedChanges(await readStatus(git, 'no'))
    : await stageChanges(git, changes, options);
  if (onStaged) onStaged(await git.run(['write-tree']));
  // A file may have been edited since the plan checked it, for example by another repo's hook.
  await refuseSensitive(git, staged, work.gateRules(repo));
  if (!allowEmpty && staged.length === 0) return undefined;
  const mayBeEmpty = allowEmpty || mayLookEmpty(staged);
  const [result, { hooks }] = await watchHooks((env) =>
    work.withTerminal(repo, signs || alone, (terminal) =>
      commitStaged(git, message, {
        ...options,
        env: { ...env, ...options.env },
        terminal,
        settings,
        allowEmpty: mayBeEmpty,
      }),
    ),
  );
  // Ctrl-C during a post-commit hook makes git fail after the commit was made, so check the branch.
  const commit = await git.unstoppable().resolve(`refs/heads/${branch}`);
  if (commit && commit !== before.commit) {
    if (hasFailedHook(result, hooks)) work.noteFailedHook(repo, result);
    const paths =
      hooks === 'none ran'
        ? staged.map(({ path }) => path.replace(/\/$/, '')).sort()
        : await pathsIn(git, before.commit, commit, changes);
    return { commit, files: [...new Set(paths)].map(asText) };
  }
  if (git.signal?.aborted) throw interruptedError();
  const signing =
    signs && !work.options.interactive
      ? ' Signing cannot ask for a passphrase without a terminal.'
      : '';
  throw new SuperRepoError(`git refused the commit: ${allWords(result)}`, {
    code: 'COMMIT_REFUSED',
    hint: `Check its hooks, then commit again.${signing}`,
  });
}

/** Reads the paths from the commit itself, because a hook may have staged more. */
async function pathsIn(
  git: Git,
  before: string | null,
  commit: string,
  changes: readonly Change[],
): Promise<string[]> {
  const ends = before ? [before, commit] : ['--root', '--no-commit-id', commit];
  const paths = await git.unstoppable().list(['diff-tree', '-r', ...NAMES, ...ends]);
  const renamed = new Set(changes.map(({ from }) => from));
  for (const { path } of changes) renamed.delete(path);
  return paths.filter((path) => !renamed.has(path));
}

/** Adds to a failed commit's hint whether the repo is as it was. Undo the commit first. */
export async function withCheck(error: unknown, git: Git, before: Fingerprint): Promise<unknown> {
  if (!(error instanceof SuperRepoError)) return error;
  const words = describeChanged(await changedSince(git, before));
  return new SuperRepoError(error.message, {
    code: error.code,
    hint: `${words} ${error.hint ?? ''}`.trim(),
  });
}
