import { SuperRepoError } from '@super-repo/core/errors';
import { type Step, type Task, tasksIn, walkPlan } from '@super-repo/core/scheduler';
import type { Packages } from '../project/workspace/packages';
import { type Member, reachedFrom } from '../project/workspace/workspace';
import { Globs } from '../run/up-to-date/globs';
import { type Recipe, recipeOf } from '../run/up-to-date/recipe';
import { readRecord, recordPathOf } from '../run/up-to-date/record';
import { type Files, hashOf, scanFiles } from '../run/up-to-date/scan';
import { globsOf } from '../run/up-to-date/verdict';
import type { FileSet } from '../run/up-to-date/walk';
import type { ProjectFiles } from './project-files';

/** Works out which files to watch for a plan, and which scripts a changed file affects. */
export class WatchScope {
  /** True if any file of the project matters. */
  readonly isWide: boolean;
  readonly services: Task[];
  /** True if one of the scripts installs packages. */
  readonly installs: boolean;
  private readonly tasks: Task[];
  private readonly recipes = new Map<Task, Recipe>();
  /**
   * Scripts that run commands or functions but declare no `inputs`. Any project file affects them.
   */
  private readonly unscoped = new Set<Task>();
  private readonly upstream = new Map<Member, Set<Member>>();
  private inputs = new Map<Task, Globs[]>();
  private outputs: Globs[] = [];
  /** The outputs that the up-to-date check compares. A change to one makes its script run again. */
  private checked: Globs[] = [];

  /** There is no plan while the config is broken. Any file could then be the one that mends it. */
  constructor(
    plan: Step | undefined,
    private readonly project: ProjectFiles,
    private readonly packages?: Packages,
  ) {
    this.tasks = plan ? tasksIn(plan) : [];
    this.services = this.tasks.filter(({ ready }) => ready);
    const scoped = this.tasks.filter(({ files }) => files?.inputs);
    const covered = new Set(
      scoped.flatMap(({ before, body, after, cleanup }) =>
        [before, body, after, cleanup].flatMap((step) => (step ? [...walkPlan(step)] : [])),
      ),
    );
    for (const task of this.tasks) {
      if (task.files?.inputs) this.recipes.set(task, recipeOf(task));
      else if (!covered.has(task) && doesOwnWork(task.body)) this.unscoped.add(task);
    }
    this.installs = this.tasks.some((task) => (this.recipes.get(task) ?? recipeOf(task)).installs);
    this.isWide = !plan || this.unscoped.size > 0;
  }

  get root(): string {
    return this.project.root;
  }

  /** What to walk. The globs are read afresh, as their meaning depends on which folders exist. */
  fileSets(): FileSet[] {
    this.inputs = new Map(
      [...this.recipes].map(([task, recipe]) => [task, globsOf(recipe, 'inputs')]),
    );
    this.outputs = this.tasks.flatMap(({ files }) => (files ? Globs.of(files, 'outputs') : []));
    // A service may write among the outputs of a build, as a server fills its cache.
    this.checked = [...this.recipes.values()]
      .filter(({ always }) => !always && this.services.length === 0)
      .flatMap((recipe) => globsOf(recipe, 'outputs'));
    return [
      ...[...this.inputs.values()].flat(),
      ...this.checked,
      ...(this.isWide ? [this.project] : []),
    ];
  }

  isInput(path: string): boolean {
    return [...this.inputs.values()].some((all) => all.some((globs) => globs.matches(path)));
  }

  isOutput(path: string): boolean {
    return this.outputs.some((globs) => globs.matches(path));
  }

  /** Filters the changed paths down to those that should start a new round. */
  async relevant(paths: readonly string[]): Promise<string[]> {
    const declared = paths.filter(
      (path) => this.isInput(path) || this.checked.some((globs) => globs.matches(path)),
    );
    const loose = this.isWide
      ? paths.filter((path) => !this.isOutput(path) && this.isUsed(path))
      : [];
    return [...new Set([...declared, ...(await this.project.ownAmong(loose))])];
  }

  /** Those of these files that a script has as inputs, and has no record of in this form. */
  missedByScripts(paths: readonly string[]): string[] {
    return [...this.inputs].flatMap(([task, all]) => {
      const own = paths.filter((path) => all.some((globs) => globs.matches(path)));
      if (own.length === 0 || this.recipes.get(task)?.always) return [];
      const record = readRecord(recordPathOf(this.root, task));
      const now = contentsOf(own, task.files?.cache);
      return own.filter(
        (path) => now.has(path) && hashOf(record?.inputs.get(path)) !== hashOf(now.get(path)),
      );
    });
  }

  /** Names the scripts that these changes affect, and every script that needs or calls them. */
  affectedBy(paths: readonly string[]): Set<string> {
    const isHit = (task: Task): boolean =>
      (this.unscoped.has(task) &&
        (!this.packages || paths.some((path) => this.mayRead(task, path)))) ||
      (this.inputs.get(task) ?? []).some((globs) => paths.some((path) => globs.matches(path)));
    const hit = new Set(this.tasks.filter(isHit));
    return new Set(
      this.tasks
        .filter((task) => tasksIn(task).some((each) => hit.has(each)))
        .map(({ name }) => name),
    );
  }

  private isUsed(path: string): boolean {
    return !this.packages || [...this.unscoped].some((task) => this.mayRead(task, path));
  }

  /**
   * In a workspace, a script reads its own package, those that it depends on, and the root's files.
   */
  private mayRead({ owner }: Task, path: string): boolean {
    const [own, holder] = [owner?.root, path].map(
      (each) => each && this.packages?.memberAround(each),
    );
    if (
      !own ||
      !holder ||
      own === holder ||
      [own, holder].some(({ folder }) => folder === this.root)
    )
      return true;
    const upstream = this.upstream.get(own) ?? reachedFrom([own]);
    this.upstream.set(own, upstream);
    return upstream.has(holder);
  }
}

function doesOwnWork(step: Task['body']): boolean {
  return (
    step !== undefined &&
    ('steps' in step
      ? step.steps.some(doesOwnWork)
      : step.kind === 'command' || step.kind === 'call')
  );
}

export function contentsOf(paths: readonly string[], isExact = false): Files {
  try {
    return scanFiles(paths, new Map(), isExact);
  } catch (error) {
    // One has just been deleted, or may not be read. Then all count as changed.
    if (!(error instanceof SuperRepoError)) throw error;
    return new Map();
  }
}
