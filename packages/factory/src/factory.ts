import { join } from 'node:path';
import { ensureStateFolder } from '@super-repo/core/files';

/** A shell command, or several that run in order. */
type Commands = string | readonly string[];

export interface Limits {
  /** The most items to start in one run. */
  items: number;
  /** The most attempts for one item. */
  attempts: number;
  /** Calls to the model in one attempt. */
  turns: number;
  /** Applies to one run, and also to one item over all its runs. Cache tokens count. */
  tokens: number;
  /** Applies to one run, and also to one item over all its runs. */
  minutes: number;
  /** The time limit for one set-up or check command. */
  checkMinutes: number;
}

/** The `factory` key of super's config. */
export interface FactorySettings {
  /** Prepares a fresh worktree. */
  setup?: Commands | undefined;
  /** Commands that must pass for an item to be done. Use `[]` to say that there are none. */
  checks?: Commands | undefined;
  /** Another program in place of the built-in agent. It gets the task on stdin. */
  agent?: { command: string } | undefined;
  model?: string | undefined;
  /** Lets the built-in agent run any command, with your permissions. Default: false. */
  shell?: boolean | undefined;
  /** Default: `'branch'`, which stays local. */
  ship?: 'branch' | 'push' | 'pr' | undefined;
  /** Before the checks, makes an item's repos use each other's worktrees. Default: true. */
  link?: boolean | undefined;
  limits?: Partial<Limits> | undefined;
}

export interface FactoryRepo extends Pick<FactorySettings, 'setup' | 'checks'> {
  name: string;
  /** The user's checkout. Worktrees are made from it; its own files are never touched. */
  path: string;
  /**
   * The base branch. Default: the remote's, or else the current one. A tag or commit id pins it.
   */
  branch?: string | undefined;
  /** Globs of the files that the gate passes over. */
  allowSensitive?: readonly string[] | undefined;
}

/** What the factory hands over to have an item's worktrees linked to each other. */
export interface LinkRequest {
  worktrees: readonly { name: string; path: string }[];
  /** Runs a package manager or a build as the checks are run, and gives its output. */
  run(call: {
    repo: string;
    /** The command as people read it. */
    text: string;
    argv: readonly string[];
    cwd: string;
    env?: Record<string, string | undefined>;
  }): Promise<string>;
  /** Adds a line to the run's log. */
  say(text: string): void;
}

/** The links of an item's worktrees. Each function takes a repo's name. */
export interface Links {
  has(repo: string): boolean;
  refresh(repo: string): Promise<void>;
  /** The linked packages that an install has replaced with published ones. */
  replacedIn(repo: string): Promise<string[]>;
}

/** Everything that the factory needs to know about a stack. */
export interface Factory {
  /** The folder that holds `tasks/` and czar's config. */
  root: string;
  stateDir: string;
  /** The repos that may be edited. */
  repos: readonly FactoryRepo[];
  /** Gives their names, each after those that it depends on. Default: the order of `repos`. */
  readOrder?: () => Promise<readonly string[]>;
  settings: FactorySettings;
  /** Facts about the repos, for `propose` and for the agent's task. */
  catalog?: () => Promise<readonly object[]>;
  /** How the user clones the repos and links them, for messages. */
  commands?: { pull: string; link: string };
  link?: (request: LinkRequest) => Promise<Links>;
  /** Throws if a repo must not be pushed to. */
  beforePush?: (repo: FactoryRepo) => Promise<void>;
}

/** The same factory, with each repo after those that it depends on. */
export async function withReposInOrder(factory: Factory): Promise<Factory> {
  const names = (await factory.readOrder?.()) ?? [];
  const places = new Map(names.map((name, index) => [name, index]));
  const placeOf = ({ name }: FactoryRepo): number => places.get(name) ?? names.length;
  return { ...factory, repos: factory.repos.toSorted((a, b) => placeOf(a) - placeOf(b)) };
}

/** The advice for a repo that is not cloned. */
export function howToClone({ commands }: Factory): string {
  return commands ? `Run "${commands.pull}".` : 'Clone it.';
}

export function statePath({ stateDir }: Factory, ...names: string[]): string {
  return join(stateDir, 'factory', ...names);
}

/** Like `statePath`, but first creates the state folder. Use it for a path you will write to. */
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

/** The line of a commit message that says which item the commit is for. */
export function footerOf(slug: string): string {
  return `Factory-item: ${slug}`;
}
