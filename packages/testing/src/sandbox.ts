import { execFileSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join, resolve } from 'node:path';
import { onTestFailed, onTestFinished } from 'vitest';
import { BINS } from './paths';
import { Puppets } from './puppets';
import { type Launch, type Result, type Running, startOnTerminal, startPiped } from './running';
import { Transcript } from './transcript';

/** Path -> contents. An object is saved as JSON, and text that starts with `#!` can be run. */
export type Files = Record<string, string | Buffer | object>;

export function asData(contents: Files[string]): string | Buffer {
  if (typeof contents === 'string' || Buffer.isBuffer(contents)) return contents;
  return `${JSON.stringify(contents, null, 2)}\n`;
}

type Options = Partial<Launch>;

/** git's own template has a dozen sample hooks, which every new repo would copy. */
const GIT_TEMPLATE = join(__dirname, '..', 'git-template');

/** All sandboxes of a run share our commands' cache, so that their code is compiled only once. */
const SHARED_CACHE = process.env.SANDBOX_CACHE;
const CACHE = '../home/.cache/super-repo';

const GIT_CONFIG = `[user]
name = Test
email = test@example.com
[init]
defaultBranch = main
templateDir = ${GIT_TEMPLATE}
[core]
fsync = none
[maintenance]
auto = false
[receive]
autogc = false
[gc]
auto = 0
[protocol "file"]
allow = always
`;

/**
 * A temp folder with its own home, in which the built commands are on PATH. It goes with the test.
 */
export function sandbox(files: Files = {}): Box {
  const box = new Box();
  onTestFinished(() => {
    const broken = box.takeBrokenPromises();
    box.dispose();
    if (broken) throw new Error(broken);
  });
  onTestFailed(() => void process.stderr.write(box.transcript.show()));
  return box.write(files);
}

export class Box {
  /** Holds `dir`, the home, the remotes and `bin`. */
  readonly top = realpathSync(mkdtempSync(join(tmpdir(), 'box-')));
  readonly dir = join(this.top, 'project');
  readonly env: Record<string, string>;
  readonly transcript = new Transcript();
  private readonly running = new Set<Running>();
  private stage: Puppets | undefined;

  constructor() {
    const bin = join(this.top, 'bin');
    for (const folder of [bin, this.dir]) mkdirSync(folder);
    symlinkSync(join(__dirname, '..', 'watch', 'super.js'), join(bin, 'super'));
    for (const file of readdirSync(BINS).filter((name) => name !== 'super.js'))
      symlinkSync(join(BINS, file), join(bin, file.replace('.js', '')));
    symlinkSync(join(__dirname, '..', 'bin', 'puppet.js'), join(bin, 'puppet'));
    const system = (process.env.PATH ?? '')
      .split(delimiter)
      .filter((folder) => !folder.endsWith('.bin'));
    this.env = {
      PATH: [bin, dirname(process.execPath), ...system].join(delimiter),
      HOME: join(this.top, 'home'),
      LANG: 'C.UTF-8',
      GIT_CONFIG_NOSYSTEM: '1',
      npm_config_update_notifier: 'false',
      WATCHED_FOLDER: this.top,
      PUPPET_SOCKET: join(this.top, 'puppets'),
    };
    this.write({ '../home/.gitconfig': GIT_CONFIG });
    if (SHARED_CACHE) {
      mkdirSync(this.path('../home/.cache'));
      symlinkSync(SHARED_CACHE, this.path(CACHE));
    }
  }

  /** Gives the commands an empty cache of their own, for a test that looks into it. */
  withOwnCache(): this {
    rmSync(this.path(CACHE), { force: true });
    return this;
  }

  /** Use it before starting a command that has puppets. */
  get puppets(): Puppets {
    this.stage ??= new Puppets(join(this.top, 'puppets'));
    return this.stage;
  }

  path(name: string): string {
    return resolve(this.dir, name);
  }

  write(files: Files): this {
    for (const [name, contents] of Object.entries(files)) {
      const data = asData(contents);
      mkdirSync(dirname(this.path(name)), { recursive: true });
      writeFileSync(this.path(name), data, { mode: String(data).startsWith('#!') ? 0o755 : 0o644 });
    }
    return this;
  }

  read(name: string): string {
    return readFileSync(this.path(name), 'utf8');
  }

  exists(name: string): boolean {
    return existsSync(this.path(name));
  }

  /** Runs a shell command to its end. */
  run(command: string, options: Options = {}): Promise<Result> {
    return this.track(command, startPiped(command, this.launch({ input: '', ...options }))).done;
  }

  /** The stdout of a command that must succeed. */
  async out(command: string, options?: Options): Promise<string> {
    const { code, stdout, stderr } = await this.run(command, options);
    if (code !== 0) throw new Error(`"${command}" gave ${code}:\n${stdout}${stderr}`);
    return stdout;
  }

  /** The JSON that a command prints, whatever its exit code. */
  async json(command: string, options?: Options): Promise<unknown> {
    const { stdout, stderr } = await this.run(command, options);
    if (stdout === '') throw new Error(`"${command}" printed no JSON:\n${stderr}`);
    return JSON.parse(stdout);
  }

  /** Starts one program, whose pid is the result's. */
  start(command: string, options: Options = {}): Running {
    return this.track(command, startPiped(`exec ${command}`, this.launch(options)));
  }

  async terminal(command: string, options: Options = {}): Promise<Running> {
    return this.track(command, await startOnTerminal(command, this.launch(options)));
  }

  git(folder: string, ...args: string[]): string {
    return this.call(folder, 'git', args);
  }

  private call(folder: string, program: string, args: string[]): string {
    return execFileSync(program, args, {
      cwd: this.path(folder),
      env: this.env,
      encoding: 'utf8',
      stdio: 'pipe',
    }).trimEnd();
  }

  /** Commits files in a folder, making it a repo first if it is none. Gives the commit. */
  commit(folder: string, files: Files, message = 'chore: change files'): string {
    return this.commitThen(folder, files, message, 'rev-parse', 'HEAD');
  }

  /** Commits, and then runs one more git command. One shell does it all, as starting one is slow. */
  private commitThen(folder: string, files: Files, message: string, ...next: string[]): string {
    mkdirSync(this.path(folder), { recursive: true });
    this.write(
      Object.fromEntries(
        Object.entries(files).map(([name, contents]) => [join(folder, name), contents]),
      ),
    );
    const script = `set -e; [ -e .git ] || git init -q; git add -A
      git commit -q --allow-empty --no-verify -m "$0" >&2; exec git "$@"`;
    return this.call(folder, '/bin/sh', ['-c', script, message, ...next]);
  }

  /**
   * Pushes a commit to a bare remote, as a colleague would, creating it at first. Gives its path.
   */
  remote(name: string, files: Files = { 'README.md': `# ${name}\n` }, branch = 'main'): string {
    const bare = join(this.top, 'remotes', `${name}.git`);
    const work = `../elsewhere/${name}`;
    if (existsSync(bare)) this.git(work, 'pull', '-q', '--ff-only', bare, branch);
    else this.git('.', 'init', '-q', '--bare', '-b', branch, bare);
    this.commitThen(
      work,
      files,
      'chore: change files',
      'push',
      '-q',
      bare,
      `HEAD:refs/heads/${branch}`,
    );
    return bare;
  }

  /** What the `super` commands run here have done without reporting it. See watch/promises.js. */
  takeBrokenPromises(): string {
    const text = this.exists('../broken-promises') ? this.read('../broken-promises') : '';
    rmSync(this.path('../broken-promises'), { force: true });
    return text;
  }

  dispose(): void {
    this.stage?.close();
    for (const { pid } of this.running) {
      try {
        process.kill(-pid, 'SIGKILL');
      } catch {
        // It has just ended.
      }
    }
    rmSync(this.top, { recursive: true, force: true, maxRetries: 5 });
  }

  private launch({ cwd = '.', env, input }: Options): Launch {
    return { cwd: this.path(cwd), env: { ...this.env, ...env }, input };
  }

  private track(command: string, running: Running): Running {
    this.transcript.add(command, running);
    this.running.add(running);
    void running.done.then(() => this.running.delete(running));
    return running;
  }
}
