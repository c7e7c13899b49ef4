import { readFileSync, type Stats } from 'node:fs';
import { basename, dirname } from 'node:path';
import { decodeLeniently, isFile, isInside } from '@super-repo/core/files';
import type { Step } from '@super-repo/core/scheduler';
import { Globs, withSlashes } from '../up-to-date/globs';
import { globsOf, type ScriptToCheck } from '../up-to-date/verdict';
import { realPathOf, walk } from '../up-to-date/walk';
import { foldersAbove, type Listing, listOutputs } from './listing';
import { type Rival, Rivals } from './rivals';
import { TrackedFiles } from './tracked';

/**
 * Why a file among a script's outputs must not be deleted. `fresh`: another script has just written
 * it. `shared`: another script of the run lists it in its outputs.
 */
export type Protection = 'outside' | 'input' | 'tracked' | 'installed' | 'fresh' | 'shared';

/** A wide glob such as `*.json` can match these, in the package's own folder. */
const SETUP_FILE =
  /^(\.env|\.npmrc$|package-lock\.json$|(pnpm-lock\.yaml|yarn\.lock|bun\.lockb?)$)/;

/** A file's time can lag the clock by one tick of the kernel. */
const TICK_MS = 10;

/** What the scripts of one run share when they delete outputs. */
export class Surroundings {
  readonly tracked = new TrackedFiles();
  private known: Rivals | undefined;

  constructor(
    private readonly plan: Step,
    readonly startedAt: number,
  ) {}

  get rivals(): Rivals {
    this.known ??= new Rivals(this.plan);
    return this.known;
  }
}

/** The outputs of one script, with the rules for which of them rune may delete. */
export class Outputs {
  readonly root: string;
  private readonly globs: Globs[];
  private hasRun = false;
  private readonly fresh = new Set<string>();
  private rules: ReturnType<Outputs['readRules']> | undefined;
  private rivals: Rival[] | undefined;
  private readonly foreign = new Map<string, boolean>();

  constructor(
    private readonly subject: ScriptToCheck,
    readonly surroundings: Surroundings,
  ) {
    this.root = withSlashes(subject.sources.project.root);
    this.globs = globsOf(subject.recipe, 'outputs');
  }

  /**
   * Call before the script's commands start. What is written from then on is taken to be theirs.
   */
  startAttempt(before: Listing | undefined): void {
    for (const [path, stats] of before?.entries ?? []) this.isFresh(path, stats);
    this.hasRun = true;
  }

  /** Whether a hook or another script has written the file during this run. */
  isFresh(path: string, { ctimeMs }: Stats): boolean {
    if (!this.hasRun && ctimeMs > this.surroundings.startedAt - TICK_MS) this.fresh.add(path);
    return this.fresh.has(path);
  }

  get bases(): string[] {
    return this.globs.flatMap(({ bases }) => bases);
  }

  list(): Listing {
    return listOutputs(this.globs, this.root);
  }

  matches(path: string): boolean {
    return this.globs.some((globs) => globs.matches(path));
  }

  /** True for a glob such as `.` or `**`, which cannot tell outputs from the user's own files. */
  get takesWholePackage(): boolean {
    return this.matches(`${this.root}/any-name-at-all`);
  }

  /** Another script of this run that has the file among its outputs. */
  rivalFor(path: string): Rival | undefined {
    this.rivals ??= this.surroundings.rivals.of(this.subject.task, this.globs);
    return this.rivals.find(({ outputs }) => outputs.matches(path));
  }

  /** Undefined if the file, link or empty folder may be deleted. */
  async protectionOf(path: string, stats: Stats): Promise<Protection | undefined> {
    this.rules ??= this.readRules();
    const { inputs, alsoRead, named } = this.rules;
    if (path === this.root || this.isForeign(dirname(path))) return 'outside';
    const isRead =
      inputs.some(
        (globs) => globs.matches(path) || (stats.isSymbolicLink() && globs.mayContain(path)),
      ) || alsoRead.some((other) => path === other || path.startsWith(`${other}/`));
    const isSetup = dirname(path) === this.root && SETUP_FILE.test(basename(path));
    if (isRead || isSetup || this.takesWholePackage) return 'input';
    const modules = /^.*?\/node_modules(?=\/|$)/.exec(path.slice(this.root.length))?.[0];
    if (
      modules &&
      !this.matches(this.root + modules) &&
      !named.some((globs) => globs.matches(path))
    )
      return 'installed';
    if (this.rivalFor(path)) return 'shared';
    if (this.isFresh(path, stats)) return 'fresh';
    return (await this.surroundings.tracked.has(path)) ? 'tracked' : undefined;
  }

  /** Whether a folder is outside the package, or in another package inside it. */
  private isForeign(folder: string): boolean {
    const answer =
      this.foreign.get(folder) ??
      (!isInside(this.root, folder) ||
        foldersAbove(`${folder}/-`, this.root).some((each) => this.isPackage(each)));
    this.foreign.set(folder, answer);
    return answer;
  }

  /** A build may write a package.json too: one among its outputs, or one that only sets `type`. */
  private isPackage(folder: string): boolean {
    const manifest = `${withSlashes(folder)}/package.json`;
    return (
      !folder.slice(this.root.length).includes('node_modules') &&
      !this.matches(manifest) &&
      isFile(manifest) &&
      mayHaveName(manifest)
    );
  }

  private readRules(): { inputs: Globs[]; alsoRead: string[]; named: Globs[] } {
    const { recipe, sources } = this.subject;
    const { project, envFiles } = sources;
    const inputs = globsOf(recipe, 'inputs');
    // An input may be a link to a file among the outputs.
    const linked = inputs.flatMap(({ bases }) => bases);
    for (const globs of inputs)
      walk(globs, { file: () => {}, link: (path) => linked.push(path), isTolerant: true });
    const realRoot = realPathOf(this.root);
    const targets = linked.flatMap((path) => {
      const real = realPathOf(path);
      const spelt = isInside(realRoot, real) ? this.root + real.slice(realRoot.length) : real;
      return spelt === path || isInside(spelt, this.root) ? [] : spelt;
    });
    const setup = [
      ...project.files,
      project.package?.path ?? [],
      ...envFiles.map(({ path }) => path),
    ];
    return {
      inputs,
      alsoRead: [...setup.flat().map(withSlashes), ...targets],
      // Like inputs, these leave out node_modules unless they name it.
      named: recipe.files.map(({ outputs, cwd }) => new Globs(outputs, cwd)),
    };
  }
}

/** A manifest with NULs is in an encoding that we do not read, so its package is left alone. */
function mayHaveName(manifest: string): boolean {
  const text = decodeLeniently(readFileSync(manifest));
  return text.includes('"name"') || text.includes('\0');
}
