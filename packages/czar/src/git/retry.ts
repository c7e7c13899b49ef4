import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { SuperRepoError } from '@super-repo/core/errors';
import type { Git } from '@super-repo/core/git';
import { StoredFile } from '@super-repo/core/stored';
import * as z from 'zod/mini';

interface Kept {
  message: string;
  /** True if the user left the prompt before accepting the message. */
  unfinished: boolean;
}

const FORMAT = {
  version: 1,
  schema: z.object({ message: z.string(), unfinished: z.boolean() }),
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
