import { realpathSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { messageOf, redact, SuperRepoError, systemCodeOf } from '@super-repo/core/errors';
import {
  decodeNames,
  displayPath,
  isDirectory,
  isFile,
  onDisk,
  readText,
} from '@super-repo/core/files';
import { type Captured, type CaptureOptions, capture } from '@super-repo/core/process';
import { gitEnvironment } from './environment';
import type { Shells } from './shells';
import { endingIn, streamOutput } from './stream';

export interface GitOptions extends Omit<CaptureOptions, 'cwd'> {
  input?: string | undefined;
}

/** Has rev-list pass over the commits that the repo lacks. A partial clone would fetch each one. */
export const ONLY_THOSE_HERE = ['--missing=allow-any', '--ignore-missing'];

export class GitError extends SuperRepoError {
  override name = 'GitError';
}

/** All calls to git go through this class. Callers rely on exit codes and porcelain output. */
export class Git {
  private constructor(
    readonly cwd: string,
    private readonly env: NodeJS.ProcessEnv,
    readonly signal: AbortSignal | undefined,
    private readonly shells?: Shells,
  ) {}

  /** The repo that the user is in, found as their own git would find it. */
  static here(signal?: AbortSignal, cwd = process.cwd()): Git {
    return new Git(cwd, process.env, signal);
  }

  /**
   * The repo whose root is `folder`. If there is none, git fails instead of using an outer repo.
   * With `shells`, its brief and its streamed calls are started by those.
   */
  static at(folder: string, signal?: AbortSignal, shells?: Shells): Git {
    const real = isDirectory(folder) ? realpathSync.native(folder) : folder;
    const env = { ...(shells?.env ?? gitEnvironment()), GIT_CEILING_DIRECTORIES: dirname(real) };
    return new Git(folder, env, signal, shells);
  }

  /** The repo that holds `folder`, however far above. */
  static around(folder: string): Git {
    return new Git(folder, gitEnvironment(), undefined);
  }

  /** The same repo, for clean-up that must go on after an interrupt. */
  unstoppable(): Git {
    return new Git(this.cwd, this.env, undefined, this.shells);
  }

  /** The same repo, with a setting that wins over its own. */
  withSetting(key: string, value: string): Git {
    const index = Number(this.env.GIT_CONFIG_COUNT ?? 0);
    return this.withVariables({
      GIT_CONFIG_COUNT: String(index + 1),
      [`GIT_CONFIG_KEY_${index}`]: key,
      [`GIT_CONFIG_VALUE_${index}`]: value,
    });
  }

  /** The same repo, with more variables for git. */
  withVariables(more: NodeJS.ProcessEnv): Git {
    return new Git(this.cwd, { ...this.env, ...more }, this.signal, this.shells);
  }

  /** Runs git and returns the result, even if git fails. Throws only if git cannot be started. */
  async attempt(args: readonly string[], options: GitOptions = {}): Promise<Captured> {
    const env = {
      ...this.env,
      ...(!options.terminal && { GIT_TERMINAL_PROMPT: '0' }),
      ...options.env,
    };
    // With -z, git prints file names as they are on disk, and they need not be UTF-8.
    const listsNames = args.includes('-z');
    const whole: CaptureOptions = {
      signal: this.signal,
      ...options,
      cwd: this.cwd,
      env,
      input: options.input && onDisk(options.input),
      stdoutEncoding: listsNames ? 'latin1' : (options.stdoutEncoding ?? 'utf8'),
    };
    const result =
      (await this.shells?.run(args, whole)) ?? (await capture(['git', ...args], whole));
    if (listsNames) result.stdout = decodeNames(Buffer.from(result.stdout, 'latin1'));
    if (result.error) throw this.notStarted(result.error);
    return result;
  }

  /**
   * Yields git's `Output`, however much it is. Each piece but the last ends in `delimiter`. An exit
   * code above `highestCode` throws.
   */
  stream(args: readonly string[], delimiter = '\n', highestCode = 0): AsyncGenerator<string> {
    return endingIn(delimiter, this.chunksOf(args, highestCode));
  }

  private async *chunksOf(args: readonly string[], highestCode: number): AsyncGenerator<string> {
    const { cwd, signal, shells } = this;
    const options = { cwd, signal, env: { ...this.env, GIT_TERMINAL_PROMPT: '0' } };
    const result =
      (shells && (yield* shells.stream(args, options))) ?? (yield* streamOutput(args, options));
    if (result.error) throw this.notStarted(result.error);
    if (result.code > highestCode) throw this.failure(args, result);
  }

  private notStarted(error: Error): GitError {
    if (!isDirectory(this.cwd))
      return new GitError(`There is no folder ${displayPath(this.cwd)}.`, { code: 'NOT_FOUND' });
    const missing = systemCodeOf(error) === 'ENOENT';
    return new GitError(`Cannot start git: ${missing ? 'it is not on PATH' : error.message}.`, {
      code: missing ? 'PROGRAM_MISSING' : 'SYSTEM_ERROR',
      cause: error,
      hint: missing ? 'Install git.' : undefined,
    });
  }

  /** Spawns git and gives its output without the last line end. A failure throws. */
  async run(args: readonly string[], options?: GitOptions): Promise<string> {
    const result = await this.attempt(args, options);
    if (result.code === 0) return result.stdout.replace(/\n$/, '');
    throw this.failure(args, result);
  }

  /** Runs a command that exits 1 to mean "no", and returns undefined then. Higher codes throw. */
  async lookUp(args: readonly string[]): Promise<string | undefined> {
    const result = await this.attempt(args);
    if (result.code > 1) throw this.failure(args, result);
    return result.code === 0 ? result.stdout.replace(/\n$/, '') : undefined;
  }

  private failure(args: readonly string[], result: Captured): GitError {
    if (this.signal?.aborted) return new GitError('Interrupted.', { code: 'INTERRUPTED' });
    const command = args.find((arg) => /^[a-z][a-z-]*$/.test(arg));
    return new GitError(`git ${command} failed: ${lastWords(result)}`, { code: 'GIT_FAILED' });
  }

  /**
   * Reads history or contents through simple-git. simple-git takes 30 ms to load, waits 50 ms when
   * git prints nothing, and cannot stop a hook's processes or share the terminal. Use `run` where
   * any of that matters.
   */
  async query(args: readonly string[]): Promise<string> {
    const { simpleGit } = await import('simple-git');
    const git = simpleGit({
      baseDir: this.cwd,
      ...(this.signal && { abort: this.signal }),
      // Let the user's own variables and config through, as their git would obey them too.
      allowEnvironment: Object.keys(this.env),
      allowConfig: ['*'],
      unsafe: { allowUnsafeConfigEnvCount: true },
      // By default, simple-git treats a failure with nothing on stderr as a success.
      errors: (error, { exitCode, stdErr }) =>
        error ??
        (exitCode === 0 ? undefined : Buffer.from(stdErr.join('') || `exit code ${exitCode}`)),
    });
    try {
      return await git.env(this.env).raw([...args]);
    } catch (cause) {
      throw new GitError(`git ${args[0]} failed: ${redact(messageOf(cause).trim())}`, {
        code: 'GIT_FAILED',
        cause,
      });
    }
  }

  /** A file's bytes, by its id or as `COMMIT:PATH`. A failure throws. */
  async readBlob(name: string): Promise<Buffer> {
    const args = ['cat-file', 'blob', name];
    const result = await this.attempt(args, { stdoutEncoding: 'latin1' });
    if (result.code !== 0) throw this.failure(args, result);
    return Buffer.from(result.stdout, 'latin1');
  }

  /** The entries of a command's NUL-separated output. A failure throws. */
  async list(args: readonly string[], options?: GitOptions): Promise<string[]> {
    return (await this.run(args, options)).split('\0').filter(Boolean);
  }

  /**
   * Lists the matching git settings, in git's order. A key with no `=` has the value undefined.
   * `source` is a flag such as `--file=.gitmodules`.
   */
  async settings(
    pattern: string,
    source?: string,
  ): Promise<[key: string, value: string | undefined][]> {
    const output = await this.lookUp([
      'config',
      '-z',
      ...(source ? [source] : []),
      '--get-regexp',
      pattern,
    ]);
    return parseSettings(output ?? '');
  }

  /** The commit that a name stands for, if any. */
  resolve(name: string): Promise<string | undefined> {
    return this.lookUp([
      'rev-parse',
      '--quiet',
      '--verify',
      '--end-of-options',
      `${name}^{commit}`,
    ]);
  }

  async isAncestor(older: string, newer: string): Promise<boolean> {
    return (await this.lookUp(['merge-base', '--is-ancestor', older, newer])) !== undefined;
  }

  /** Whether merging `commit` into `target` would change no file, as after a squash. */
  async hasChangesOf(target: string, commit: string): Promise<boolean> {
    const { code, stdout } = await this.attempt(['merge-tree', '--write-tree', target, commit]);
    return code === 0 && stdout.trim() === (await this.run(['rev-parse', `${target}^{tree}`]));
  }

  /**
   * Counts the commits that `tip` holds and none of `others` does. Commits in `others` that this
   * repo lacks are passed over.
   */
  async countCommits(tip: string, others: Iterable<string>): Promise<number> {
    const input = [tip, ...[...others].map((other) => `^${other}`), ''].join('\n');
    return Number(
      await this.run(['rev-list', '--count', ...ONLY_THOSE_HERE, '--stdin'], { input }),
    );
  }

  /** The folder that holds this checkout's HEAD and index. */
  async gitDir(): Promise<string> {
    return (
      (this.env.GIT_DIR ? undefined : gitDirOf(this.cwd)) ??
      this.run(['rev-parse', '--absolute-git-dir'])
    );
  }
}

/** Reads the output of `git config -z`. */
export function parseSettings(output: string): [key: string, value: string | undefined][] {
  return output
    .split('\0')
    .filter(Boolean)
    .map((entry) => {
      const [key = '', ...lines] = entry.split('\n');
      return [key, lines.length > 0 ? lines.join('\n') : undefined];
    });
}

/**
 * Finds a checkout's git folder without running git. In a worktree or a submodule, `.git` is a file
 * that points to that folder.
 */
export function gitDirOf(top: string): string | undefined {
  const path = join(top, '.git');
  if (isDirectory(path)) return path;
  const target = isFile(path) ? /^gitdir: (.*)/.exec(readText(path))?.[1] : undefined;
  return target && resolve(top, target);
}

/** The folder that holds a checkout's refs and objects, which all its worktrees share. */
export function commonDirOf(top: string): string {
  return commonDirIn(gitDirOf(top) ?? top);
}

/** Like `commonDirOf`, from the checkout's own git folder. */
export function commonDirIn(gitDir: string): string {
  const link = join(gitDir, 'commondir');
  return realpathSync.native(isFile(link) ? resolve(gitDir, readText(link).trim()) : gitDir);
}

/** All that a failed git command printed, without credentials. Use it where a hook may have run. */
export function allWords(result: Captured): string {
  const text = [result.stdout, result.stderr].map((part) => part.trimEnd()).join('\n');
  return redact(text.replace(/\r\n?/g, '\n').replace(/^\n+|\n+$/g, '')) || lastWords(result);
}

/** Summarises the output of a failed git command, without git's hints or any credentials. */
export function lastWords({ code, stdout, stderr }: Captured): string {
  const lines = (stderr.trim() || stdout)
    .split(/[\r\n]+/)
    .map((line) => line.replace(/^(fatal|error): /, '').trim());
  const telling = lines.filter(
    (line) =>
      line &&
      !/^(hint:|Please make sure you have|and the repository exists|Cloning into|remote:$)/.test(
        line,
      ),
  );
  const shown =
    telling.length > 40 ? [...telling.slice(0, 10), '…', ...telling.slice(-29)] : telling;
  return redact(shown.join('\n')) || `it exited with code ${code} and printed nothing`;
}
