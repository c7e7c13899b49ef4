import { resolve } from 'node:path';
import type { Readable } from 'node:stream';
import { StringDecoder } from 'node:string_decoder';
import { type Captured, type CaptureOptions, Job, quoteWords } from '@super-repo/core/process';
import { Slots } from '@super-repo/core/scheduler';
import { gitEnvironment } from './environment';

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
  'rev-list',
  'rev-parse',
  'status',
  'switch',
  'symbolic-ref',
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
 * A few shells that stay open during a command, and start its brief git calls. Node takes about
 * as long to start a process as git takes to answer, and does nothing else meanwhile.
 */
export class Shells {
  private readonly slots = new Slots(SHELLS);
  private readonly idle: Shell[] = [];
  private isClosed = false;

  constructor(readonly env: NodeJS.ProcessEnv) {}

  /** Gives undefined if the call must be made without a shell. */
  async run(args: readonly string[], options: CaptureOptions): Promise<Captured | undefined> {
    const { input = '', signal } = options;
    const command = args.find((arg) => !arg.startsWith('-')) ?? '';
    const isText = typeof input === 'string' && !input.includes('\0');
    const isBrief = BRIEF.includes(command) && !options.terminal;
    if (!isBrief || !isText || input.length > LONGEST_INPUT) return undefined;
    return this.slots.use(async () => {
      if (this.isClosed || signal?.aborted) return undefined;
      const shell = this.idle.pop() ?? new Shell(this.env);
      const result = await shell.run(this.lineFor(args, input, options), options);
      if (this.isClosed || signal?.aborted || !shell.job.alive) await shell.close();
      else this.idle.push(shell);
      return result.code === NOT_STARTED ? undefined : result;
    });
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await Promise.all(this.idle.splice(0).map((shell) => shell.close()));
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
    { signal, stdoutEncoding, onStdout, onStart }: CaptureOptions,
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
    use: (text: string) => unknown,
  ): Promise<number> {
    const decoder = new StringDecoder(encoding);
    let rest = Buffer.alloc(0);
    return new Promise((done) => {
      const finish = (output: Buffer, code: number): void => {
        stream.off('data', onData).off('close', onClose);
        use(decoder.end(output));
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
        else use(decoder.write(bytes.subarray(0, -rest.length)));
      };
      if (stream.closed) onClose();
      else stream.on('data', onData).on('close', onClose);
    });
  }
}
