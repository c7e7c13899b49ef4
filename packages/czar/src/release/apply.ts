import { faultOf, isSystemError, redact, SuperRepoError } from '@super-repo/core/errors';
import { allWords } from '@super-repo/git';
import { annotationOf } from '../history/tags';
import { Registry } from '../npm/registry';
import { makeCommit } from './commit';
import { describeDone } from './describe';
import type { CommitPlan, Planned } from './job';
import type { Journal } from './journal';
import { publish } from './publish';
import { notePushed, push } from './push';
import { Run } from './run';
import type { Host } from './types';
import { putBack } from './undo';

export interface Applying {
  host: Host;
  journal: Journal;
  /** From `--wait`. */
  waitSeconds: number | undefined;
}

const USUAL_WAIT_SECONDS = 300;

/** Does the jobs one by one, and fills in their rows. A failure stops only what depends on it. */
export async function applyPlans(
  plans: readonly Planned[],
  members: readonly Planned['member'][],
  applying: Applying,
): Promise<void> {
  const { host, journal, waitSeconds } = applying;
  const byMember = new Map(plans.map((each) => [each.member, each]));
  /** Maps a repo to the unfinished repo that holds it up, which may be itself. */
  const held = new Map<string, string>();
  host.begin?.(plans.filter(({ job }) => job).length);
  for (const member of members) {
    const { name, waitsFor } = member;
    const { row, job } = byMember.get(member) ?? {};
    const progress = journal.of(name);
    const holder = waitsFor.map((other) => held.get(other)).find(Boolean);
    if (holder) held.set(name, holder);
    if (!row || !job || !progress) continue;
    if (holder || host.signal?.aborted) {
      Object.assign(row, {
        status: 'waiting',
        code: holder ? 'DEPENDENCY_FAILED' : 'INTERRUPTED',
        detail: holder ? `${holder} is not finished` : 'interrupted',
      });
      continue;
    }
    try {
      await applyJob(
        new Run(host, journal, progress, job, row, waitSeconds ?? USUAL_WAIT_SECONDS),
        applying,
      );
    } catch (error) {
      if (!(error instanceof SuperRepoError) && !isSystemError(error)) throw error;
      held.set(name, name);
      const { code, detail, hint } = faultOf(error);
      const status = code === 'NOT_YET_PUBLISHED' ? 'waiting' : 'failed';
      Object.assign(row, { status, code, detail: redact(detail), hint });
    } finally {
      host.done?.(name);
    }
  }
}

async function applyJob(run: Run, { journal, waitSeconds }: Applying): Promise<void> {
  const { job, row } = run;
  const { survey, sending, publishes } = job;
  let commit: string | undefined;
  if (typeof job.commit === 'string') commit = job.commit;
  else {
    // Unless this release publishes them, nothing says that they are on their way.
    await awaitDependencies(
      run,
      job.commit,
      journal.data.request.publish ? undefined : (waitSeconds ?? 0),
    );
    await run.unlink();
    commit = await makeCommit(run, job.commit);
    // The user has committed the new ranges since an earlier run, so only the push is left.
    if (job.followed.length > 0) commit ??= survey.history.tip;
  }
  if (!commit) {
    Object.assign(row, { status: 'skipped', detail: 'its lockfile was up to date' });
    return run.record({ isDone: true });
  }
  row.commit = commit;
  if (row.tag && row.version) await makeTag(run, row.tag, row.version, commit);
  if (sending) {
    run.step('pushing');
    row.pushed = await push(survey, sending, commit);
  } else if (journal.data.request.push) await notePushed(survey, commit);
  if (publishes.length > 0) await publish(run, commit, typeof job.commit !== 'string');
  const { setAside } = run.progress;
  if (setAside) row.warnings.push(...(await putBack(survey.git, setAside, commit)));
  run.record({ isDone: true, setAside: undefined });
  Object.assign(row, { status: row.version ? 'released' : 'committed', detail: describeDone(row) });
}

async function awaitDependencies(
  run: Run,
  { awaited }: CommitPlan,
  seconds: number | undefined,
): Promise<void> {
  for (const { project, name, version } of awaited) {
    const registry = new Registry(project, run.host.signal);
    if (
      !(await run.waitFor(`${name}@${version}`, () => registry.canInstall(name, version), seconds))
    )
      throw new SuperRepoError(`It needs ${name}@${version}, which cannot be installed yet.`, {
        code: 'NOT_YET_PUBLISHED',
        hint: run.journal.data.request.publish
          ? 'Check that this repo installs from the registry that it is published to.'
          : 'Publish that, or pass --publish.',
      });
  }
}

async function makeTag(run: Run, tag: string, version: string, commit: string): Promise<void> {
  const { git } = run.job.survey;
  const find = (): Promise<string | undefined> => git.unstoppable().resolve(`refs/tags/${tag}`);
  let found = await find();
  if (!found) {
    const args = ['tag', '--annotate', '--message', annotationOf(version), '--', tag, commit];
    const result = await run.attended('tagging', (options) => git.attempt(args, options));
    // With an ssh key that it cannot use, git complains, but succeeds with a tag that is not
    // signed.
    const isUnsigned =
      result.code === 0 &&
      (await git.lookUp(['config', '--type=bool', 'tag.gpgsign'])) === 'true' &&
      !(await git.run(['cat-file', 'tag', `refs/tags/${tag}`])).includes('-----BEGIN ');
    if (isUnsigned) await git.run(['tag', '--delete', '--', tag]);
    found = await find();
    if (!found)
      throw new SuperRepoError(`git cannot make the tag ${tag}: ${allWords(result)}`, {
        code: 'GIT_FAILED',
      });
  }
  if (found !== commit)
    throw new SuperRepoError(
      `The tag ${tag} is at ${found.slice(0, 7)}, and not at the release's commit.`,
      {
        code: 'VERSION_CONFLICT',
        hint: 'A tag is never moved. Give up this release with --abandon.',
      },
    );
}
