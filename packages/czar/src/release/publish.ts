import { SuperRepoError } from '@super-repo/core/errors';
import {
  frozenInstall,
  hasDependencies,
  type Package,
  type Project,
} from '@super-repo/core/projects';
import { ToolError } from '@super-repo/core/tools';
import { Git, guardHooksPath } from '@super-repo/git';
import { publishCall } from '../npm/calls';
import { distTagOf } from '../npm/dist-tag';
import { publicPackages, readOwnProject } from '../npm/packages';
import { isVersionTaken, lacksLogin, needsOneTimePassword } from '../npm/refusals';
import { Registry } from '../npm/registry';
import { uncommitted } from './checks';
import type { Run } from './run';
import { changedPaths } from './undo';
import { addWorktree, refuseUnbuilt, removeWorktree } from './worktree';

/**
 * Publishes exactly what `commit` holds. `isBuilt` says that this run has installed and built it.
 * A temporary checkout is used if the real one has moved on, has edits, or has never been prepared.
 */
export async function publish(run: Run, commit: string, isBuilt: boolean): Promise<void> {
  const { survey, publishes } = run.job;
  const { git, settings } = survey;
  const edits = (await uncommitted(git)).filter(({ unstaged }) => !isBuilt || unstaged !== '?');
  const isPrepared = !settings.prepare || run.progress.isPrepared === true;
  const isHere = isPrepared && edits.length === 0 && (await git.resolve('HEAD')) === commit;
  let putBack: (() => Promise<unknown>) | undefined;
  try {
    const folder = isHere ? git.cwd : await addWorktree(run, commit);
    if (!isHere) putBack = guardHooksPath(git.cwd, folder);
    const project = await readOwnProject(folder);
    if (!project)
      throw new SuperRepoError(`${run.row.tag} has no package.json.`, { code: 'NOT_FOUND' });
    const packages = publicPackages(project);
    const wrong = packages.find(({ version }) => version !== run.row.version);
    if (wrong)
      throw new SuperRepoError(
        `${wrong.name} has the version ${wrong.version} in ${run.row.tag}.`,
        { code: 'VERSION_CONFLICT' },
      );
    // The plan has gone by the checkout's packages, which may since have lost one.
    const planned = [...(await survey.askRegistry()).keys()].map(({ name }) => name);
    const wanted = packages.filter(
      ({ name }) => publishes.includes(name) || !planned.includes(name),
    );
    const lacking = wanted.filter(({ name }) => !run.progress.published.includes(name));
    if (lacking.length > 0 && !(isHere && isBuilt)) await buildAgain(run, project, isHere);
    for (const each of isHere ? [] : lacking) refuseUnbuilt(each, git.cwd);
    const registry = new Registry(project, git.signal);
    for (const each of lacking) await publishOne(run, registry, each);
    for (const each of wanted) await awaitListed(run, registry, each);
  } finally {
    await putBack?.();
    await removeWorktree(git.unstoppable(), run.journal, run.progress);
  }
}

/**
 * What an earlier run has built cannot be trusted: the repo may have been linked and built since.
 */
async function buildAgain(run: Run, project: Project, isHere: boolean): Promise<void> {
  const { member, settings, git } = run.job.survey;
  if (isHere) await run.unlink();
  const others = (isHere && run.progress.isUnlinked && member.sideProjects) || [];
  for (const each of [project, ...others].filter(hasDependencies))
    await run.call(frozenInstall(each));
  if (!isHere && settings.prepare) {
    // Only the files that git ignores are wanted. The others are in the commit already.
    const worktree = Git.at(project.folder, git.signal);
    const before = new Set(await changedPaths(worktree));
    await run.prepare(settings.prepare, project.folder);
    const changed = (await uncommitted(worktree)).filter(
      ({ path, unstaged }) => unstaged !== '?' && !before.has(path),
    );
    await worktree.run(['checkout-index', '--force', '-z', '--stdin'], {
      input: changed.map(({ path }) => path).join('\0'),
    });
  }
  await run.build(project);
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
    await run.attended(`publishing ${name}`, ({ terminal }) => run.call(call, terminal));
  } catch (error) {
    if (!(error instanceof ToolError)) throw error;
    // A run that was killed may have got it through, to a registry that is slow to list it.
    if (isVersionTaken(error) && (await run.waitFor(`${name}@${version}`, isListed))) return done();
    const needsPassword = needsOneTimePassword(error);
    if (!needsPassword && !lacksLogin(error.output)) throw error;
    throw new SuperRepoError(error.message, {
      code: 'LOGIN_FAILED',
      hint: needsPassword
        ? 'Run it in a terminal to be asked for the one-time password, or set NPM_CONFIG_OTP.'
        : 'Log in to the registry again.',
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
  throw new SuperRepoError(
    `${what} was sent, but cannot be installed after ${run.waitSeconds} s.`,
    {
      code: 'NOT_YET_PUBLISHED',
    },
  );
}
