import { codeOf, faultOf, messageOf, SuperRepoError } from '../errors';
import { interruptedBy } from '../process/signals';
import { errStyle } from './color';
import { flushOutput, outputFault, printNote, printOwedJson } from './output';

let lingers = false;
let isRunning = false;

/** Whether this process is one of our commands, and its `main` has not returned yet. */
export function isCommandRunning(): boolean {
  return isRunning;
}

/** Whether the process will go on after `main` has returned 0. */
export function hasBackgroundWork(): boolean {
  return lingers;
}

/** Makes a successful run stay alive until work that the user's code started has finished. */
export function awaitBackgroundWork(): void {
  lingers = true;
}

/** Runs a tool's `main`, then ends the process with its exit code or the signal that stopped it. */
export function launch(main: (argv: string[]) => Promise<number>): void {
  // Node exits by itself when a promise can never settle. That must not look like success.
  const cutShort = (code: number): void => {
    process.exitCode = code || 1;
  };
  process.on('exit', cutShort);
  isRunning = true;
  void main(process.argv.slice(2)).then(async (code) => {
    await flushOutput();
    const signal = interruptedBy();
    process.off('exit', cutShort);
    isRunning = false;
    if (code !== 0) process.exitCode = code;
    keepFailure(code);
    if (signal) {
      // Raise the signal again. A calling shell stops its loop only if we die of the signal; an
      // exit code of 128 + n is not enough.
      await flushStreams();
      process.removeAllListeners(signal);
      process.kill(process.pid, signal);
    }
    if (lingers && !process.exitCode) return;
    // Nothing is left to write or wait for, so skip Node's slower, orderly shutdown.
    if (process.getActiveResourcesInfo().every((kind) => kind === 'ProcessWrap')) process.exit();
    // A config or a failed function step may have left a timer or a socket open.
    setTimeout(() => void flushStreams().then(() => process.exit()), 50).unref();
  });
}

/** Keeps the user's code, such as a timer or an `exit` listener, from turning a failure into 0. */
function keepFailure(code: number): void {
  let failure = code;
  process.prependListener('exit', (last) => {
    failure ||= last;
  });
  process.on('exit', () => {
    if (failure !== 0) process.exitCode = failure;
  });
}

async function flushStreams(): Promise<void> {
  for (const stream of [process.stdout, process.stderr]) {
    if (stream.writableLength > 0) await new Promise((resolve) => stream.write('', resolve));
  }
}

/** The top-level error handler. Turns anything `command` throws into a message and an exit code. */
export async function guardErrors(
  tool: string,
  verbose: () => boolean,
  command: () => Promise<number>,
): Promise<number> {
  try {
    const code = await command();
    await flushOutput();
    if (outputFault())
      throw new SuperRepoError(`Cannot write the output: ${messageOf(outputFault())}`, {
        code: codeOf(outputFault()),
      });
    return code;
  } catch (error) {
    const fault = faultOf(error);
    const isBug = fault.code === 'INTERNAL_ERROR';
    printOwedJson({ error: fault });
    printNote(`${errStyle.red(`${tool}:`)} ${fault.detail}`);
    if (fault.hint) printNote(fault.hint.replace(/^/gm, '  '));
    if (isBug) printNote(`  This is a bug in ${tool}. Please report it with this trace:`);
    if (verbose() || isBug) printTrace(error);
    return error instanceof SuperRepoError ? error.exitCode : 1;
  }
}

function printTrace(error: unknown): void {
  if (!(error instanceof Error)) return;
  printNote(errStyle.dim(error.stack ?? error.message));
  if (error.cause !== error) printTrace(error.cause);
}
