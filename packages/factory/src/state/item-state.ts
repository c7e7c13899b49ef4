import type { Usage } from '@super-repo/core/claude';
import type { ErrorCode } from '@super-repo/core/errors';
import { StoredFile } from '@super-repo/core/stored';
import * as z from 'zod/mini';
import { type Factory, statePath } from '../factory';

const PHASES = ['prepare', 'setup', 'agent', 'checks', 'commit', 'ship', 'clean', 'done'] as const;

export interface CommandResult {
  repo: string;
  command: string;
  exitCode: number;
  /** The command's output. Long output is cut in the middle. */
  output: string;
}

export interface RepoState {
  /** The branch that a pull request goes to. */
  base: string;
  /** The commit that the item's branch starts at. */
  start: string;
  /**
   * The parent of the next commit, if not `start`: the user's last commit, or one of ours that must
   * be kept, such as a pushed one.
   */
  parent?: string | undefined;
  /**
   * The trees before (`prepared`) and after (`baseline`) the set-up. The differences between them
   * are not part of the work.
   */
  prepared?: string | undefined;
  baseline?: string | undefined;
  /** The tree that is being checked, or that passed. */
  tree?: string | undefined;
  /** Like `baseline` and `tree`, for each submodule. */
  innerBaseline?: Record<string, string> | undefined;
  innerTrees?: Record<string, string> | undefined;
  /** The ignored files and folders that the set-up has made. */
  ignoredBySetUp?: string[] | undefined;
  /** The tree at the last install after the set-up, and the files whose install is still owed. */
  installed?: string | undefined;
  toInstall?: string[] | undefined;
  /** Set while the agent works: the ignored files that existed before it started. */
  ignored?: string[] | undefined;
  /** The `core.hooksPath` that an install has set for the worktree. The checkout keeps its own. */
  hooksPath?: string | undefined;
  commit?: string | undefined;
  pushed?: boolean | undefined;
  /** The pull request's URL. An empty one counts as none. */
  pr?: string | undefined;
  linked?: boolean | undefined;
}

export interface ItemState {
  /** The next step to take. */
  phase: (typeof PHASES)[number];
  repos: Record<string, RepoState>;
  /** The attempts that have ended. Only the last one can be a success. */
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
   * True while the set-up, checks or hooks run: the worktrees may hold what they wrote, which must
   * be undone. It stays true if the run is killed meanwhile.
   */
  littered?: boolean | undefined;
  /** True once `done` or `failed` has been written into the item's Markdown file. */
  marked?: boolean | undefined;
  /** The items that its branches build on, or that it waits for. */
  earlier?: string[] | undefined;
  /** A checksum of the title and text that the agent last worked from, in these worktrees. */
  task?: string | undefined;
  /** What the built-in agent said when it finished. */
  summary?: string | undefined;
  /** Why the item failed. */
  failure?: string | undefined;
  /** The kind of that failure, or else of the last attempt's. */
  failureCode?: ErrorCode | undefined;
}

const text = z.string('text');
const number = z.number('a number');
const maybeText = z.optional(text);
const flag = z.optional(z.boolean('true or false'));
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
      ignoredBySetUp: z.optional(z.array(text)),
      installed: maybeText,
      toInstall: z.optional(z.array(text)),
      ignored: z.optional(z.array(text)),
      hooksPath: maybeText,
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
  earlier: z.optional(z.array(text)),
  task: maybeText,
  summary: maybeText,
  failure: maybeText,
  failureCode: z.optional(z.custom<ErrorCode>((code) => typeof code === 'string')),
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

/**
 * Returns the state to continue from. If an ended item is accepted again, by `retry` or by hand, a
 * failed one keeps its work and has its limits reset, and a done one starts afresh.
 */
export function reopen(state: ItemState | undefined): ItemState {
  if (!state || (state.marked && state.failure === undefined)) return newItemState();
  return state.marked
    ? {
        ...state,
        marked: false,
        failure: undefined,
        failureCode: undefined,
        spent: newItemState().spent,
      }
    : state;
}
