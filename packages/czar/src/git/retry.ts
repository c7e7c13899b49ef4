import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { SuperRepoError } from '@super-repo/core/errors';
import { StoredFile } from '@super-repo/core/stored';
import type { Git } from '@super-repo/git';
import * as z from 'zod/mini';
import type { Intended } from './intended';

export interface Kept {
  message: string;
  /** True if the user left the prompt before accepting the message. */
  unfinished: boolean;
  /** The value for `-c`, as a full path, if the message was checked against one. */
  config?: string | undefined;
  commit?: Intended | undefined;
}

const text = z.optional(z.string());
const flag = z.optional(z.boolean());
const commit = z.object({
  head: z.nullable(z.string()),
  amend: flag,
  allowEmpty: flag,
  author: text,
  date: text,
  sign: text,
  only: z.optional(z.array(z.string())),
  staged: z.optional(z.object({ tree: z.string(), differences: z.array(z.string()) })),
});

const FORMAT = {
  // Version 2 adds `config` and `commit`.
  version: 2,
  schema: z.object({
    message: z.string(),
    unfinished: z.boolean(),
    config: text,
    commit: z.optional(commit),
  }),
  advice: 'Delete that file, and write the message again.',
};

/** The last message that did not become a commit. It is kept in the repo's git folder. */
export class KeptMessage {
  private constructor(private readonly file: StoredFile<Kept>) {}

  static async of(git: Git): Promise<KeptMessage> {
    return new KeptMessage(new StoredFile(join(await git.gitDir(), 'czar-retry.json'), FORMAT));
  }

  async read(): Promise<Kept> {
    const kept = await this.file.read();
    if (kept) return kept;
    throw new SuperRepoError('There is no message to retry.', {
      code: 'NOTHING_TO_DO',
      hint: 'czar keeps one only when a commit is refused or interrupted.',
    });
  }

  keep(kept: Kept): void {
    this.file.write(kept);
  }

  forget(): void {
    rmSync(this.file.path, { force: true });
  }
}
