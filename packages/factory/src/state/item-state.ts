import type { Usage } from '@super-repo/core/claude';
import { StoredFile } from '@super-repo/core/stored';
import * as z from 'zod/mini';
import { type Factory, statePath } from '../factory';

const PHASES = ['prepare', 'setup', 'agent', 'checks', 'commit', 'ship', 'clean', 'done'] as const;

export interface CommandResult {
  repo: string;
  command: string;
  exitCode: number;
  /** Both ends of a long one. */
  output: string;
}

export interface RepoState {
  /** The branch that a pull request goes to. */
  base: string;
  /** The commit that the item's branch starts at. */
  start: string;
  /** What the next commit goes on top of, if not `start`: the user's own commits, or one that is pushed. */
  parent?: string | undefined;
  /** The trees before and after the set-up. What differs between them is no part of the work. */
  prepared?: string | undefined;
  baseline?: string | undefined;
  /** The tree that is being checked, or that passed. */
  tree?: string | undefined;
  /** Like `baseline` and `tree`, for each submodule. */
  innerBaseline?: Record<string, string> | undefined;
  innerTrees?: Record<string, string> | undefined;
  /** While the agent works: the ignored files that were there before. */
  ignored?: string[] | undefined;
  commit?: string | undefined;
  pushed?: boolean | undefined;
  /** The pull request's URL. Empty while it is being opened. */
  pr?: string | undefined;
  linked?: boolean | undefined;
}

export interface ItemState {
  /** The next step to take. */
  phase: (typeof PHASES)[number];
  repos: Record<string, RepoState>;
  /** Those that have ended, the last one perhaps in success. */
  attempts: {
    phase: string;
    problem?: string | undefined;
    turns: number;
    said?: string | undefined;
    commands: CommandResult[];
  }[];
  /** What counts against the limits. `turns` is for the attempt under way. */
  spent: { attempts: number; turns: number; tokens: number; ms: number };
  usage: Usage;
  /**
   * The set-up, checks or hooks are running, so the worktrees may hold what they wrote. Stored files
   * and `show --json` have this key, so it keeps its name. The code calls it `needsRestore`.
   */
  littered?: boolean | undefined;
  /** How it ended has been written into its file. */
  marked?: boolean | undefined;
  /** Why it was given up. */
  failure?: string | undefined;
}

const [text, number] = [z.string('text'), z.number('a number')];
const [maybeText, flag] = [z.optional(text), z.optional(z.boolean('true or false'))];
const schema = z.object({
  phase: z.enum(PHASES, 'a phase'),
  repos: z.record(
    text,
    z.object({
      base: text,
      start: text,
      parent: maybeText,
      prepared: maybeText,
      baseline: maybeText,
      tree: maybeText,
      innerBaseline: z.optional(z.record(text, text)),
      innerTrees: z.optional(z.record(text, text)),
      ignored: z.optional(z.array(text)),
      commit: maybeText,
      pushed: flag,
      pr: maybeText,
      linked: flag,
    }),
  ),
  attempts: z.array(
    z.object({
      phase: text,
      problem: maybeText,
      turns: number,
      said: maybeText,
      commands: z.array(z.object({ repo: text, command: text, exitCode: number, output: text })),
    }),
  ),
  spent: z.object({ attempts: number, turns: number, tokens: number, ms: number }),
  usage: z.object({ input: number, output: number, cacheRead: number, cacheWrite: number }),
  littered: flag,
  marked: flag,
  failure: maybeText,
});

export function itemFile(factory: Factory, slug: string): StoredFile<ItemState> {
  return new StoredFile(statePath(factory, 'items', `${slug}.json`), {
    version: 1,
    schema,
    advice: `Run "super factory backlog remove ${slug} --force", and add the item again.`,
  });
}

/** Undefined for an item that has not been started here. */
export function readItemState(factory: Factory, slug: string): Promise<ItemState | undefined> {
  return itemFile(factory, slug).read();
}

export function newItemState(): ItemState {
  return {
    phase: 'prepare',
    repos: {},
    attempts: [],
    spent: { attempts: 0, turns: 0, tokens: 0, ms: 0 },
    usage: { input: 0, output: 0, cacheRead: 0, cacheWrite: 0 },
  };
}

/** The state to go on from. An ended item that is accepted again, by `retry` or by hand, gets a fresh allowance. */
export function reopen(state: ItemState | undefined): ItemState {
  if (!state || (state.marked && state.failure === undefined)) return newItemState();
  return state.marked
    ? { ...state, marked: false, failure: undefined, spent: newItemState().spent }
    : state;
}
