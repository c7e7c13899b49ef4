import { join } from 'node:path';
import { hasKey, withoutKey } from '@super-repo/core/claude';
import { type ErrorCode, SuperRepoError, withHint } from '@super-repo/core/errors';
import { gitDirOf, guardHooksPath } from '@super-repo/git';
import {
  branchOf,
  type Factory,
  type FactoryRepo,
  howToClone,
  shipsToRemote,
  statePath,
  withReposInOrder,
} from '../factory';
import { findBase } from '../git/base';
import { addWorktree, checkOutSubmodules, removeWorktrees } from '../git/worktrees';
import { checkShipping } from '../phases/preflight';
import { commandsOf, onboardFile, type RepoCommands } from '../state/commands';
import { type LoopLock, withLoopLock } from '../state/loop-lock';
import { resolveLimits } from '../work/limits';
import { runShell } from '../work/shell';
import { detectCommands } from './detect';

/** `code` is the kind of the first problem. */
type TriedRepo = RepoCommands & { code?: ErrorCode | undefined; problems: string[] };

export interface Onboarding {
  /** Each repo's commands that work, and what is wrong with the rest. */
  repos: (TriedRepo & { name: string })[];
  /** Things that the factory needs and this machine lacks, such as an API key or a login. */
  missing: string[];
}

type OnStep = (repo: string, doing: string) => void;

/** Tries each repo's commands in a fresh worktree, and saves those that work. */
export function onboard(
  factory: Factory,
  signal: AbortSignal,
  onStep: OnStep,
): Promise<Onboarding> {
  return withLoopLock(factory, 'super factory onboard', signal, async (lock) => {
    const parent = statePath(factory, 'onboard');
    const repos: Onboarding['repos'] = [];
    const saved = new Map(Object.entries((await onboardFile(factory).read())?.repos ?? {}));
    try {
      for (const repo of (await withReposInOrder(factory)).repos) {
        const tried = await tryRepo(factory, repo, join(parent, repo.name), lock, onStep).catch(
          (error) => {
            if (lock.signal.aborted)
              throw new SuperRepoError('Stopped. Nothing was saved.', { code: 'INTERRUPTED' });
            if (!(error instanceof SuperRepoError)) throw error;
            return {
              setup: [],
              checks: undefined,
              code: error.code,
              problems: [withHint(error)],
            };
          },
        );
        // Keep a check that passed before, even if it fails today. Otherwise work would ship
        // without it.
        const earlier = tried.problems.length > 0 ? saved.get(repo.name) : undefined;
        repos.push({
          name: repo.name,
          ...tried,
          ...(earlier?.checks && {
            setup: tried.setup.length > 0 ? tried.setup : earlier.setup,
            checks: [...new Set([...earlier.checks, ...(tried.checks ?? [])])],
          }),
        });
      }
    } finally {
      await removeWorktrees(factory.repos, parent);
    }
    onboardFile(factory).write({
      repos: Object.fromEntries(repos.map(({ name, setup, checks }) => [name, { setup, checks }])),
    });
    return { repos, missing: await findMissing(factory, lock, onStep) };
  });
}

async function findMissing(
  factory: Factory,
  { signal, onStart }: LoopLock,
  onStep: OnStep,
): Promise<string[]> {
  const missing: string[] = [];
  if (!factory.settings.agent && !hasKey())
    missing.push('An API key: set ANTHROPIC_API_KEY, or name another agent in factory.agent.');
  for (const repo of factory.repos.filter(({ path }) => gitDirOf(path))) {
    onStep(repo.name, 'shipping');
    await checkShipping(factory, repo, branchOf('onboard'), { signal, onStart }).catch((error) => {
      if (!(error instanceof SuperRepoError)) throw error;
      if (!signal.aborted) missing.push(withHint(error));
    });
  }
  return missing;
}

async function tryRepo(
  factory: Factory,
  repo: FactoryRepo,
  cwd: string,
  { signal, onStart }: LoopLock,
  onStep: OnStep,
): Promise<TriedRepo> {
  if (!gitDirOf(repo.path))
    throw new SuperRepoError('It is not a git checkout yet.', {
      code: 'NOT_CLONED',
      hint: howToClone(factory),
    });
  const { commit } = await findBase(repo, shipsToRemote(factory));
  await checkOutSubmodules(await addWorktree(repo, cwd, { commit }, { signal, onStart }), {
    onStart,
  });
  const { setup, checks } = commandsOf(factory, repo, await detectCommands(cwd));
  const timeoutMs = resolveLimits(factory.settings.limits).checkMinutes * 60_000;
  const problems: string[] = [];
  const works = async (command: string): Promise<boolean> => {
    onStep(repo.name, command);
    const putBack = guardHooksPath(repo.path, cwd);
    const { exitCode, output } = await runShell(command, {
      cwd,
      env: { ...withoutKey(), SUPER_REPO: repo.name, SUPER_ROOT: factory.root },
      timeoutMs,
      signal,
      onStart,
    }).finally(putBack);
    if (exitCode !== 0)
      problems.push(
        [
          `"${command}" already fails, with code ${exitCode}.`,
          ...output.split('\n').filter(Boolean).slice(-8),
        ].join('\n'),
      );
    return exitCode === 0;
  };
  for (const command of setup)
    if (!(await works(command))) return { setup: [], code: 'SET_UP_FAILED', problems };
  const passing: string[] = [];
  for (const command of checks ?? []) if (await works(command)) passing.push(command);
  if (checks === undefined) {
    problems.push('No checks were found. Set its "checks" in the config ([] for none).');
    return { setup, code: 'NO_CHECKS', problems };
  }
  const code = problems.length > 0 ? 'CHECK_FAILED' : undefined;
  return { setup, checks: passing.length > 0 ? passing : undefined, code, problems };
}
