import { readFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { ConfigError } from '@super-repo/core/errors';
import { encodeText, readTextFile, type TextFile, writeFileAtomic } from '@super-repo/core/files';
import { loadConfigFiles } from '../config/load';
import type { RepoConfig } from '../config/types';
import type { Stack } from '../stack/stack';

/** The file that `add` and `remove` edit: the config itself, and not one that it extends. */
export class ConfigFile {
  private written: Buffer | undefined;

  private constructor(
    readonly path: string,
    readonly file: TextFile,
    /** Maps a repo that a base lists to that base. */
    readonly inherited: ReadonlyMap<string, string>,
    private readonly reload: () => Promise<Stack>,
  ) {}

  static async of(stack: Stack, reload: () => Promise<Stack>): Promise<ConfigFile> {
    const layers = await loadConfigFiles(stack.configPath);
    const path = layers.pop()?.path ?? stack.configPath;
    const inherited = layers.flatMap((base) =>
      (base.config.repos ?? []).map(({ name }) => [name, base.path] as const),
    );
    return new ConfigFile(path, readTextFile(path), new Map(inherited), reload);
  }

  /**
   * Writes the text, and returns the new stack if it then has exactly the `expected` repos. A config
   * is code, so only running it can tell. Otherwise the old text is put back.
   */
  async change(text: string, expected: readonly object[]): Promise<Stack | undefined> {
    this.written = encodeText({ ...this.file, text });
    writeFileAtomic(this.path, this.written);
    let stack: Stack | undefined;
    try {
      const loaded = await this.reload();
      if (isDeepStrictEqual(asData(loaded.config.repos), asData(expected))) stack = loaded;
    } catch (error) {
      if (!(error instanceof ConfigError)) throw error;
    } finally {
      if (!stack) this.undo();
    }
    return stack;
  }

  /** Puts the old text back, unless someone has edited the file since. */
  undo(): void {
    if (this.written?.equals(readFileSync(this.path)))
      writeFileAtomic(this.path, encodeText(this.file));
  }
}

/** Drops undefined keys, and the order of the list. */
function asData(repos: readonly object[]): unknown {
  const data: RepoConfig[] = JSON.parse(JSON.stringify(repos));
  return new Map(data.map((repo) => [repo.name, repo]));
}
