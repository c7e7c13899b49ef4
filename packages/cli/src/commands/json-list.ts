import { printChunks } from '@super-repo/core/terminal';
import { untilInterrupted } from './stoppable';

/**
 * A value as an item of a list that `printJson` would print, with the comma that goes before it.
 */
export function asJsonItem(value: object): string {
  return `,\n  ${JSON.stringify(value, null, 2).replaceAll('\n', '\n  ')}`;
}

/** Prints a JSON list while its items still arrive. They come from `asJsonItem`, in any pieces. */
export function printJsonList(pieces: AsyncIterable<string>): Promise<void> {
  async function* chunks(): AsyncGenerator<Buffer> {
    let isEmpty = true;
    for await (const piece of pieces) {
      yield Buffer.from(isEmpty ? `[${piece.slice(1)}` : piece);
      isEmpty = false;
    }
    yield Buffer.from(isEmpty ? '[]\n' : '\n]\n');
  }
  return untilInterrupted(printChunks(chunks()));
}
