import { copyFileSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { SuperRepoError } from '@super-repo/core/errors';
import { isFile } from '@super-repo/core/files';
import { Git, hasSubmodules } from '@super-repo/core/git';
import {
  frozenInstall,
  hasDependencies,
  type Package,
  readProject,
} from '@super-repo/core/projects';
import { publishCall } from '../npm/calls';
import { publicPackages } from '../npm/packages';
import { distTagOf, Registry } from '../npm/registry';
import { uncommitted } from './checks';
import type { Journal, Progress } from './journal';
import { NotYetError, type Run } from './run';

/**
 * Publishes exactly what `commit` holds. `isBuilt` says that this run has installed and built it.
 * If the checkout has moved on, or has edits, a temporary one is used.
 */
export async function publish(run: Run, commit: string, isBuilt: boolean): Promise<void> {
  const { git, member } = run.job.survey;
  const edits = (await uncommitted(git)).filter(({ unstaged }) => !isBuilt || unstaged !== '?');
  const isHere = edits.length === 0 && (await git.resolve('HEAD')) === commit;
  try {
    const project = await readProject(undefined, isHere ? git.cwd : await addWorktree(run, commit));
    if (!project) throw new SuperRepoError(`${run.row.tag} has no package.json.`);
    const packages = publicPackages(project);
    const wrong = packages.find(({ version }) => version !== run.row.version);
    if (wrong)
      throw new SuperRepoError(`${wrong.name} has the version ${wrong.version} in ${run.row.tag}.`);
    const registry = new Registry(project, git.signal);
    const listed = [...(await run.job.survey.askRegistry()).keys()].map(({ name }) => name);
    const wanted = packages.filter(
      ({ name }) => run.job.publishes.includes(name) || !listed.includes(name),
    );
    const lacking = wanted.filter(({ name }) => !run.progress.published.includes(name));
    if (lacking.length > 0 && !(isHere && isBuilt)) {
      if (isHere) await run.unlink();
      const isUnlinked = isHere && run.progress.isUnlinked;
      for (const each of [project, ...((isUnlinked && member.sideProjects) || [])].filter(
        hasDependencies,
      ))
        await run.call(frozenInstall(each));
      await run.build(project);
    }
    for (const each of lacking) await publishOne(run, registry, each);
    for (const each of wanted) await awaitListed(run, registry, each);
  } finally {
    await removeWorktree(git.unstoppable(), run.journal, run.progress);
  }
}

async function publishOne(run: Run, registry: Registry, each: Package): Promise<void> {
  const { name, version } = each;
  const isListed = async (): Promise<boolean> =>
    (await registry.lookUp(each)).versions.includes(version);
  const done = (): void => run.record({ published: [...run.progress.published, name] });
  // Look again: a job in CI that starts on the tag may have been faster.
  const listing = await registry.lookUp(each);
  if (listing.versions.includes(version)) {
    run.row.warnings.push(`Something else has published ${name}@${version} meanwhile.`);
    return done();
  }
  const call = publishCall(each, distTagOf(each, version, listing));
  try {
    // On a terminal, the package manager asks for a one-time password itself.
    await run.host.withTerminal(run.row.name, (terminal) => run.call(call, terminal));
  } catch (error) {
    if (!(error instanceof SuperRepoError) || run.host.signal?.aborted) throw error;
    // A run that was killed may have got it through, to a registry that is slow to list it.
    const isConflict = /EPUBLISHCONFLICT|\bE409\b|cannot publish over/i.test(error.message);
    if (isConflict && (await run.waitFor(`${name}@${version}`, isListed))) return done();
    const needsPassword = /\bEOTP\b|one-time pass/i.test(error.message);
    throw new SuperRepoError(error.message, {
      hint: needsPassword
        ? 'Run it in a terminal to be asked for the one-time password, or set NPM_CONFIG_OTP.'
        : error.hint,
    });
  }
  done();
  run.row.published.push(`${name}@${version}`);
}

/** A publish counts only once it can be installed. A setting such as `dry-run` sends nothing. */
async function awaitListed(run: Run, registry: Registry, each: Package): Promise<void> {
  const what = `${each.name}@${each.version}`;
  if (await run.waitFor(what, () => registry.canInstall(each.name, each.version, each))) return;
  run.record({ published: run.progress.published.filter((name) => name !== each.name) });
  throw new NotYetError(`${what} was sent, but cannot be installed after ${run.waitSeconds} s.`);
}

async function addWorktree(run: Run, commit: string): Promise<string> {
  const { git } = run.job.survey;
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
  // The registry's address and token are often in a file that git does not have.
  if (isFile(join(git.cwd, '.npmrc')))
    copyFileSync(join(git.cwd, '.npmrc'), join(worktree, '.npmrc'));
  return worktree;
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
