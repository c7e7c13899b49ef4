import { join } from 'node:path';
import { ensureStateFolder } from '@super-repo/core/files';

/** A shell command, or several that run in order. */
type Commands = string | readonly string[];

export interface Limits {
  /** In one run. */
  items: number;
  /** For one item. */
  attempts: number;
  /** Calls to the model in one attempt. */
  turns: number;
  /** For one run, and for one item over all runs. Cache tokens count. */
  tokens: number;
  /** For one run, and for one item over all runs. */
  minutes: number;
  /** For one set-up or check command. */
  checkMinutes: number;
}

/** The `factory` key of super's config. */
export interface FactorySettings {
  /** Prepares a fresh worktree. */
  setup?: Commands | undefined;
  /** Must pass for an item to be done. `[]` says that there are none, on purpose. */
  checks?: Commands | undefined;
  /** Another program in place of the built-in agent. It gets the task on stdin. */
  agent?: { command: string } | undefined;
  model?: string | undefined;
  /** Default: `'branch'`, which stays local. */
  ship?: 'branch' | 'push' | 'pr' | undefined;
  limits?: Partial<Limits> | undefined;
}

export interface FactoryRepo extends Pick<FactorySettings, 'setup' | 'checks'> {
  name: string;
  /** The user's checkout. Worktrees are made from it; its own files are never touched. */
  path: string;
  /** The base branch. Default: the remote's, or else the current one. */
  branch?: string | undefined;
}

/** All that the factory is told of a stack. */
export interface Factory {
  /** Holds `tasks/`, and czar's config. */
  root: string;
  stateDir: string;
  /** The repos that may be edited, each after those that it depends on. */
  repos: readonly FactoryRepo[];
  settings: FactorySettings;
  /** Facts about the repos, for `propose`. */
  catalog?: () => Promise<readonly object[]>;
  /** Throws if a repo must not be pushed to. */
  beforePush?: (repo: FactoryRepo) => Promise<void>;
}

export function statePath({ stateDir }: Factory, ...names: string[]): string {
  return join(stateDir, 'factory', ...names);
}

/** The same, for something that is about to be written. */
export function writablePath(factory: Factory, ...names: string[]): string {
  ensureStateFolder(factory.stateDir);
  return statePath(factory, ...names);
}

export function shipsToRemote({ settings: { ship = 'branch' } }: Factory): boolean {
  return ship !== 'branch';
}

export function branchOf(slug: string): string {
  return `factory/${slug}`;
}
