import { rmdirSync, type Stats, unlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { errorCode } from '@super-repo/core/errors';
import { exists, fileError, isInside } from '@super-repo/core/files';
import type { Step } from '@super-repo/core/scheduler';
import { Globs, withSlashes } from '../up-to-date/globs';
import { globsOf, type Situation } from '../up-to-date/verdict';
import { realPathOf, walk } from '../up-to-date/walk';
import { foldersAbove, type Listing, listOutputs } from './listing';
import { type Rival, Rivals } from './rivals';
import { TrackedFiles } from './tracked';

/** Why a file among a script's outputs must not be deleted. */
export type Protection = 'outside' | 'input' | 'tracked' | 'installed' | 'shared';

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
  private readonly checkedAt = Date.now();
  private rules: ReturnType<Outputs['readRules']> | undefined;
  private rivals: Rival[] | undefined;
  private readonly foreign = new Map<string, boolean>();

  constructor(
    private readonly situation: Situation,
    readonly surroundings: Surroundings,
  ) {
    this.root = withSlashes(situation.sources.project.root);
    this.globs = globsOf(situation.recipe, 'outputs');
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
    this.rivals ??= this.surroundings.rivals.of(this.situation.task, this.globs);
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
    if (isRead || this.takesWholePackage) return 'input';
    if (!named.some((globs) => globs.matches(path))) return 'installed';
    // A hook or a dependency may have put it there without saying so in its `outputs`.
    const isFresh =
      stats.ctimeMs > this.surroundings.startedAt - TICK_MS && stats.ctimeMs <= this.checkedAt;
    if (isFresh || this.rivalFor(path)) return 'shared';
    return (await this.surroundings.tracked.has(path)) ? 'tracked' : undefined;
  }

  /** Whether a folder is outside the package, or in another package inside it. */
  private isForeign(folder: string): boolean {
    const isPackage = (each: string): boolean =>
      !this.matches(each) && !each.includes('node_modules') && exists(join(each, 'package.json'));
    const answer =
      this.foreign.get(folder) ??
      (!isInside(this.root, folder) || foldersAbove(`${folder}/-`, this.root).some(isPackage));
    this.foreign.set(folder, answer);
    return answer;
  }

  private readRules(): { inputs: Globs[]; alsoRead: string[]; named: Globs[] } {
    const { recipe, sources } = this.situation;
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
      // Like inputs, these leave out node_modules and editors' files unless they name them.
      named: recipe.files.map(({ outputs, cwd }) => new Globs(outputs, cwd)),
    };
  }
}

/** Deletes entries of a listing. A folder stays if something is left in it. */
export function removeEntries(entries: readonly [path: string, stats: Stats][]): void {
  for (const [path, stats] of entries.toSorted(([a], [b]) => b.length - a.length)) {
    try {
      if (stats.isDirectory()) rmdirSync(path);
      else unlinkSync(path);
    } catch (error) {
      if (
        !/^(ENOENT|ENOTEMPTY|EEXIST|EBUSY)$/.test(errorCode(error) ?? '') ||
        (!stats.isDirectory() && exists(path))
      )
        throw fileError('delete', path, error);
    }
  }
}
