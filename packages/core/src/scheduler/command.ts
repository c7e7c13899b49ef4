import { SuperRepoError, systemCodeOf } from '../errors';
import { isDirectory } from '../files';
import { type Exit, type Interrupt, Job } from '../process';
import { flushOutput } from '../terminal';
import { afterMove, type CommandStep } from './plan';
import {
  CANCELLED,
  describeThrow,
  envRequestOf,
  fail,
  hasCompany,
  OK,
  type Result,
  type Scope,
} from './scope';
import type { Halt } from './zone';

let pipesModule: Promise<typeof import('./pipes')> | undefined;

export async function runCommandStep(planned: CommandStep, scope: Scope): Promise<Result> {
  const { run, zone } = scope;
  if (zone.closed) return CANCELLED;
  const step = afterMove(planned, run.options.movedTo?.());
  const name = scope.task?.name ?? step.label;
  const concurrent = !step.terminal && hasCompany(scope);
  // Services do not read stdin, so a command that runs beside only services keeps it.
  const readsStdin = !(concurrent && scope.concurrent);
  const sink = concurrent
    ? await run.options.openOutput?.(step.label, { task: name, readsStdin })
    : undefined;
  const onOutput = step.terminal ? undefined : scope.onOutput;
  const isPiped = sink || scope.tap || onOutput;
  if (isPiped) pipesModule ??= import('./pipes');
  const piping = isPiped ? await pipesModule : undefined;
  const request = envRequestOf(scope, step);
  let env: NodeJS.ProcessEnv;
  try {
    env = step.cleanEnv ? ownVariables(step) : run.options.environment(request);
  } catch (cause) {
    if (!(cause instanceof SuperRepoError)) throw cause;
    return fail(scope, describeThrow(cause));
  }
  if (zone.closed) return CANCELLED;
  run.emit({
    type: 'command-start',
    name: step.label,
    command: step.text,
    cwd: step.cwd,
    concurrent,
  });
  if (!concurrent) await flushOutput();
  if (zone.halt) return CANCELLED;

  scope.onWork?.();
  if (piping) run.piped = true;
  const output = piping ? 'pipe' : 'inherit';
  const job = new Job(step.argv, {
    cwd: step.cwd,
    // Colours would also reach what a command writes to files, and a cache would keep them.
    env: sink && !onOutput ? { ...piping?.colorVariables(env), ...env } : env,
    stdio: [readsStdin ? 'inherit' : 'ignore', output, output],
    foreground: !concurrent,
  });
  const pipes = piping?.connectPipes(job, sink, (fd, chunk) => {
    scope.tap?.(chunk);
    onOutput?.(fd, chunk);
  });
  const { exit, stopped } = await supervise(job, scope, concurrent);
  await pipes?.drained();
  const release = async (): Promise<void> => pipes?.close();
  if (!stopped && job.mayHaveLeftovers()) keepForLater(job, scope, concurrent, release);
  else await release();

  run.emit({ type: 'command-end', name, command: step.text, exitCode: exit.code });
  if (stopped) return CANCELLED;
  if (exit.code === 0) return OK;
  sink?.onFailure?.();
  const cause =
    systemCodeOf(exit.error) === 'E2BIG' &&
    (await run.options.explainTooLarge?.(request, step.text));
  return fail(scope, {
    kind: exit.error ? 'spawn' : 'exit',
    code: 'COMMAND_FAILED',
    exitCode: exit.code,
    message: cause ? `could not start: ${cause}` : describeExit(exit, step),
  });
}

/** Waits for the job, stopping it if its zone halts first. */
async function supervise(
  job: Job,
  { run, zone }: Scope,
  concurrent: boolean,
): Promise<{ exit: Exit; stopped: boolean }> {
  let stopping: Promise<void> | undefined;
  const stopListening = zone.onHalt((halt: Halt) => {
    if (halt.reason !== 'signal') stopping = job.stop();
    // A command that runs alone gets unlimited time to clean up, as it would in a shell.
    else stopping = job.stop(halt.interrupt, concurrent ? undefined : Infinity);
  });
  const killNow = ({ fromTerminal }: Interrupt): void => {
    // A command that owns the terminal receives each Ctrl-C directly and may handle it in its own
    // way, so a repeated Ctrl-C does not make us kill it.
    if (
      stopping &&
      !(fromTerminal && job.sharesTerminal && job.alive && zone.halt?.reason === 'signal')
    )
      job.kill();
  };
  run.onRepeatedSignal.add(killNow);
  const exit = await job.exited;
  // Ctrl-C reaches the script and us together, but the script's exit may arrive first. Wait briefly
  // for our own signal.
  if (job.sharesTerminal && exit.code === 130 && !zone.halt) await zone.sleep(20);
  stopListening();
  await stopping;
  run.onRepeatedSignal.delete(killNow);
  return { exit, stopped: stopping !== undefined };
}

function keepForLater(
  job: Job,
  { run }: Scope,
  concurrent: boolean,
  release: () => Promise<void>,
): void {
  // Commands that share our process group all leave their orphans in it, so one entry is enough.
  for (const other of run.leftovers.keys())
    if (job.sharesTerminal && other.sharesTerminal) run.leftovers.delete(other);
  run.leftovers.set(job, { concurrent, release });
}

function ownVariables({ env = {} }: CommandStep): NodeJS.ProcessEnv {
  return Object.fromEntries(
    Object.entries(env).flatMap(([key, value]) => (value === null ? [] : [[key, value]])),
  );
}

function describeExit({ code, signal, error }: Exit, { cwd, argv }: CommandStep): string {
  if (signal) return `was killed by ${signal} (exit code ${code})`;
  if (!error) return `exited with code ${code}`;
  if (!isDirectory(cwd))
    return `could not start: its folder ${cwd} does not exist. Check "cwd" and "defaultCwd"`;
  if (systemCodeOf(error) === 'ENOENT')
    return `could not start: "${argv[0]}" was not found. Install it, or correct the name`;
  if (systemCodeOf(error) === 'E2BIG')
    return 'could not start: its command or its environment is too long for the system';
  return `could not start: ${error.message}`;
}
