import { SuperRepoError } from '@super-repo/core/errors';
import type { Failure } from '@super-repo/core/scheduler';
import { currentCall } from '../config/functions/call';
import { emptyConfig } from '../config/load';
import { configScript } from '../project/config-source';
import { projectOf } from '../project/load';
import { scriptFolder } from '../project/project';
import { noteCallersMove } from '../project/xrun/functions';
import { translateStep } from '../project/xrun/translate';
import type { XrunCallback, XrunStep } from '../project/xrun/types';

/** Runs a task by name, or a step written as for `@xarc/run`. Rejects if it fails. */
export async function asyncRun(task: XrunStep): Promise<void> {
  const step = translateStep(task, 'run');
  noteCallersMove();
  const failure = await (currentCall()?.run(step) ??
    runOutsideTask({ $rune: 'serial', steps: [step] }));
  if (!failure) return;
  const error = new SuperRepoError(`${failure.name} ${failure.message}`, {
    code: 'COMMAND_FAILED',
    cause: failure.cause,
  });
  throw Object.assign(error, { exitCode: failure.exitCode });
}

/**
 * Like `asyncRun`, but with a callback. Without `done`, a failure fails the calling task, or sets
 * the process's exit code when no task is running.
 */
export function run(task: XrunStep, done?: XrunCallback): void {
  const running = asyncRun(task);
  const call = currentCall();
  const handled = done ? running.then(() => done(null), done) : running;
  if (call) call.waitFor(handled);
  else if (done) void handled;
  else {
    handled.catch((error: SuperRepoError) => {
      process.emitWarning(error.message);
      process.exitCode = error.exitCode ?? 1;
    });
  }
}

async function runOutsideTask(
  steps: ReturnType<typeof translateStep>,
): Promise<Failure | undefined> {
  const { runQuietly } = await import('./quietly');
  const project = await projectOf(emptyConfig(), undefined);
  const script = configScript('run()', { run: steps }, scriptFolder(project));
  const { exitCode, failures, signal } = await runQuietly(
    { project, envFiles: [], viaProxy: false },
    {},
    (planner) => planner.task(script, [], false),
  );
  return (
    failures[0] ??
    (signal && {
      kind: 'exit',
      code: 'INTERRUPTED',
      name: 'the run',
      exitCode,
      message: `was stopped by ${signal}`,
    })
  );
}
