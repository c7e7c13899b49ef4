import { writeFileSync } from 'node:fs';
import type * as z from 'zod/mini';
import { SuperRepoError } from '../errors';
import { displayPath, exists, isRecord, readJson, writeFileAtomic } from '../files';

/** A JSON file that we write and read back. It carries its format's version. */
export class StoredFile<Data extends object> {
  /**
   * `schema` must accept every version up to `version`. `advice` says what to do if the file is
   * damaged.
   */
  constructor(
    readonly path: string,
    private readonly format: { version: number; schema: z.ZodMiniType<Data>; advice: string },
  ) {}

  /** Undefined if there is no file. */
  async read(): Promise<Data | undefined> {
    if (!exists(this.path)) return undefined;
    const { version, schema, advice } = this.format;
    const name = displayPath(this.path);
    const value = await readJson(this.path, { unlimited: true }).catch((cause: SuperRepoError) => {
      throw new SuperRepoError(cause.message, { code: cause.code, hint: advice, cause });
    });
    const { version: found, ...data } = isRecord(value) ? value : { version: undefined };
    if (typeof found === 'number' && found > version) {
      throw new SuperRepoError(
        `${name} has format version ${found}, and this release reads up to ${version}.`,
        { code: 'NEWER_FORMAT', hint: 'Upgrade @super-repo/cli.' },
      );
    }
    const { checkShape } = await import('./schema');
    const isKnown = Number.isInteger(found) && Number(found) >= 1;
    const [problem] = isKnown
      ? checkShape(schema, data, name)
      : [`${name}: it has no format version.`];
    if (problem) throw new SuperRepoError(problem, { code: 'INVALID_FILE', hint: advice });
    return data as Data;
  }

  write(data: Data, options?: { durable: boolean }): void {
    writeFileAtomic(this.path, this.textOf(data), options);
  }

  /**
   * Like `write`, for data that only adds keys after those in the file. Nothing but the file's last
   * bytes changes, so it is written in place, which is far quicker than to replace it.
   */
  extend(data: Data): void {
    writeFileSync(this.path, this.textOf(data), { flag: 'r+' });
  }

  private textOf(data: Data): string {
    return `${JSON.stringify({ version: this.format.version, ...data }, null, 2)}\n`;
  }
}
