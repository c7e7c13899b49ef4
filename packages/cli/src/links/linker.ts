import { interruptedError, SuperRepoError } from '@super-repo/core/errors';
import { waitForLock } from '@super-repo/core/lock';
import { gitDirOf } from '@super-repo/git';
import { recordPathOf } from '../stack/links-path';
import type { Package, Project } from '../stack/manifests/projects';
import type { Siblings } from '../stack/manifests/siblings';
import type { Repo, Stack } from '../stack/stack';
import { withAdvice } from './advice';
import { outdateCaches } from './caches';
import { findCopies } from './copies';
import { keepEdits } from './edits';
import { type Inspection, inspect, namesOf, recordedPackages, refuseUnlinked } from './inspect';
import { changeModules } from './managers/modules';
import type { RunProgram } from './managers/program';
import { type LinkRecord, LinkRecords, placeOf } from './record';
import { type Source, Sources } from './sources';
import { isInSync, syncCopy } from './sync';
import { findWanted, type Wanted } from './wanted';

export interface LinkerOptions {
  run: RunProgram;
  signal?: AbortSignal | undefined;
  /** Called with a line for the user, when a refresh has to wait or to install. */
  onNote?: ((text: string) => void) | undefined;
  /** A package for which this is false stays the registry's. */
  canLink?: ((each: Package) => boolean) | undefined;
}

interface Request {
  /** Decides whether to start the package manager. */
  mustInstall(found: Inspection): boolean;
  /** Called just before the package manager is started. */
  onInstall?(found: Inspection): void;
  /** A dev server may be running in the project. */
  mayBeInUse?: boolean;
}

/**
 * Puts working copies into the projects that use them. The package manager installs each from a
 * tarball, without saving it. After that, files are copied over until a manifest changes.
 */
export class Linker {
  /** The folder of every repo. */
  readonly checkouts: string[];
  private readonly sources: Sources;

  constructor(
    stack: Pick<Stack, 'stateDir' | 'outputDir' | 'repos'>,
    readonly siblings: Siblings,
    readonly options: LinkerOptions,
  ) {
    this.checkouts = stack.repos.map(({ path }) => path);
    this.sources = new Sources(siblings, [stack.outputDir, stack.stateDir, ...this.checkouts]);
  }

  wanted(project: Project): Wanted {
    return findWanted(project, this.siblings, this.options.canLink);
  }

  /** The projects of a repo that are linked. Throws if its manifests cannot be read. */
  async linkedProjects(repo: Repo): Promise<Map<Project, LinkRecord>> {
    const records = await new LinkRecords(repo).all();
    const fault = records.length > 0 && this.siblings.faultOf(repo);
    if (fault) throw fault;
    return new Map(
      this.siblings
        .projectsOf(repo)
        .flatMap((project) =>
          records
            .filter(({ folder }) => folder === placeOf(project))
            .map((record) => [project, record] as const),
        ),
    );
  }

  inspect(project: Project, record: LinkRecord | undefined): Promise<Inspection> {
    // A sibling that is broken or missing seems to have no packages, and must not be unlinked for it.
    for (const { repo: name } of record?.packages ?? []) {
      const fault = this.siblings.faultOf({ name });
      if (fault) throw fault;
      if (this.siblings.repos.some((repo) => repo.name === name && !gitDirOf(repo.path)))
        throw new SuperRepoError(`it is linked to ${name}, whose checkout is missing`, {
          code: 'CANNOT_LINK',
          hint: 'Bring that back, or run "super unlink".',
        });
    }
    return inspect(this.wanted(project), record, this.sources);
  }

  /** Brings the links of a repo up to date, if it has any. Gives what is linked. */
  async refresh(repo: Repo): Promise<Source[]> {
    const sources: Source[] = [];
    for (const [project, record] of await this.linkedProjects(repo)) {
      const first = await this.inspect(project, record);
      sources.push(...first.sources);
      await this.update(first, {
        mustInstall: (found) => reasonToInstall(found) !== undefined,
        onInstall: (found) =>
          this.options.onNote?.(`${repo.name}: linking again, as ${reasonToInstall(found)}`),
      });
    }
    return sources;
  }

  /** Links a project, or brings its links up to date. With `force`, it is always installed. */
  async link(project: Project, force = false): Promise<Source[]> {
    const found = await this.inspect(project, await new LinkRecords(project.repo).of(project));
    await this.update(found, { mustInstall: (now) => force || reasonToInstall(now) !== undefined });
    return found.sources;
  }

  /** Undoes edits that were made in a project's copies. Gives the folder that keeps them, if any. */
  async repair(project: Project): Promise<string | undefined> {
    const record = await new LinkRecords(project.repo).of(project);
    if (!record) return undefined;
    return this.locked(project.repo, async () => {
      const { fitting } = await this.inspect(project, record);
      return keepEdits(project, fitting);
    });
  }

  /** The linked packages that something has replaced with another copy. */
  async replacedIn(repo: Repo): Promise<Package[]> {
    const projects = [...(await this.linkedProjects(repo)).keys()];
    return projects.flatMap((project) => [...findCopies(this.wanted(project)).replaced]);
  }

  /** Acts on an inspection. Gives the number of files that it has copied or deleted. */
  async update(
    first: Inspection,
    { mustInstall, onInstall, mayBeInUse = false }: Request,
  ): Promise<number> {
    const { project } = first.wanted;
    if (!mustInstall(first) && first.fitting.every(({ copy, source }) => isInSync(copy, source)))
      return 0;
    return this.locked(project.repo, async () => {
      // Another command may have done the work, or unlinked the project, while we waited.
      const record = await new LinkRecords(project.repo).of(project);
      if (first.record && !record) return 0;
      let found = await this.inspect(project, record);
      if (mustInstall(found)) {
        onInstall?.(found);
        found = await this.install(found, mayBeInUse);
      }
      let files = 0;
      for (const { copy, source } of found.fitting.filter(
        (each) => !isInSync(each.copy, each.source),
      ))
        files += syncCopy(copy, source, () => outdateCaches(project, mayBeInUse));
      return files;
    });
  }

  /** Only one command at a time may change a repo's node_modules. The others wait. */
  async locked<Value>(repo: Repo, change: () => Promise<Value>): Promise<Value> {
    const { name } = repo;
    const path = recordPathOf(repo).replace(/json$/, 'lock');
    const lock = await waitForLock(path, `installing ${name}`, {
      signal: this.options.signal,
      onWait: ({ pid }) =>
        pid !== process.pid && this.options.onNote?.(`${name}: waiting for super (pid ${pid})`),
    });
    if (!lock) throw interruptedError();
    return change().finally(lock.release);
  }

  private async install(found: Inspection, mayBeInUse: boolean): Promise<Inspection> {
    const { wanted, record, inputs, sources } = found;
    const { project } = wanted;
    const records = new LinkRecords(project.repo);
    const packages = recordedPackages(wanted);
    const { installLinked } = await import('./managers/link');
    await records.set(project, { packages, manifests: '', lockfile: '' });
    try {
      await changeModules(project, this.checkouts, () =>
        installLinked(wanted, sources, this.options.run),
      );
      outdateCaches(project, mayBeInUse);
      const after = await inspect(wanted, record, this.sources);
      refuseUnlinked(after);
      await records.set(project, { packages, ...inputs });
      return after;
    } catch (error) {
      // A first link that has left nothing behind is as if it had not been asked for.
      const isLinked = record !== undefined || findCopies(wanted).copies.length > 0;
      if (!isLinked) await records.set(project, undefined);
      throw withAdvice(error, isLinked);
    }
  }
}

function reasonToInstall({ change, undone }: Inspection): string | undefined {
  return (
    change ??
    (undone.length > 0 ? `an install has undone the link to ${namesOf(undone)}` : undefined)
  );
}
