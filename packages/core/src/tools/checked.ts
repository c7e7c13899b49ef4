import { stripVTControlCharacters } from 'node:util';
import { interruptedError, redact, SuperRepoError } from '../errors';
import type { CaptureOptions } from '../process/capture';
import { findProgram } from '../process/environment';
import { runTool } from './run';

export interface ToolCall {
  /** The command as people read it. */
  text: string;
  argv: readonly string[];
  cwd: string;
  /** Added to the variables that it inherits. */
  env?: NodeJS.ProcessEnv;
}

/** A program has exited with a failure. */
export class ToolError extends SuperRepoError {
  constructor(
    message: string,
    readonly output: string,
  ) {
    super(message, { code: 'COMMAND_FAILED' });
  }
}

const SHOWN_LINES = 30;

/** Runs a package manager or a build, and gives its stdout. A failure throws, with the output. */
export async function runChecked(
  { text, argv, cwd, env: own }: ToolCall,
  options: Pick<CaptureOptions, 'env' | 'signal' | 'onStart' | 'terminal' | 'showsOutput'>,
): Promise<string> {
  const env = { ...options.env, PWD: cwd, ...own };
  const [program = ''] = argv;
  if (!findProgram(program, env, cwd))
    throw new SuperRepoError(`it uses ${program}, which is not on PATH`, {
      code: 'PROGRAM_MISSING',
      hint: `Install ${program}.`,
    });
  let stdout = '';
  let output = '';
  const keep = (more: string): void => {
    output = (output + more).slice(-100_000);
  };
  const onStdout = (more: string): void => {
    stdout = (stdout + more).slice(-100_000);
    keep(more);
  };
  const { code, error } = await runTool(argv, { ...options, cwd, env, onStdout, onStderr: keep });
  if (code === 0) return stdout;
  if (options.signal?.aborted) throw interruptedError();
  throw new ToolError(
    failureOf(text, code, error?.message ?? output),
    stripVTControlCharacters(output),
  );
}

/** Words the failure of a command, with the lines of its output that tell most. */
export function failureOf(text: string, code: number, output: string): string {
  const lines = stripVTControlCharacters(output)
    .split(/[\r\n]+/)
    .filter((line) => !/^\s*($|npm (warn|notice)|Progress:|.?WARN)/.test(line));
  return redact([`"${text}" exited with code ${code}`, ...shorten(lines)].join('\n'));
}

/** npm gives the cause first, and a build gives it last. */
function shorten(lines: string[]): string[] {
  const half = SHOWN_LINES / 2;
  return lines.length > SHOWN_LINES ? [...lines.slice(0, half), '…', ...lines.slice(-half)] : lines;
}
