import { SuperRepoError } from '@super-repo/core/errors';
import { keepLinksIn } from '@super-repo/core/packages';
import type { CommandStep, Step } from '@super-repo/core/scheduler';
import { listSome } from '@super-repo/git';
import type { Linker } from '../links/linker';
import { isInsideInstall, quietRunner } from '../links/managers/program';
import type { Source } from '../links/sources';
import { findUnbuilt } from '../links/unbuilt';
import { hasLinks } from '../stack/links-path';
import type { Package } from '../stack/manifests/projects';
import { Siblings } from '../stack/manifests/siblings';
import type { Repo, Stack } from '../stack/stack';
import type { Target } from './commands';

export interface RunLinkOptions {
  onNote?: ((text: string) => void) | undefined;
}

/** Keeps the links fresh during a run. The code for links is loaded only if a repo has some. */
export class RunLinks {
  /** The repos that have links, and that something runs in. */
  readonly linked: Repo[] = [];
  private readonly finished = new Set<string>();
  /** The folders of the packages whose build has been compared with their source. */
  private readonly looked = new Set<string>();
  private isWatching = false;
  private readonly stopping = new AbortController();
  private linker: Promise<Linker> | undefined;
  private reading: Promise<void> = Promise.resolve();

  constructor(
    private readonly stack: Stack,
    private readonly siblings: Siblings,
    private readonly options: RunLinkOptions,
  ) {}

  /** If the repo has links, adds a refresh before its commands, and a check after them. */
  around(repo: Repo, target: Target, commands: readonly CommandStep[]): Step[] {
    if (!hasLinks(repo) || isInsideInstall(this.stack.root)) return [...commands];
    this.linked.push(repo);
    const step = (use: (linker: Linker) => Promise<void>): Step => ({
      kind: 'call',
      label: repo.name,
      cwd: repo.path,
      call: async ({ signal }) => {
        signal.addEventListener('abort', () => this.stopping.abort());
        this.linker ??= this.createLinker(this.siblings);
        await this.readFinished();
        await use(await this.linker);
        return undefined;
      },
    });
    return [
      step(async (linker) => this.reportUnbuilt(await linker.refresh(repo))),
      ...commands,
      step(async (linker) => this.reportReplaced(repo, target, await linker.replacedIn(repo))),
    ];
  }

  /** The variables that keep a repo's commands from undoing its links. */
  variablesFor(name: string): Record<string, string> {
    const isLinked = this.linked.some((repo) => repo.name === name);
    const projects = isLinked ? this.siblings.projectsOf({ name }) : [];
    return Object.assign({}, ...projects.map(({ folder }) => keepLinksIn(folder)));
  }

  /** Call this when a repo's commands have ended, as they may have changed its packages. */
  noteFinished(name: string): void {
    this.finished.add(name);
  }

  /** Calls `run`, and meanwhile refreshes the links on each change. */
  async whileWatching<Value>(run: () => Promise<Value>): Promise<Value> {
    if (this.linked.length === 0) return run();
    this.isWatching = true;
    const { watchLinks } = await import('../links/watch');
    const linker = await this.createLinker(await Siblings.read(this.stack.repos));
    const watching = watchLinks(linker, this.linked).catch((error: Error) =>
      this.options.onNote?.(`The links are no longer refreshed: ${error.message}`),
    );
    return run().finally(() => {
      this.stopping.abort();
      return watching;
    });
  }

  private reportUnbuilt(sources: readonly Source[]): void {
    // A run that watches builds its siblings as it goes.
    for (const source of this.isWatching ? [] : sources) {
      const { name, project, folder } = source.package;
      const path = !this.looked.has(folder) && findUnbuilt(source);
      this.looked.add(folder);
      if (path)
        this.options.onNote?.(
          `warning: the link to ${name} holds a build that is older than its ${path}. Run "super build --filter ${project.repo.name}".`,
        );
    }
  }

  /** A command may be meant to install. But a test or a build that does so has used other code. */
  private reportReplaced(repo: Repo, target: Target, replaced: readonly Package[]): void {
    if (replaced.length === 0) return;
    const text = `an install has undone the link to ${listSome(replaced.map(({ name }) => name))} during the run`;
    if ('name' in target && /^(test|build|lint)/.test(target.name))
      throw new SuperRepoError(text, {
        code: 'CANNOT_LINK',
        hint: 'Take the install out of that script, or run "super unlink".',
      });
    this.options.onNote?.(`warning: in ${repo.name}, ${text}.`);
  }

  private readFinished(): Promise<void> {
    this.reading = this.reading.then(async () => {
      for (const repo of this.siblings.repos)
        if (this.finished.delete(repo.name)) await this.siblings.readAgain(repo);
    });
    return this.reading;
  }

  private async createLinker(siblings: Siblings): Promise<Linker> {
    const { signal } = this.stopping;
    const run = quietRunner(this.stack.root, signal);
    const { Linker } = await import('../links/linker');
    return new Linker(this.stack, siblings, { run, signal, onNote: this.options.onNote });
  }
}
