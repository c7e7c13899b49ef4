import { realpathSync } from 'node:fs';
import { join, relative } from 'node:path';
import { SuperRepoError } from '@super-repo/core/errors';
import { exists, writeFileAtomic } from '@super-repo/core/files';
import { frozenInstall } from '@super-repo/core/projects';
import {
  allWords,
  type Change,
  commitStaged,
  type Git,
  listSome,
  refuseSensitive,
} from '@super-repo/git';
import { OWN_COMMIT } from '../git/intended';
import { uncommitted } from './checks';
import type { CommitPlan } from './job';
import type { Draft } from './journal';
import type { Run } from './run';
import { applyUndo, describeSetAside, digestOf, digestOfFile, findUndo } from './undo';

/**
 * Makes the edits, runs the repo's commands and commits. If anything fails, the edits are undone.
 * Gives undefined if it was only to update a lockfile, and that has not changed.
 */
export async function makeCommit(run: Run, plan: CommitPlan): Promise<string | undefined> {
  const { git, history, branch } = run.job.survey;
  await refuseIfChanged(git, history.tip, branch);
  const draft: Draft = {
    head: history.tip,
    subject: plan.message.split('\n', 1).join(''),
    files: {},
  };
  try {
    await changeFiles(run, plan, draft);
    const staged = await stage(run, draft);
    const commit =
      staged > 0 || run.row.version ? await commitIndex(run, plan.message, draft) : undefined;
    run.record({ draft: undefined, commit });
    return commit;
  } catch (error) {
    const calm = git.unstoppable();
    const setAside = await applyUndo(calm, await findUndo(calm, draft));
    if (setAside) run.row.warnings.push(describeSetAside(setAside));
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
      { code: 'CHANGED_MEANWHILE' },
    );
}

/** Before each step, the draft says which files that step may change. */
async function changeFiles(run: Run, plan: CommitPlan, draft: Draft): Promise<void> {
  const { git, project } = run.job.survey;
  // git sees the file that a link leads to.
  const spell = (path: string): string =>
    relative(
      realpathSync(git.cwd),
      exists(path) ? realpathSync(path) : join(realpathSync(git.cwd), relative(git.cwd, path)),
    ).replaceAll('\\', '/');
  const note = (paths: readonly string[], running?: Draft['running']): void => {
    for (const path of paths) draft.files[path] = digestOfFile(git, path);
    run.record({ draft: Object.assign(draft, { running }), isPrepared: true });
  };
  for (const [path, contents] of plan.edits) draft.files[spell(path)] = digestOf(contents);
  note([]);
  for (const [path, contents] of plan.edits) writeFileAtomic(path, contents);
  for (const { path, calls } of plan.relocks) {
    note([spell(path)], 'tool');
    for (const call of calls) await run.call(call);
    note(Object.keys(draft.files));
  }
  for (const each of plan.installs) await run.call(frozenInstall(each));
  if (plan.prepare) {
    await refuseStray(run, draft);
    note([], 'prepare');
    await run.prepare(plan.prepare, git.cwd);
    note((await uncommitted(git)).flatMap(({ path, from = path }) => [path, from]));
  }
  if (project && run.job.publishes.length > 0) await run.build(project);
}

/**
 * Throws if a tracked file has a change that is not the release's. An install or a build takes long
 * enough for the user to go back to work.
 */
async function refuseStray(run: Run, { files, head }: Draft): Promise<Change[]> {
  const { git } = run.job.survey;
  const changes = (await uncommitted(git)).filter(({ dirtyOnly }) => !dirtyOnly);
  const stray = changes
    .filter(({ path, unstaged }) =>
      Object.hasOwn(files, path) ? files[path] !== digestOfFile(git, path) : unstaged !== '?',
    )
    .map(({ path }) => path);
  if ((await git.resolve('HEAD')) !== head) stray.push('HEAD');
  if (stray.length === 0) return changes;
  throw new SuperRepoError(
    `${listSome(stray)} has changed during the release, and is not in its plan.`,
    {
      code: 'CHANGED_MEANWHILE',
      hint: 'If the build writes it, run the build in release.prepare too: what that changes is committed.',
    },
  );
}

/** Stages the release's own files, and gives their number. */
async function stage(run: Run, draft: Draft): Promise<number> {
  const { git, pusher } = run.job.survey;
  const all = await refuseStray(run, draft);
  const changes = all.filter(({ path }) => Object.hasOwn(draft.files, path));
  const others = all.filter((change) => !changes.includes(change)).map(({ path }) => path);
  if (others.length > 0)
    run.row.warnings.push(
      `${listSome(others)} appeared during the release. It is not committed, but a published package may hold it.`,
    );
  await refuseSensitive(git, changes, pusher.rules);
  const input = changes
    .flatMap(({ path, unstaged }) => (unstaged === '.' ? [] : `${path}\0`))
    .join('');
  const flags = ['--force', '--pathspec-from-file=-', '--pathspec-file-nul'];
  if (input) await git.run(['--literal-pathspecs', 'add', ...flags], { input });
  return changes.length;
}

async function commitIndex(run: Run, message: string, draft: Draft): Promise<string> {
  const { git, branch } = run.job.survey;
  run.record({ draft: Object.assign(draft, { running: 'tool' }) });
  const result = await run.attended('committing', (options) =>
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
      code: git.signal?.aborted ? 'INTERRUPTED' : 'COMMIT_REFUSED',
      hint: git.signal?.aborted
        ? undefined
        : "If a hook wants another message, set release.message in czar's config.",
    },
  );
}
