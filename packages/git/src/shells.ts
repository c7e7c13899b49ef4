import { resolve } from 'node:path';
import { Readable } from 'node:stream';
import { StringDecoder } from 'node:string_decoder';
import { type Captured, type CaptureOptions, Job, quoteWords } from '@super-repo/core/process';
import { Slots } from '@super-repo/core/scheduler';
import { gitEnvironment } from './environment';
import type { Output, StreamOptions } from './stream';

/**
 * The commands that are soon done, and reach no remote. Others would keep a shell from the rest.
 */
const BRIEF = [
  'add',
  'cat-file',
  'config',
  'diff',
  'diff-tree',
  'for-each-ref',
  'hash-object',
  'log',
  'ls-files',
  'ls-tree',
  'merge-base',
  'read-tree',
  'rev-list',
  'rev-parse',
  'status',
  'switch',
  'symbolic-ref',
  'update-index',
];
const SHELLS = 8;
/** For fewer repos, shells gain nothing that a user would notice. */
const FEWEST_REPOS = 5;
const LONGEST_INPUT = 50_000;
/** Stands in place of an exit code if the shell cannot enter the folder, or cannot find git. */
const NOT_STARTED = 999;

/** Calls `use` with shells for work in so many repos, and closes them afterwards. */
export async function withShells<Value>(
  repos: number,
  use: (shells: Shells | undefined) => Promise<Value>,
): Promise<Value> {
  if (repos < FEWEST_REPOS || process.platform === 'win32') return use(undefined);
  const shells = new Shells(gitEnvironment());
  return use(shells).finally(() => shells.close());
}

/**
 * A few shells that stay open during a command, and start its brief and its streamed git calls.
 * Node takes about as long to start a process as git takes to answer, and does nothing meanwhile.
 */
export class Shells {
  private readonly slots = new Slots(SHELLS);
  private readonly idle: Shell[] = [];
  private isClosed = false;

  constructor(readonly env: NodeJS.ProcessEnv) {}

  /** Gives undefined if the call must be made without a shell. */
  async run(args: readonly string[], options: CaptureOptions): Promise<Captured | undefined> {
    const { input = '' } = options;
    const command = args.find((arg) => !arg.startsWith('-')) ?? '';
    const isText = typeof input === 'string' && !input.includes('\0');
    const isBrief = BRIEF.includes(command) && !options.terminal;
    if (!isBrief || !isText || input.length > LONGEST_INPUT) return undefined;
    return this.slots.use(() => this.inShell(this.lineFor(args, input, options), options));
  }

  /**
   * Ends with undefined if the call must be made without a shell. It takes no slot, as it holds
   * its shell for as long as the caller makes it wait.
   */
  async *stream(args: readonly string[], options: StreamOptions): Output<Captured | undefined> {
    const stopped = new AbortController();
    let source: Readable | undefined;
    const output = new Readable({ encoding: 'latin1', read: () => source?.resume() });
    const ended = this.inShell(this.lineFor(args, '', options), {
      signal: AbortSignal.any(options.signal ? [options.signal, stopped.signal] : [stopped.signal]),
      stdoutEncoding: 'latin1',
      onStdout: (text, pipe) => {
        source = pipe;
        if (!output.push(text, 'latin1')) pipe.pause();
      },
    }).finally(() => {
      source = undefined;
      output.push(null);
    });
    try {
      yield* output;
      return await ended;
    } finally {
      if (!output.readableEnded) stopped.abort();
      await ended;
    }
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await Promise.all(this.idle.splice(0).map((shell) => shell.close()));
  }

  private async inShell(line: string, options: RunOptions): Promise<Captured | undefined> {
    if (this.isClosed || options.signal?.aborted) return undefined;
    const shell = this.idle.pop() ?? new Shell(this.env);
    const result = await shell.run(line, options);
    if (this.isClosed || options.signal?.aborted || !shell.job.alive) await shell.close();
    else this.idle.push(shell);
    return result.code === NOT_STARTED ? undefined : result;
  }

  private lineFor(
    args: readonly string[],
    input: string,
    { cwd, env = {} }: CaptureOptions,
  ): string {
    const variables = Object.entries(env)
      .filter(([name, value]) => value !== this.env[name])
      .map(([name, value = '']) => `${name}=${quoteWords([value])}`);
    const git = [...variables, quoteWords(['git', ...args])].join(' ');
    const fed = input ? `printf %s ${quoteWords([input])} | ${git}` : `${git} </dev/null`;
    const canStart = `cd -P ${quoteWords([resolve(cwd)])} && hash git`;
    return `if ${canStart}; then ${fed}; super_code=$?; else super_code=${NOT_STARTED}; fi`;
  }
}

interface RunOptions extends Pick<CaptureOptions, 'signal' | 'stdoutEncoding' | 'onStart'> {
  /** It may pause the pipe, to make the command wait. */
  onStdout?: ((text: string, pipe: Readable) => void) | undefined;
}

class Shell {
  readonly job: Job;
  /** Follows each command's output, with its exit code in three digits. */
  private readonly mark = `end-${Math.random().toString(36).slice(2)}`;

  constructor(env: NodeJS.ProcessEnv) {
    this.job = new Job(['/bin/sh'], { cwd: '/', env, stdio: 'pipe', foreground: false });
    const { child } = this.job;
    child?.stdin?.on('error', () => {});
    // A daemon that git has started can hold the pipes open for ever.
    void this.job.exited.then(() => {
      child?.stdout?.destroy();
      child?.stderr?.destroy();
    });
  }

  async run(
    line: string,
    { signal, stdoutEncoding, onStdout, onStart }: RunOptions,
  ): Promise<Captured> {
    const { child } = this.job;
    const result = { code: NOT_STARTED, stdout: '', stderr: '' };
    if (!child?.pid || !child.stdout || !child.stderr) return result;
    // The shell leads the process group of git, so whoever stops the one stops the other.
    onStart?.(child.pid);
    let stopping: Promise<void> | undefined;
    const stop = (): void => {
      stopping = this.job.stop();
    };
    signal?.addEventListener('abort', stop);
    child.stdin?.write(
      `${line}; printf ${this.mark}%03d $super_code; printf ${this.mark}000 >&2\n`,
    );
    const [code] = await Promise.all([
      this.take(child.stdout, stdoutEncoding, onStdout ?? ((text) => (result.stdout += text))),
      this.take(child.stderr, 'utf8', (text) => (result.stderr += text)),
    ]);
    signal?.removeEventListener('abort', stop);
    await stopping;
    return { ...result, code };
  }

  async close(): Promise<void> {
    this.job.child?.stdin?.end();
    await this.job.exited;
  }

  /** Passes on what comes before the mark, and gives the code after it. */
  private take(
    stream: Readable,
    encoding: BufferEncoding | undefined,
    use: (text: string, pipe: Readable) => unknown,
  ): Promise<number> {
    const decoder = new StringDecoder(encoding);
    let rest = Buffer.alloc(0);
    return new Promise((done) => {
      const finish = (output: Buffer, code: number): void => {
        stream.off('data', onData).off('close', onClose);
        use(decoder.end(output), stream);
        stream.resume();
        done(code);
      };
      const onClose = (): void => finish(rest, 143);
      const onData = (chunk: Buffer): void => {
        const bytes = Buffer.concat([rest, chunk]);
        // The mark need not come last: a program that a hook has left running may still print.
        const start = bytes.indexOf(this.mark);
        const code =
          start < 0 ? '' : bytes.toString('latin1', start + this.mark.length).slice(0, 3);
        rest = bytes.subarray(-this.mark.length - 3);
        if (code.length === 3) finish(bytes.subarray(0, start), Number(code));
        else use(decoder.write(bytes.subarray(0, -rest.length)), stream);
      };
      if (stream.closed) onClose();
      else stream.on('data', onData).on('close', onClose);
    });
  }
}
