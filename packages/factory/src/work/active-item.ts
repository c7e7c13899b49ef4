import { join } from 'node:path';
import {
  addUsage,
  type ModelChoice,
  scrub,
  totalTokens,
  type Usage,
  withoutKey,
} from '@super-repo/core/claude';
import { checksum } from '@super-repo/core/files';
import { Git, type GitOptions } from '@super-repo/git';
import type { Item } from '../backlog/item';
import { branchOf, type Factory, type FactoryRepo, type Limits, statePath } from '../factory';
import type { RepoCommands } from '../state/commands';
import { type CommandResult, type ItemState, itemFile, type RepoState } from '../state/item-state';
import type { LoopLock } from '../state/loop-lock';
import { Transcript } from '../state/transcript';
import type { LoopEvent } from './events';
import { LimitReached } from './limits';

/** What the items of one run share. */
export interface LoopRun {
  factory: Factory;
  limits: Limits;
  /** The model that the user named, or that an earlier attempt has used. */
  model: ModelChoice;
  /** The factory's catalog, once an item has asked for it. */
  catalog?: Promise<readonly object[]> | undefined;
  lock: LoopLock;
  startedAt: number;
  usage: Usage;
  emit(event: LoopEvent): void;
}

/** An item that is ready to run, with its repos, commands and commit message already decided. */
export interface ItemPlan {
  item: Item;
  repos: (FactoryRepo & { commands: RepoCommands })[];
  /** The items that it comes after, directly or not. */
  earlier: string[];
  /** The repos that those items name. */
  earlierRepos: string[];
  /** The commit message, before the agent's summary is added. */
  message: string;
}

/** One item under way. */
export class ActiveItem {
  readonly branch: string;
  /** The folder that holds the item's worktrees. */
  readonly folder: string;
  readonly transcript: Transcript;
  /** Aborted when the loop is stopped, or when the time limit is reached. */
  readonly signal: AbortSignal;
  /** The results of this attempt's set-up and checks. `said` is the agent's last message. */
  commands: CommandResult[] = [];
  said: string | undefined;
  private readonly late = new AbortController();
  private timer: NodeJS.Timeout | undefined;
  /** The item's time is counted up to this moment. It lies ahead during a wait that is excused. */
  private clock = Date.now();

  constructor(
    readonly run: LoopRun,
    readonly plan: ItemPlan,
    readonly state: ItemState,
  ) {
    this.branch = branchOf(plan.item.slug);
    this.folder = statePath(run.factory, 'work', plan.item.slug);
    this.transcript = new Transcript(run.factory, plan.item.slug);
    this.signal = AbortSignal.any([run.lock.signal, this.late.signal]);
    this.setTimer();
  }

  /** A checksum of what the item asks for now. */
  get task(): string {
    const { title, body } = this.plan.item;
    return checksum(JSON.stringify([title, body]));
  }

  get gitOptions(): GitOptions {
    return { signal: this.signal, onStart: this.run.lock.onStart, env: withoutKey() };
  }

  worktree({ name }: Pick<FactoryRepo, 'name'>): Git {
    const git = Git.at(join(this.folder, name), this.signal);
    const hooksPath = this.state.repos[name]?.hooksPath;
    return hooksPath ? git.withSetting('core.hooksPath', hooksPath) : git;
  }

  /** Call this only after the worktrees have been prepared. */
  repoState({ name }: Pick<FactoryRepo, 'name'>): RepoState {
    return this.state.repos[name] as RepoState;
  }

  save(): void {
    this.tick();
    itemFile(this.run.factory, this.plan.item.slug).write(this.state);
  }

  say(doing: string, more: { isStep?: true } = {}): void {
    const { slug } = this.plan.item;
    const { phase } = this.state;
    this.run.emit({ type: 'progress', slug, phase, doing: scrub(doing), ...more });
  }

  /** Like `say`, for a step that is worth a line in a log. */
  report(step: string): void {
    this.say(step, { isStep: true });
  }

  /** Call this before waiting for Claude. That time counts against the run, but not the item. */
  excuse(ms: number): void {
    this.tick();
    this.clock = Date.now() + ms;
    this.setTimer();
  }

  spend(usage: Usage): void {
    addUsage(this.state.usage, usage);
    addUsage(this.run.usage, usage);
    this.state.spent.tokens += totalTokens(usage);
    this.save();
  }

  checkMinutes(): void {
    this.tick();
    this.check('minutes', this.state.spent.ms / 60_000, (Date.now() - this.run.startedAt) / 60_000);
  }

  /** Call before each call to a model. */
  checkLimits(): void {
    this.checkMinutes();
    this.check('tokens', this.state.spent.tokens, totalTokens(this.run.usage));
  }

  end(): void {
    clearTimeout(this.timer);
    this.save();
  }

  private check(limit: 'tokens' | 'minutes', byItem: number, byRun: number): void {
    const { limits } = this.run;
    if (Math.max(byItem, byRun) >= limits[limit])
      throw new LimitReached(byItem >= limits[limit] ? 'item' : 'run', limit, limits);
  }

  private tick(): void {
    const now = Math.max(Date.now(), this.clock);
    this.state.spent.ms += now - this.clock;
    this.clock = now;
  }

  private setTimer(): void {
    const { limits, startedAt } = this.run;
    const end = Math.min(this.clock - this.state.spent.ms, startedAt) + limits.minutes * 60_000;
    clearTimeout(this.timer);
    const left = Math.min(Math.max(0, end - Date.now()) + 20, 2 ** 31 - 1);
    this.timer = setTimeout(() => this.late.abort(), left);
  }
}
