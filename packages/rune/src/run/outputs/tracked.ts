import { dirname, join } from 'node:path';
import { messageOf, SuperRepoError } from '@super-repo/core/errors';
import { asText, exists } from '@super-repo/core/files';
import { withSlashes } from '../up-to-date/globs';
import { realPathOf } from '../up-to-date/walk';

/** Where a disk may ignore case, so must we, or `Dist` would not protect `dist`. */
const fold = (path: string): string =>
  process.platform === 'linux' ? path : path.normalize().toLowerCase();

/** Knows which files git tracks. It asks git once for each repo. */
export class TrackedFiles {
  private readonly repoOf = new Map<string, string | undefined>();
  private readonly lists = new Map<string, Promise<Set<string>>>();
  private readonly realFolders = new Map<string, string>();

  /** Throws if git cannot tell. */
  async has(path: string): Promise<boolean> {
    const parent = dirname(path);
    const folder = this.realFolders.get(parent) ?? realPathOf(parent);
    this.realFolders.set(parent, folder);
    const repo = this.findRepo(folder);
    if (repo === undefined) return false;
    const list = this.lists.get(repo) ?? listTracked(repo);
    this.lists.set(repo, list);
    return (await list).has(fold(folder + path.slice(parent.length)));
  }

  private findRepo(folder: string): string | undefined {
    if (!this.repoOf.has(folder)) {
      const above = (): string | undefined =>
        dirname(folder) === folder ? undefined : this.findRepo(dirname(folder));
      this.repoOf.set(folder, exists(join(folder, '.git')) ? folder : above());
    }
    return this.repoOf.get(folder);
  }
}

async function listTracked(repo: string): Promise<Set<string>> {
  const { Git } = await import('@super-repo/git');
  const names = await Git.at(repo)
    .list(['ls-files', '-z'])
    .catch((cause: unknown) => {
      throw new SuperRepoError(
        `Cannot tell which files git tracks, so none is deleted. ${messageOf(cause)}`,
        { code: 'GIT_FAILED', cause },
      );
    });
  return new Set(names.map((name) => fold(`${withSlashes(repo)}/${asText(name)}`)));
}
