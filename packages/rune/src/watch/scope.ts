import { join } from 'node:path';
import { ancestors, isDirectory, isInside } from '@super-repo/core/files';
import { Git } from '@super-repo/core/git';
import { type Task, walkPlan } from '@super-repo/core/scheduler';
import type { Prepared } from '../run/execute';
import { Globs, withSlashes } from '../run/up-to-date/globs';
import { recipeOf } from '../run/up-to-date/recipe';
import { globsOf } from '../run/up-to-date/verdict';

/** Works out which files to watch for a plan, and which scripts a changed file affects. */
export class WatchScope {
  /**
   * The config, its imports, package.json and the env files. A change to one reloads the project.
   */
  readonly settings: Set<string>;
  private readonly inputs = new Map<Task, Globs[]>();
  private readonly outputs: Globs[] = [];
  /**
   * Scripts that run commands or functions but declare no `inputs`. Any project file affects them.
   */
  private readonly unscoped = new Set<Task>();
  private readonly project: Globs;
  private readonly tasks: Task[];
  private ignoredFolders = new Set<string>();

  constructor(private readonly prepared: Prepared) {
    const { project, plan, envFiles } = prepared;
    this.settings = new Set(
      [
        ...project.files,
        ...envFiles.map(({ path }) => path),
        ...(project.package ? [project.package.path] : []),
      ].map(withSlashes),
    );
    this.project = new Globs(['.'], project.root);
    this.tasks = [...walkPlan(plan)].filter((step) => step.kind === 'task');
    const scoped = this.tasks.filter(({ files }) => files?.inputs);
    const covered = new Set(
      scoped.flatMap(({ before, body, after, cleanup }) =>
        [before, body, after, cleanup].flatMap((step) => (step ? [...walkPlan(step)] : [])),
      ),
    );
    for (const task of this.tasks) {
      if (task.files) this.outputs.push(new Globs(task.files.outputs, task.files.cwd, true));
      if (task.files?.inputs) this.inputs.set(task, globsOf(recipeOf(task), 'inputs'));
      else if (!covered.has(task) && doesOwnWork(task.body)) this.unscoped.add(task);
    }
  }

  /** The folders to start watching from. */
  async roots(): Promise<string[]> {
    const { root } = this.prepared.project;
    const listed = await Git.around(root)
      .attempt(['ls-files', '-z', '--others', '--ignored', '--exclude-standard', '--directory'])
      .catch(() => undefined);
    const folders = (listed?.stdout ?? '')
      .split('\0')
      .filter((path) => path.endsWith('/'))
      .map((path) => withSlashes(join(root, path.slice(0, -1))));
    // git also lists a folder that is not ignored but holds only ignored files, so check each one.
    this.ignoredFolders = await this.ignoredAmong(folders);
    const places = [...this.settings, ...this.allInputs().flatMap(({ bases }) => bases)].map(
      (path) => [...ancestors(path)].find(isDirectory) ?? root,
    );
    const all = [...new Set([root, ...places])];
    return all.filter(
      (folder) => !all.some((other) => other !== folder && isInside(other, folder)),
    );
  }

  /** Whether a file, or anything in a folder, could matter. */
  mayMatter(path: string): boolean {
    if ([...this.settings].some((file) => isInside(path, file))) return true;
    if (this.allInputs().some((globs) => globs.matches(path) || globs.mayContain(path)))
      return true;
    return (
      this.unscoped.size > 0 && !this.ignoredFolders.has(path) && this.project.mayContain(path)
    );
  }

  isInput(path: string): boolean {
    return this.allInputs().some((globs) => globs.matches(path));
  }

  isOutput(path: string): boolean {
    return this.outputs.some((globs) => globs.matches(path));
  }

  /** Filters the changed paths down to those that should start a new round. */
  async relevant(paths: readonly string[]): Promise<string[]> {
    const loose =
      this.unscoped.size > 0
        ? paths.filter((path) => this.project.matches(path) && !this.isOutput(path))
        : [];
    const ignored = await this.ignoredAmong(loose);
    const kept = new Set(loose.filter((path) => !ignored.has(path)));
    return paths.filter((path) => kept.has(path) || this.settings.has(path) || this.isInput(path));
  }

  /** Names the scripts that these changes affect, and every script that needs or calls them. */
  affectedBy(paths: readonly string[]): Set<string> {
    const isHit = (task: Task): boolean =>
      this.unscoped.has(task) ||
      (this.inputs.get(task) ?? []).some((globs) => paths.some((path) => globs.matches(path)));
    const hit = new Set(this.tasks.filter(isHit));
    return new Set(
      this.tasks
        .filter((task) => [...walkPlan(task)].some((step) => step.kind === 'task' && hit.has(step)))
        .map(({ name }) => name),
    );
  }

  private allInputs(): Globs[] {
    return [...this.inputs.values()].flat();
  }

  private async ignoredAmong(paths: readonly string[]): Promise<Set<string>> {
    if (paths.length === 0) return new Set();
    const answer = await Git.around(this.prepared.project.root)
      .attempt(['check-ignore', '-z', '--stdin'], { input: paths.join('\0') })
      .catch(() => undefined);
    return new Set(answer?.stdout.split('\0'));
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
