import { basename, dirname, join } from 'node:path';
import { ancestors, exists, isInside } from '@super-repo/core/files';
import { Git } from '@super-repo/git';
import { Globs, withSlashes } from '../run/up-to-date/globs';
import { type FileSet, realPathOf } from '../run/up-to-date/walk';

/** Every file of a project that git does not ignore. */
export class ProjectFiles implements FileSet {
  readonly bases: string[];
  private readonly all: Globs;
  /** The files and folders that git is known to ignore. A walk leaves them out. */
  private ignored = new Set<string>();
  /** Those that git is known not to ignore. */
  private readonly kept = new Set<string>();

  constructor(readonly root: string) {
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
    const listed = await ask(this.root, [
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
    this.ignored = new Set(await ignoredAmong(folders));
    this.kept.clear();
  }

  /** Filters changed paths down to the project's own, and remembers those that git ignores. */
  async ownAmong(paths: readonly string[]): Promise<string[]> {
    if (paths.some((path) => basename(path) === '.gitignore')) await this.findIgnored();
    const inside = (path: string): string[] =>
      [...ancestors(path)].filter((each) => !isInside(each, this.root));
    const own = paths.filter((path) => this.all.matches(path));
    const unknown = [...new Set(own.flatMap(inside))].filter((path) => !this.kept.has(path));
    for (const path of await ignoredAmong(unknown)) this.ignored.add(path);
    for (const path of unknown) if (!this.ignored.has(path) && exists(path)) this.kept.add(path);
    return own.filter((path) => !inside(path).some((each) => this.ignored.has(each)));
  }
}

/** git answers only for its own repo's paths, and refuses those behind a link or in a submodule. */
async function ignoredAmong(paths: readonly string[]): Promise<string[]> {
  const repos = new Map<string, Map<string, string[]>>();
  for (const path of paths) {
    const real = `${realPathOf(dirname(path))}/${basename(path)}`;
    const repo = [...ancestors(dirname(real))].find((folder) => exists(join(folder, '.git')));
    if (repo === undefined) continue;
    const asked = repos.get(repo) ?? new Map<string, string[]>();
    repos.set(repo, asked.set(real, [...(asked.get(real) ?? []), path]));
  }
  const answers = [...repos].map(async ([repo, asked]) => {
    const found = await ask(repo, ['check-ignore', '-z', '--stdin'], [...asked.keys()].join('\0'));
    return found.flatMap((real) => asked.get(real) ?? []);
  });
  return (await Promise.all(answers)).flat();
}

async function ask(folder: string, args: string[], input?: string): Promise<string[]> {
  const answer = await Git.around(folder)
    .attempt(args, { input })
    .catch(() => undefined);
  return answer?.stdout.split('\0').filter(Boolean) ?? [];
}
