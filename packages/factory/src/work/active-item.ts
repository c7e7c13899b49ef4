import { join } from 'node:path';
import { addUsage, totalTokens, type Usage } from '@super-repo/core/claude';
import { Git, type GitOptions } from '@super-repo/core/git';
import type { Item } from '../backlog/item';
import { branchOf, type Factory, type FactoryRepo, type Limits, statePath } from '../factory';
import type { RepoCommands } from '../state/commands';
import { type CommandResult, type ItemState, itemFile, type RepoState } from '../state/item-state';
import type { LoopLock } from '../state/loop-lock';
import type { LoopEvent } from './events';
import { LimitReached } from './limits';
import { runShell, WITHOUT_KEY } from './shell';

/** What the items of one run share. */
export interface LoopRun {
  factory: Factory;
  limits: Limits;
  model: string | undefined;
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
  message: string;
}

/** One item under way. */
export class ActiveItem {
  readonly branch: string;
  /** The folder that holds the item's worktrees. */
  readonly folder: string;
  /** Aborted when the loop is stopped, or when the time limit is reached. */
  readonly signal: AbortSignal;
  /** The results of this attempt's set-up and checks. `said` is the agent's last message. */
  commands: CommandResult[] = [];
  said: string | undefined;
  private readonly timer: NodeJS.Timeout;
  private clock = Date.now();

  constructor(
    readonly run: LoopRun,
    readonly plan: ItemPlan,
    readonly state: ItemState,
  ) {
    this.branch = branchOf(plan.item.slug);
    this.folder = statePath(run.factory, 'work', plan.item.slug);
    const late = new AbortController();
    this.signal = AbortSignal.any([run.lock.signal, late.signal]);
    const left = run.limits.minutes * 60_000 - Math.max(state.spent.ms, Date.now() - run.startedAt);
    this.timer = setTimeout(() => late.abort(), Math.min(Math.max(0, left) + 20, 2 ** 31 - 1));
  }

  /**
   * True while the set-up, checks or hooks run, because their changes to files must be undone. It
   * stays true if the run is killed meanwhile.
   */
  get needsRestore(): boolean {
    return this.state.littered ?? false;
  }

  set needsRestore(value: boolean) {
    this.state.littered = value;
  }

  get gitOptions(): GitOptions {
    return { signal: this.signal, onStart: this.run.lock.onStart, env: WITHOUT_KEY };
  }

  worktree({ name }: Pick<FactoryRepo, 'name'>): Git {
    return Git.at(join(this.folder, name), this.signal);
  }

  /** Call this only after the worktrees have been prepared. */
  repoState({ name }: Pick<FactoryRepo, 'name'>): RepoState {
    return this.state.repos[name] as RepoState;
  }

  save(): void {
    this.tick();
    itemFile(this.run.factory, this.plan.item.slug).write(this.state);
  }

  say(doing: string): void {
    this.run.emit({ type: 'progress', slug: this.plan.item.slug, phase: this.state.phase, doing });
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

  /** Runs one kind of command in each worktree, in dependency order, up to the first that fails. */
  async runCommands(kind: keyof RepoCommands, repos = this.plan.repos): Promise<CommandResult[]> {
    const results: CommandResult[] = [];
    const { limits, lock, factory } = this.run;
    for (const repo of repos) {
      for (const command of repo.commands[kind] ?? []) {
        this.say(`${repo.name}: ${command}`);
        const env = { ...WITHOUT_KEY, SUPER_REPO: repo.name, SUPER_ROOT: factory.root };
        const result = await runShell(command, {
          cwd: this.worktree(repo).cwd,
          env,
          timeoutMs: limits.checkMinutes * 60_000,
          signal: this.signal,
          onStart: lock.onStart,
        });
        results.push({ repo: repo.name, command, ...result });
        if (result.exitCode !== 0) return results;
      }
    }
    return results;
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
    const now = Date.now();
    this.state.spent.ms += now - this.clock;
    this.clock = now;
  }
}
