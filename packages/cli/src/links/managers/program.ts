import { stripVTControlCharacters } from 'node:util';
import { SuperRepoError } from '@super-repo/core/errors';
import { gitEnvironment, redact } from '@super-repo/core/git';
import { keepLinksIn } from '@super-repo/core/packages';
import { findProgram } from '@super-repo/core/process';
import { runTool } from '@super-repo/core/tools';
import type { Repo } from '../../stack/stack';

export interface ProgramCall {
  repo: Repo;
  /** The command as people read it. */
  text: string;
  argv: readonly string[];
  cwd: string;
  env?: NodeJS.ProcessEnv;
}

/** Runs a package manager or a build, and gives its stdout. A failure throws. */
export type RunProgram = (call: ProgramCall) => Promise<string>;

const SHOWN_LINES = 30;

/** Set for all that an install starts, so that a `postinstall` which calls super does not loop. */
const INSTALLING = 'SUPER_INSTALLING';

export function isInsideInstall(root: string): boolean {
  return process.env[INSTALLING] === root;
}

/** Runs programs for the stack at `root`. Their output is shown only if they fail. */
export function quietRunner(root: string, signal: AbortSignal | undefined): RunProgram {
  return async ({ repo, text, argv, cwd, env: own }) => {
    const env = {
      ...gitEnvironment(),
      ...keepLinksIn(repo.path),
      ...keepLinksIn(cwd),
      PWD: cwd,
      SUPER_REPO: repo.name,
      SUPER_ROOT: root,
      [INSTALLING]: root,
      ...own,
    };
    const [program = ''] = argv;
    if (!findProgram(program, env, cwd))
      throw new SuperRepoError(`it uses ${program}, which is not on PATH`, {
        hint: `Install ${program}.`,
      });
    let [stdout, output] = ['', ''];
    const keep = (more: string): void => {
      output = (output + more).slice(-100_000);
    };
    const onStdout = (more: string): void => {
      stdout = (stdout + more).slice(-100_000);
      keep(more);
    };
    const { code, error } = await runTool(argv, { cwd, env, signal, onStdout, onStderr: keep });
    if (code === 0) return stdout;
    if (signal?.aborted) throw new SuperRepoError('interrupted');
    const lines = stripVTControlCharacters(error?.message ?? output)
      .split(/[\r\n]+/)
      .filter((line) => !/^\s*($|npm warn|Progress:|.?WARN)/.test(line));
    throw new SuperRepoError(
      redact([`"${text}" exited with code ${code}`, ...shorten(lines)].join('\n')),
    );
  };
}

/** npm gives the cause first, and a build gives it last. */
function shorten(lines: string[]): string[] {
  const half = SHOWN_LINES / 2;
  return lines.length > SHOWN_LINES ? [...lines.slice(0, half), '…', ...lines.slice(-half)] : lines;
}
