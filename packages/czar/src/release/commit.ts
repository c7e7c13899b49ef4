import { relative } from 'node:path';
import { SuperRepoError } from '@super-repo/core/errors';
import { writeFileAtomic } from '@super-repo/core/files';
import { allWords, commitStaged, type Git, listSome, refuseSensitive } from '@super-repo/core/git';
import { addLocalBins, shellInvocation } from '@super-repo/core/process';
import { frozenInstall } from '@super-repo/core/projects';
import { OWN_COMMIT } from '../git/intended';
import { uncommitted } from './checks';
import type { CommitPlan } from './job';
import type { Draft } from './journal';
import type { Run } from './run';
import { changedPaths, describeUndo, undoDraft } from './undo';

/**
 * Makes the edits, runs the repo's commands and commits. If anything fails, the edits are undone.
 * Gives undefined if it was only to update a lockfile, and that has not changed.
 */
export async function makeCommit(run: Run, plan: CommitPlan): Promise<string | undefined> {
  const { git, history, branch } = run.job.survey;
  await refuseIfChanged(git, history.tip, branch);
  const paths = [...plan.edits.keys(), ...plan.relocks.map(({ path }) => path)];
  const draft: Draft = {
    head: history.tip,
    subject: plan.message.split('\n', 1).join(''),
    files: paths.map((path) => relative(git.cwd, path).replaceAll('\\', '/')),
    isOpen: false,
  };
  run.record({ draft });
  try {
    const staged = await stage(git, await changeFiles(run, plan, draft));
    const commit =
      staged > 0 || run.row.version ? await commitIndex(run, plan.message, draft) : undefined;
    run.record({ draft: undefined, commit });
    return commit;
  } catch (error) {
    const setAside = await undoDraft(git.unstoppable(), draft);
    if (setAside) run.row.warnings.push(describeUndo(setAside));
    run.record({ draft: undefined });
    throw error;
  }
}

/** The commit that a draft has led to, if git has made it. */
export async function commitOfDraft(
  git: Git,
  { head, subject }: Draft,
  branch: string,
): Promise<string | undefined> {
  const range = `${head}..refs/heads/${branch}`;
  const { stdout } = await git.attempt(['rev-list', '--first-parent', '--reverse', range, '--']);
  const [commit] = stdout.split('\n');
  const message =
    commit && (await git.run(['log', '-1', '--no-show-signature', '--format=%B', commit]));
  // A hook may have added to the message.
  return message?.includes(subject) ? commit : undefined;
}

/** The question, and the repos before this one, may have taken any amount of time. */
async function refuseIfChanged(git: Git, tip: string, branch: string | null): Promise<void> {
  const paths = (await uncommitted(git)).map(({ path }) => path);
  const hasMoved =
    (await git.resolve('HEAD')) !== tip || (await git.run(['branch', '--show-current'])) !== branch;
  if (hasMoved || paths.length > 0)
    throw new SuperRepoError(
      `${hasMoved ? 'HEAD' : listSome(paths)} has changed since the plan was made.`,
    );
}

/** Gives the new files that belong in the commit: the changelog, and what `prepare` has made. */
async function changeFiles(run: Run, plan: CommitPlan, draft: Draft): Promise<Set<string>> {
  const { git, project } = run.job.survey;
  /** Runs commands of the user's, and gives the files that they are the first to change. */
  const watching = async (commands: () => Promise<unknown>): Promise<string[]> => {
    const known = new Set([...draft.files, ...(await changedPaths(git))]);
    run.record({ draft: Object.assign(draft, { isOpen: true, files: [...known] }) });
    await commands();
    const added = (await changedPaths(git)).filter((path) => !known.has(path));
    run.record({ draft: Object.assign(draft, { isOpen: false, files: [...known, ...added] }) });
    return added;
  };
  for (const [path, contents] of plan.edits) writeFileAtomic(path, contents);
  for (const call of plan.relocks.flatMap(({ calls }) => calls)) await run.call(call);
  const wanted = new Set([...draft.files, ...(await changedPaths(git))]);
  for (const each of plan.installs) await watching(() => run.call(frozenInstall(each)));
  const { prepare } = plan;
  if (prepare) {
    const env = {
      ...addLocalBins({ PATH: process.env.PATH }, [git.cwd]),
      CZAR_VERSION: run.row.version ?? '',
    };
    const call = { text: prepare, argv: shellInvocation(prepare), cwd: git.cwd, env };
    for (const path of await watching(() => run.call(call))) wanted.add(path);
  }
  if (project && run.job.publishes.length > 0) await watching(() => run.build(project));
  return new Set(draft.files.filter((path) => wanted.has(path)));
}

/** Stages the tracked files that have changed, and the new ones in `wanted`. Gives their number. */
async function stage(git: Git, wanted: ReadonlySet<string>): Promise<number> {
  const changes = (await uncommitted(git)).filter(
    ({ path, unstaged, dirtyOnly }) => !dirtyOnly && (unstaged !== '?' || wanted.has(path)),
  );
  await refuseSensitive(git, changes).catch(({ message }: SuperRepoError) => {
    throw new SuperRepoError(message, {
      hint: 'Add it to .gitignore, or keep the release from writing it.',
    });
  });
  const input = changes
    .flatMap(({ path, unstaged }) => (unstaged === '.' ? [] : `${path}\0`))
    .join('');
  if (input)
    await git.run(
      ['--literal-pathspecs', 'add', '--force', '--pathspec-from-file=-', '--pathspec-file-nul'],
      { input },
    );
  return changes.length;
}

async function commitIndex(run: Run, message: string, draft: Draft): Promise<string> {
  const { git, branch } = run.job.survey;
  run.step('committing');
  const result = await run.attended((options) =>
    commitStaged(git, message, { ...options, allowEmpty: true, env: { [OWN_COMMIT]: '1' } }),
  );
  // git fails if a post-commit hook is interrupted, though the commit exists.
  const calm = git.unstoppable();
  const commit =
    (await commitOfDraft(calm, draft, branch ?? '')) ??
    (result.code === 0 && (await calm.resolve('HEAD')));
  if (commit) return commit;
  throw new SuperRepoError(
    git.signal?.aborted ? 'interrupted' : `The commit was refused: ${allWords(result)}`,
    {
      hint: git.signal?.aborted
        ? undefined
        : "If a hook wants another message, set release.message in czar's config.",
    },
  );
}
