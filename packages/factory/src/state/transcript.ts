import { appendFileSync, readFileSync, rmSync, truncateSync } from 'node:fs';
import { type ContentBlockParam, scrub } from '@super-repo/core/claude';
import { displayPath, exists, fileError, writeFileAtomic } from '@super-repo/core/files';
import { checkShape } from '@super-repo/core/schema';
import * as z from 'zod/mini';
import { type Factory, statePath } from '../factory';
import { RunFault } from '../run-fault';

export type TranscriptEntry =
  /**
   * Begins a conversation. `attempt` counts from 1. `fingerprint` stands for the task and the
   * tools: the conversation is resumed only while they are the same.
   */
  | { type: 'start'; attempt: number; fingerprint: string }
  /** `scrubbed` says that a secret was taken out, so this is not exactly what the model saw. */
  | { type: 'user' | 'assistant'; content: ContentBlockParam[]; scrubbed?: boolean | undefined }
  /** From here on, the model no longer sees its earlier thinking, nor the text of these calls. */
  | { type: 'trim'; calls: string[] };

const VERSION = 1;
const text = z.string('text');
const entry = z.union(
  [
    z.object({ type: z.literal('start'), attempt: z.int(), fingerprint: text }),
    z.object({ type: z.enum(['user', 'assistant']), content: z.array(z.object({ type: text })) }),
    z.object({ type: z.literal('trim'), calls: z.array(text) }),
  ],
  'an entry of a transcript',
);

/** All of an item's conversations, as one JSON value on each line. The first holds the version. */
export class Transcript {
  readonly path: string;
  private isWritable = false;

  constructor(factory: Factory, slug: string) {
    this.path = statePath(factory, 'transcripts', `${slug}.jsonl`);
  }

  read(): TranscriptEntry[] {
    const [head, ...lines] = this.wholeLines().toString().split('\n').slice(0, -1);
    if (head === undefined) return [];
    const name = displayPath(this.path);
    const refuse = (problem: string, hint = 'Delete it. The work in the files is kept.'): never => {
      throw new RunFault(problem, { code: 'INVALID_FILE', hint });
    };
    const parse = (line: string, number: number): unknown => {
      try {
        return JSON.parse(line);
      } catch {
        return refuse(`${name}:${number}: this line is not JSON.`);
      }
    };
    const { version } = (parse(head, 1) ?? {}) as { version?: unknown };
    if (typeof version !== 'number') refuse(`${name}: it has no format version.`);
    if (version !== VERSION)
      refuse(
        `${name} has format version ${version}, and this release reads up to ${VERSION}.`,
        'Upgrade @super-repo/cli.',
      );
    return lines.map((line, index) => {
      const value = parse(line, index + 2);
      const [problem] = checkShape(entry, value, `${name}:${index + 2}`);
      return problem ? refuse(problem) : (value as TranscriptEntry);
    });
  }

  /** Appends an entry, with secrets taken out. */
  add(added: TranscriptEntry): void {
    const clean = JSON.stringify(added, (_, value: unknown) =>
      typeof value === 'string' ? scrub(value) : value,
    );
    const line = clean === JSON.stringify(added) ? clean : `${clean.slice(0, -1)},"scrubbed":true}`;
    try {
      if (!this.isWritable) this.prepare();
      appendFileSync(this.path, `${line}\n`);
    } catch (error) {
      throw fileError('write', this.path, error);
    }
  }

  remove(): void {
    rmSync(this.path, { force: true });
  }

  private prepare(): void {
    const { length } = this.wholeLines();
    if (length > 0) truncateSync(this.path, length);
    else writeFileAtomic(this.path, `${JSON.stringify({ version: VERSION })}\n`, { mode: 0o600 });
    this.isWritable = true;
  }

  /** Leaves out a last line that a kill has cut short, or that is still being written. */
  private wholeLines(): Buffer {
    const bytes = exists(this.path) ? readFileSync(this.path) : Buffer.alloc(0);
    return bytes.subarray(0, bytes.lastIndexOf('\n') + 1);
  }
}
