import { basename, join } from 'node:path';
import { ancestors, isInside } from '@super-repo/core/files';
import { Git } from '@super-repo/core/git';
import { Globs, withSlashes } from '../run/up-to-date/globs';
import type { FileSet } from '../run/up-to-date/walk';

/** Every file of a project that git does not ignore. */
export class ProjectFiles implements FileSet {
  readonly bases: string[];
  private readonly all: Globs;
  /** The files and folders that git is known to ignore. A walk leaves them out. */
  private ignored = new Set<string>();

  constructor(private readonly root: string) {
    this.all = new Globs(['.'], root);
    this.bases = this.all.bases;
  }

  matches(path: string): boolean {
    return !this.ignored.has(path) && this.all.matches(path);
  }

  mayContain(folder: string): boolean {
    return !this.ignored.has(folder) && this.all.mayContain(folder);
  }

  /** Asks git which folders it ignores, so that even the first walk does not enter them. */
  async findIgnored(): Promise<void> {
    const listed = await this.ask([
      'ls-files',
      '-z',
      '--others',
      '--ignored',
      '--exclude-standard',
      '--directory',
    ]);
    const folders = listed
      .filter((path) => path.endsWith('/'))
      .map((path) => withSlashes(join(this.root, path.slice(0, -1))));
    // git also lists a folder that is not ignored but holds only ignored files, so check each one.
    this.ignored = new Set(await this.ignoredAmong(folders));
  }

  /** Filters changed paths down to the project's own, and remembers those that git ignores. */
  async ownAmong(paths: readonly string[]): Promise<string[]> {
    if (paths.some((path) => basename(path) === '.gitignore')) await this.findIgnored();
    const inside = (path: string): string[] =>
      [...ancestors(path)].filter((each) => !isInside(each, this.root));
    const own = paths.filter((path) => this.all.matches(path));
    for (const path of await this.ignoredAmong([...new Set(own.flatMap(inside))]))
      this.ignored.add(path);
    return own.filter((path) => !inside(path).some((each) => this.ignored.has(each)));
  }

  private async ignoredAmong(paths: readonly string[]): Promise<string[]> {
    return paths.length === 0 ? [] : this.ask(['check-ignore', '-z', '--stdin'], paths.join('\0'));
  }

  private async ask(args: string[], input?: string): Promise<string[]> {
    const answer = await Git.around(this.root)
      .attempt(args, { input })
      .catch(() => undefined);
    return answer?.stdout.split('\0').filter(Boolean) ?? [];
  }
}
