import { write, writeSync } from 'node:fs';
import { systemCodeOf } from '../errors';
import { errStyle, terminalWidth } from './color';
import { wrapWords } from './wrap';

type Fd = 1 | 2;

const NARROWEST = 60;

// stdout and stderr share one queue: they are often one pipe, where two writers would split lines.
let queue: Promise<void> | undefined;
const closed = new Set<Fd>();
const closeListeners = new Set<() => void>();
let fault: unknown;
let hasStatusLine = false;
let owesJson = false;

/** Writes a result to stdout, exactly as it is. */
export function print(line: string): void {
  owesJson = false;
  send(1, `${line}\n`);
}

/** Writes a result that is meant to be read, such as a report. A terminal breaks it between words. */
export function printText(text: string): void {
  print(fitted(text, 1));
}

export function printJson(value: unknown): void {
  print(JSON.stringify(value, null, 2));
}

/** Writes a result as it arrives. If the reader goes away, as `head` does, it takes no more. */
export async function printChunks(chunks: AsyncIterable<Buffer>): Promise<void> {
  for await (const chunk of chunks) {
    owesJson = false;
    await enqueue(1, [chunk]);
    if (closed.has(1)) return;
  }
}

/** Notes that the user has asked for JSON, so that a failure is answered in JSON too. */
export function promiseJson(): void {
  owesJson = true;
}

/** Prints `value` if the user has asked for JSON, and the command has printed none. */
export function printOwedJson(value: unknown): void {
  if (owesJson) printJson(value);
}

/** Writes a banner, progress or an error to stderr. */
export function printNote(text: string): void {
  printExactNote(fitted(text, 2));
}

/** Like `printNote`, for the user's own commands and their output, in which spaces matter. */
export function printExactNote(line: string): void {
  send(2, `${line}\n`);
}

/** Asking a terminal for its width takes milliseconds, so a short text does without. */
function fitted(text: string, fd: Fd): string {
  const width = text.length > NARROWEST ? terminalWidth(fd) : Infinity;
  return width === Infinity ? text : wrapWords(text, width);
}

export function warn(message: string): void {
  printNote(`${errStyle.yellow('warning:')} ${message}`);
}

/** Draws the terminal's last line. Any other output removes it first. */
export function drawStatusLine(line: string): void {
  hasStatusLine = false;
  send(2, `\r${line}\x1b[K`);
  hasStatusLine = true;
}

export function clearStatusLine(): void {
  if (!hasStatusLine) return;
  hasStatusLine = false;
  send(2, '\r\x1b[K');
}

function send(fd: Fd, text: string): void {
  clearStatusLine();
  let rest = Buffer.from(text);
  try {
    while (!queue && !closed.has(fd) && rest.length > 0) rest = rest.subarray(writeSync(fd, rest));
  } catch (error) {
    noteFailure(fd, error);
  }
  if (rest.length > 0) void enqueue(fd, [rest]);
}

/**
 * Queues the chunks, so that no other output comes between them. It does not block, and resolves
 * once they are written.
 */
export function enqueue(fd: Fd, chunks: Iterable<Buffer>): Promise<void> {
  clearStatusLine();
  const done = (queue ?? Promise.resolve()).then(async () => {
    for (const chunk of chunks) await writeAll(fd, chunk);
    if (closed.has(fd)) for (const listener of closeListeners) listener();
    if (queue === done) queue = undefined;
  });
  queue = done;
  return done;
}

async function writeAll(fd: Fd, chunk: Buffer): Promise<void> {
  for (let offset = 0; offset < chunk.length && !closed.has(fd); ) {
    offset += await new Promise<number>((resolve) => {
      write(fd, chunk, offset, (error, written) => {
        if (!error) return resolve(written);
        noteFailure(fd, error);
        setTimeout(resolve, 1, 0);
      });
    });
  }
}

function noteFailure(fd: Fd, error: unknown): void {
  const code = systemCodeOf(error);
  if (code === 'EAGAIN') return;
  if (fd === 1 && code !== 'EPIPE' && code !== 'ECONNRESET') fault = error;
  closed.add(fd);
}

export async function flushOutput(): Promise<void> {
  while (queue) await queue;
}

/**
 * Calls `listener` when a reader such as `head` closes our output. Call the result to remove it.
 */
export function onOutputClosed(listener: () => void): () => void {
  closeListeners.add(listener);
  return () => closeListeners.delete(listener);
}

/** The error that stopped writes to stdout, such as a full disk. A closed pipe does not count. */
export function outputFault(): unknown {
  return fault;
}
