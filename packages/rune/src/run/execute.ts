import type { ErrorCode } from '@super-repo/core/errors';
import { type OutputMode, runReported } from '@super-repo/core/report';
import type {
  RunEvent,
  RunOptions,
  RunResult,
  Step,
  StopOnError,
} from '@super-repo/core/scheduler';
import { errStyle, hasBackgroundWork, printJson, printNote, warn } from '@super-repo/core/terminal';
import { scriptFolder } from '../project/project';
import type { Packages } from '../project/workspace/packages';
import { forgetMove, movedTo } from '../project/xrun/moves';
import { environmentOptions } from './env/environment';
import { pathTrouble } from './env/path-trouble';
import type { EnvSources } from './env/sources';
import { publish } from './events';
import { createUpToDateCheck } from './up-to-date/create-check';

/** All that a run needs. `--dry-run` prints the same plan that a real run applies. */
export interface Prepared extends EnvSources {
  plan: Step;
  /** Set if the plan spans a workspace. */
  packages?: Packages | undefined;
  claim?: RunOptions['claim'];
}

/** The flags that say how a plan is run and shown. */
export interface ExecuteOptions {
  jobs?: number;
  soe?: StopOnError;
  force?: boolean;
  output?: OutputMode;
  json?: boolean;
  quiet?: boolean;
  verbose?: boolean;
}

interface Controls {
  signal?: AbortSignal;
  /** Prefix the output even of a single command, because other plans run at the same time. */
  concurrent?: boolean;
  onEvent?: (event: RunEvent) => void;
}

/** A row of `--json`. */
type ScriptResult = Omit<Extract<RunEvent, { type: 'task-end' }>, 'type' | 'failure'> & {
  code?: ErrorCode | undefined;
};

/** Runs a plan from the command line, and reports its progress and results to the user. */
export async function execute(
  prepared: Prepared,
  options: ExecuteOptions,
  controls: Controls = {},
): Promise<RunResult> {
  const { json, quiet } = options;
  const scripts: ScriptResult[] = [];
  const note = (text: string): void => {
    if (!quiet) printNote(errStyle.dim(text));
  };
  enter(scriptFolder(prepared.project));
  const result = await runReported(prepared.plan, {
    tool: 'rune',
    ...environmentOptions(prepared, (script, variable) => note(explainHidden(script, variable))),
    checkUpToDate: createUpToDateCheck(prepared, prepared.plan, {
      force: options.force,
      note,
      warn,
    }),
    claim: prepared.claim,
    showsProgress: prepared.packages && !controls.concurrent,
    movedTo,
    jobs: options.jobs,
    stopOnError: options.soe,
    output: options.output ?? (json ? 'raw' : undefined),
    quiet,
    verbose: options.verbose,
    keepStdout: json,
    terminalHint: `A command that runs beside others has no terminal. To give it one, write exec(COMMAND, { flags: 'tty' }).`,
    alwaysConcurrent: Boolean(json || controls.concurrent),
    signal: controls.signal,
    onEvent: (event) => {
      if (json && event.type === 'task-end')
        scripts.push({
          name: event.name,
          status: event.status,
          ...(event.status === 'failed' && { code: event.failure?.code }),
          durationMs: event.durationMs,
          upToDate: event.upToDate,
          ...(event.restored && { restored: true }),
        });
      controls.onEvent?.(event);
      publish(event);
    },
  });
  const trouble =
    result.failures.some(({ exitCode }) => exitCode === 127) && pathTrouble(prepared.project);
  if (trouble) printNote(`  ${prepared.project.root}: ${trouble.problem}. ${trouble.fix}`);
  // Work that a function has left running can still fail, so the result then waits for the end.
  if (json && result.exitCode === 0 && hasBackgroundWork())
    process.once('exit', (exitCode) => printJson({ exitCode, scripts }));
  else if (json) printJson({ exitCode: result.exitCode, scripts });
  return result;
}

function explainHidden(script: string, variable: string): string {
  const key = /^[a-z_]\w*$/i.test(variable) ? variable : JSON.stringify(variable);
  const fix = /^path$/i.test(variable)
    ? `To force folders to the front of it, give the script path: ['FOLDER'].`
    : `To force that value, make env({ ${key}: VALUE }) the script's first step, or unset ${variable}.`;
  return `${variable} is exported in your shell, which hides ${script}'s own value. ${fix}`;
}

/**
 * Changes to the scripts' folder. Function steps run in this process, and relative paths should
 * mean the same to them as to commands.
 */
function enter(folder: string): void {
  forgetMove();
  try {
    process.chdir(folder);
  } catch {
    // An earlier command may still create the folder. If not, the first one to need it reports it.
  }
}
