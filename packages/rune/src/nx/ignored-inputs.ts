import { join, relative } from 'node:path';
import { isInside } from '@super-repo/core/files';
import { Git } from '@super-repo/core/git';
import { quoteWords } from '@super-repo/core/process';
import type { TaskFiles } from '@super-repo/core/scheduler';
import { Globs, withSlashes } from '../run/up-to-date/globs';

/** More paths than this might not fit on the `git hash-object` command line. */
const MOST_FILES = 200;

/**
 * Nx does not hash files that git ignores, such as `.env`. When such files are a script's inputs,
 * this class gives Nx a git command that hashes them.
 */
export class IgnoredInputs {
  private listed: Promise<string[]> | undefined;

  constructor(private readonly workspace: string) {}

  /**
   * Returns the Nx inputs that hash the ignored files, or undefined if there are too many files.
   */
  async of(all: readonly TaskFiles[]): Promise<{ runtime: string }[] | undefined> {
    const inputs = all.map(({ inputs = [], cwd }) => new Globs(inputs, cwd));
    const outputs = all.map(({ outputs, cwd }) => new Globs(outputs, cwd, true));
    const matters = (path: string): boolean =>
      !outputs.some((globs) => globs.matches(path)) &&
      inputs.some((globs) => globs.matches(path) || globs.mayContain(path));
    this.listed ??= this.list(['--directory']);
    const places = (await this.listed).filter(matters);
    if (places.length > MOST_FILES) return undefined;
    // Inside an ignored folder, list only the subfolders where an input glob starts.
    const bases = inputs.flatMap((globs) => globs.bases);
    const narrowed = places.flatMap((place) =>
      bases.some((base) => isInside(base, place))
        ? place
        : bases.filter((base) => isInside(place, base)),
    );
    const files = (
      narrowed.length > 0
        ? await this.list(['--', ...narrowed.map((path) => `:(literal)${path}`)])
        : []
    )
      .filter((path) => matters(path) && inputs.some((globs) => globs.matches(path)))
      .map((path) => withSlashes(relative(this.workspace, path)));
    if (files.length > MOST_FILES) return undefined;
    return files.length > 0
      ? [{ runtime: quoteWords(['git', 'hash-object', '--', ...files]) }]
      : [];
  }

  private async list(more: string[]): Promise<string[]> {
    const listed = await Git.around(this.workspace)
      .attempt(['ls-files', '-z', '--others', '--ignored', '--exclude-standard', ...more])
      .catch(() => undefined);
    return (listed?.stdout.split('\0') ?? [])
      .filter(Boolean)
      .map((path) => withSlashes(join(this.workspace, path.replace(/\/$/, ''))));
  }
}
