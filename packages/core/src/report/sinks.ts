import type { OutputSink } from '../scheduler';
import { enqueue, errStyle, isTerminal, outStyle, type Style } from '../terminal';
import { Cleaner } from './cleaner';
import { Spool } from './spool';

export { LastLines } from './last-lines';

export type OutputMode = 'prefix' | 'group' | 'raw';

const NEWLINE = 0x0a;
const PROMPT_MS = 500;
const PIECE_BYTES = 16 * 1024;

interface Writer {
  write(chunk: Buffer): Promise<void> | undefined;
  end(): Promise<void> | undefined;
}

/** Where one concurrent command's output goes. */
export function openSink(
  mode: OutputMode,
  label: (style: Style) => string,
  { keepStdout, mayPrompt }: { keepStdout: boolean; mayPrompt: boolean },
): OutputSink {
  const [out, err] = ([keepStdout ? 2 : 1, 2] as const).map((fd): Writer => {
    if (mode === 'raw') return { write: (chunk) => enqueue(fd, [chunk]), end: () => undefined };
    return cleaned(
      mode === 'group' ? groupWriter(fd) : lineWriter(fd, label(fd === 1 ? outStyle : errStyle)),
      mayPrompt && isTerminal(0),
    );
  }) as [Writer, Writer];
  let wrote = false;
  return {
    write(fd, chunk) {
      wrote = true;
      return (fd === 1 ? out : err).write(chunk);
    },
    end() {
      if (!wrote) return undefined;
      if (mode === 'group') void enqueue(2, [Buffer.from(`${label(errStyle).trimEnd()}\n`)]);
      const written = out.end();
      return err.end() ?? written;
    },
  };
}

/**
 * Cleans what goes to `writer`. The output always ends in a line break. With `showsPrompts`, an
 * unfinished line is shown after a pause, as the command may be waiting for an answer.
 */
function cleaned(writer: Writer, showsPrompts: boolean): Writer {
  const cleaner = new Cleaner();
  let timer: NodeJS.Timeout | undefined;
  return {
    write(chunk) {
      clearTimeout(timer);
      if (showsPrompts) timer = setTimeout(() => writer.write(cleaner.end()), PROMPT_MS);
      return writer.write(cleaner.push(chunk));
    },
    end() {
      clearTimeout(timer);
      const written = writer.write(cleaner.end());
      return writer.end() ?? written;
    },
  };
}

/** Writes only whole lines, and puts the prefix before each. */
function lineWriter(fd: 1 | 2, prefix: string): Writer {
  const head = Buffer.from(prefix);
  let partial = new Spool();
  function* lines(start: Spool, rest: Buffer): Generator<Buffer> {
    // latin1 maps each byte to one character, so output that is not UTF-8 passes through unchanged.
    const separator = `\n${head.toString('latin1')}`;
    let lead = head;
    for (const piece of start.take()) {
      yield Buffer.concat([lead, piece]);
      lead = Buffer.alloc(0);
    }
    for (let offset = 0; offset < rest.length; offset += PIECE_BYTES) {
      const text = rest
        .toString('latin1', offset, offset + PIECE_BYTES)
        .replaceAll('\n', () => separator);
      const isLast = offset + PIECE_BYTES >= rest.length;
      yield Buffer.from(
        lead.toString('latin1') + (isLast ? text.slice(0, -head.length) : text),
        'latin1',
      );
      lead = Buffer.alloc(0);
    }
  }
  const flush = (rest: Buffer): Promise<void> => {
    const start = partial;
    partial = new Spool();
    return enqueue(fd, lines(start, rest));
  };
  return {
    write(chunk) {
      const end = chunk.lastIndexOf(NEWLINE) + 1;
      const written = end > 0 ? flush(chunk.subarray(0, end)) : undefined;
      partial.add(chunk.subarray(end));
      return written;
    },
    end: () => undefined,
  };
}

/** Holds everything back until the command ends. */
function groupWriter(fd: 1 | 2): Writer {
  const spool = new Spool();
  return {
    write(chunk) {
      spool.add(chunk);
      return undefined;
    },
    end: () => (spool.size > 0 ? enqueue(fd, spool.take()) : undefined),
  };
}
