import { posix } from 'node:path';
import { isSystemError, SuperRepoError, withHint } from '@super-repo/core/errors';
import { count } from '@super-repo/core/terminal';
import { FolderEvents } from '@super-repo/core/watch';
import type { Repo } from '../stack/stack';
import { digest } from './digest';
import { type Inspection, namesOf } from './inspect';
import type { Linker } from './linker';

/** Lets a build or an editor finish a burst of writes. */
const QUIET_MS = 50;
/** Some disks send no events, and the system may refuse to watch more folders. */
const POLL_MS = 2000;

/** Refreshes the repos' links on each change, until the linker's signal is aborted. */
export async function watchLinks(linker: Linker, repos: readonly Repo[]): Promise<void> {
  const { signal } = linker.options;
  let isDue = false;
  let wake = (): void => {};
  const events = new FolderEvents(() => {
    isDue = true;
    wake();
  });
  const pause = (milliseconds: number, endsOnEvent: boolean): Promise<void> =>
    new Promise((resolve) => {
      const end = (): void => {
        clearTimeout(timer);
        signal?.removeEventListener('abort', end);
        resolve();
      };
      const timer = setTimeout(end, signal?.aborted ? 0 : milliseconds);
      signal?.addEventListener('abort', end);
      wake = endsOnEvent ? end : () => {};
    });
  const round = new Round(linker);
  let watched = new Set<string>();
  try {
    while (!signal?.aborted) {
      isDue = false;
      const folders = await round.run(repos);
      for (const folder of folders) events.watch(folder);
      events.keepOnly(folders);
      // A new folder may have changed before it was watched.
      isDue ||= [...folders].some((folder) => !watched.has(folder));
      watched = folders;
      if (!isDue) await pause(POLL_MS, true);
      await pause(QUIET_MS, false);
    }
  } finally {
    events.keepOnly(new Set());
  }
}

class Round {
  /** What was last said about each repo, so that a lasting problem is reported once. */
  private readonly problems = new Map<Repo, string | undefined>();
  /** The manifests with which each project's install was last tried. */
  private readonly tried = new Map<string, string>();

  constructor(private readonly linker: Linker) {}

  /** Refreshes every repo once. Gives the folders in which a change would matter. */
  async run(repos: readonly Repo[]): Promise<Set<string>> {
    const { siblings, options } = this.linker;
    for (const repo of siblings.repos) await siblings.readAgain(repo);
    const folders = new Set(siblings.repos.map(({ path }) => path));
    for (const repo of repos) {
      const problem = await this.refresh(repo, folders).catch((error) => {
        if (error instanceof SuperRepoError) return withHint(error);
        if (isSystemError(error)) return error.message;
        throw error;
      });
      if (problem && problem !== this.problems.get(repo) && !options.signal?.aborted)
        options.onNote?.(`${repo.name}: its links are not up to date: ${problem}`);
      this.problems.set(repo, problem);
    }
    return folders;
  }

  private async refresh(repo: Repo, folders: Set<string>): Promise<string | undefined> {
    const { linker } = this;
    const say = (text: string): unknown => linker.options.onNote?.(`${repo.name}: ${text}`);
    let problem: string | undefined;
    for (const [project, record] of await linker.linkedProjects(repo)) {
      const found = await linker.inspect(project, record);
      for (const { folder, listing } of found.sources)
        for (const [path] of listing.rules)
          if (path.endsWith('/')) folders.add(posix.join(folder, path, '.'));
      const manifests = digest([found.inputs, found.sources.map(({ mark }) => mark.installed)]);
      const isNew = this.tried.get(project.folder) !== manifests;
      if (!found.change) this.tried.delete(project.folder);
      // An undone link may mean that the user's own install is still running, so leave it alone.
      const mustInstall = ({ change }: Inspection): boolean => isNew && change !== undefined;
      const onInstall = ({ change }: Inspection): void => {
        this.tried.set(project.folder, manifests);
        say(`linking again, as ${change}`);
      };
      const files = await linker.update(found, { mustInstall, onInstall, mayBeInUse: true });
      if (isNew && this.tried.get(project.folder) === manifests) say('linked');
      else if (files > 0) say(`${count(files, 'linked file')} updated`);
      if (!found.change && found.undone.length > 0)
        problem = `an install has undone the link to ${namesOf(found.undone)}. Run "super link".`;
    }
    return problem;
  }
}
