import { exists } from '@super-repo/core/files';
import type { CallStep } from '@super-repo/core/scheduler';
import type { Linker } from '../links/linker';
import { isInsideInstall, quietRunner } from '../links/managers/program';
import { recordPathOf } from '../stack/links-path';
import { Siblings } from '../stack/manifests/siblings';
import type { Repo, Stack } from '../stack/stack';

export interface RunLinkOptions {
  onNote?: ((text: string) => void) | undefined;
}

/** Keeps the links fresh during a run. The code for links is loaded only if a repo has some. */
export class RunLinks {
  /** The repos that have links, and that something runs in. */
  readonly linked: Repo[] = [];
  private readonly finished = new Set<string>();
  private readonly stopping = new AbortController();
  private linker: Promise<Linker> | undefined;
  private reading: Promise<void> = Promise.resolve();

  constructor(
    private readonly stack: Stack,
    private readonly siblings: Siblings,
    private readonly options: RunLinkOptions,
  ) {}

  /** The step that goes before a repo's commands, if it has links. */
  stepFor(repo: Repo): CallStep[] {
    if (!exists(recordPathOf(this.stack.stateDir, repo.name)) || isInsideInstall(this.stack.root))
      return [];
    this.linked.push(repo);
    const call = async ({ signal }: { signal: AbortSignal }): Promise<undefined> => {
      signal.addEventListener('abort', () => this.stopping.abort());
      this.linker ??= this.createLinker(this.siblings);
      await this.readFinished();
      await (await this.linker).refresh(repo);
    };
    return [{ kind: 'call', label: repo.name, cwd: repo.path, call }];
  }

  /** Call this when a repo's commands have ended, as they may have changed its packages. */
  noteFinished(name: string): void {
    this.finished.add(name);
  }

  /** Calls `run`, and meanwhile refreshes the links on each change. */
  async whileWatching<Value>(run: () => Promise<Value>): Promise<Value> {
    if (this.linked.length === 0) return run();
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
