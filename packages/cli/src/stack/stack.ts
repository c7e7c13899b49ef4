import { realpathSync } from 'node:fs';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { ConfigError, didYouMean, SuperRepoError } from '@super-repo/core/errors';
import { ancestors, displayPath, isInside, resolvePath } from '@super-repo/core/files';
import { findCycle } from '@super-repo/core/order';
import { type LoadOptions, loadConfig } from '../config/load';
import type { RepoConfig, ResolvedSuperConfig } from '../config/types';

export interface Repo extends Omit<RepoConfig, 'path'> {
  /** The checkout's absolute path, whether or not it exists yet. */
  path: string;
  linked: boolean;
  type: string;
  tags: readonly string[];
  dependsOn: readonly string[];
}

export interface Stack {
  root: string;
  configPath: string;
  config: ResolvedSuperConfig;
  outputDir: string;
  stateDir: string;
  repos: Repo[];
  /** The folder from which the stack was opened. */
  cwd?: string | undefined;
}

/** Loads the config, and works out where each repo is. It runs no git. */
export async function resolveStack(
  options: LoadOptions & { outputDir?: string | undefined } = {},
): Promise<Stack> {
  const loaded = await loadConfig(options);
  if (!loaded) {
    throw new SuperRepoError(
      `There is no super config in or above ${resolve(options.cwd ?? '.')}.`,
      { code: 'NO_CONFIG', hint: 'Start one with "super init", or name one with -c.' },
    );
  }
  const { config, root, path: configPath } = loaded;
  const outputDir =
    options.outputDir === undefined
      ? resolvePath(root, config.outputDir)
      : resolve(options.cwd ?? '.', options.outputDir);
  return stackOf({ root, configPath, config, outputDir, cwd: resolve(options.cwd ?? '.') });
}

/** Works out where each repo of a config is. Throws if they do not fit together. */
export function stackOf({
  root,
  configPath,
  config,
  outputDir,
  cwd,
}: Omit<Stack, 'stateDir' | 'repos'>): Stack {
  const placeOf = ({ name, dir, path = dir }: RepoConfig): string =>
    path === undefined ? join(outputDir, name) : resolvePath(root, path);
  const stateDir = join(outputDir, '_state');
  const repos = config.repos.map(
    (repo): Repo => ({
      ...repo,
      ...(repo.url !== undefined && {
        url: isLocalPath(repo.url) ? resolvePath(root, repo.url) : repo.url,
      }),
      path: placeOf(repo),
      linked: repo.path !== undefined,
      type: repo.type ?? 'stack',
      tags: repo.tags ?? [],
      dependsOn: repo.dependsOn ?? [],
    }),
  );
  const problems = [...checkPlaces(repos, stateDir), ...checkDependencies(repos)];
  if (problems.length > 0)
    throw new ConfigError(
      problems.map((problem) => `${displayPath(configPath)}: repos: ${problem}`),
    );
  return { root, configPath, config, outputDir, stateDir, repos, cwd };
}

/** Follows git's rule for telling a path from a URL: a URL has a colon before any slash. */
export function isLocalPath(url: string): boolean {
  return isAbsolute(url) || !/^[^/]*:/.test(url);
}

function checkPlaces(repos: readonly Repo[], stateDir: string): string[] {
  const problems: string[] = [];
  const owners = new Map<string, Repo>();
  const clones = new Map(repos.filter(({ linked }) => !linked).map((repo) => [repo.path, repo]));
  for (const repo of repos) {
    // On many disks, names that differ only in case are one folder.
    const places = [realPath(repo.path), ...(repo.linked ? [] : [`\0${repo.path.toLowerCase()}`])];
    const other = places.map((place) => owners.get(place)).find(Boolean);
    if (other)
      problems.push(
        `"${other.name}" and "${repo.name}" are one checkout, ${repo.path}. Remove one.`,
      );
    for (const place of places) owners.set(place, repo);
    const outer =
      !repo.linked &&
      repo.dir === undefined &&
      repo.name.includes('/') &&
      [...ancestors(dirname(repo.path))].map((folder) => clones.get(folder)).find(Boolean);
    if (outer && outer.dir === undefined)
      problems.push(
        `"${repo.name}" would be cloned inside "${outer.name}". Rename one, or give it a "dir" if you mean that.`,
      );
    if (
      repo.dir !== undefined &&
      (isInside(stateDir, repo.path) || /(^|[\\/])\.git([\\/]|$)/i.test(repo.dir))
    )
      problems.push(
        `the dir of "${repo.name}" is inside a folder of git's or super's own. Choose another.`,
      );
  }
  return problems;
}

/** The path without links, if it exists. */
export function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
}

function checkDependencies(repos: readonly Repo[]): string[] {
  const names = new Set(repos.map(({ name }) => name));
  const unknown = repos.flatMap(({ name, dependsOn }) =>
    dependsOn.filter((other) => !names.has(other)).map((other) => ({ name, other })),
  );
  const problems = unknown
    .slice(0, 20)
    .map(
      ({ name, other }) =>
        `"${name}" depends on "${other}", which is no repo. ${didYouMean(other, names) ?? 'Add it, or remove the link.'}`,
    );
  const cycle = findCycle(repos);
  return cycle
    ? [...problems, `dependsOn goes in a cycle: ${cycle.join(' -> ')}. Remove one link.`]
    : problems;
}
