import { errorCode, messageOf, SuperRepoError } from '../errors';
import { interruptedBy } from '../process/signals';
import { errStyle } from './color';
import { flushOutput, outputFault, printNote } from './output';

let lingers = false;

/** After a success, lets the process live on for as long as users' code has work under way. */
export function awaitBackgroundWork(): void {
  lingers = true;
}

/** What a bin shim does: runs a router, then ends the process as its result demands. */
export function launch(main: (argv: string[]) => Promise<number>): void {
  // Node exits by itself when a promise can never settle. That must not look like success.
  const cutShort = (code: number): void => {
    process.exitCode = code || 1;
  };
  process.on('exit', cutShort);
  void main(process.argv.slice(2)).then(async (code) => {
    await flushOutput();
    const signal = interruptedBy();
    process.off('exit', cutShort);
    if (code !== 0) process.exitCode = code;
    if (signal) {
      // Dying of the signal, not exiting with its number, is what stops a calling shell's loop.
      await flushStreams();
      process.removeAllListeners(signal);
      process.kill(process.pid, signal);
    }
    if (lingers && !process.exitCode) return;
    // With nothing left to write or wait for, Node's orderly shutdown is only a cost.
    if (process.getActiveResourcesInfo().every((kind) => kind === 'ProcessWrap')) process.exit();
    // A config or a failed function step may have left a timer or a socket open.
    setTimeout(() => void flushStreams().then(() => process.exit()), 50).unref();
  });
}

async function flushStreams(): Promise<void> {
  for (const stream of [process.stdout, process.stderr]) {
    if (stream.writableLength > 0) await new Promise((resolve) => stream.write('', resolve));
  }
}

/** The one top-level error handler: turns whatever `command` throws into a message and an exit code. */
export async function guardErrors(
  tool: string,
  verbose: () => boolean,
  command: () => Promise<number>,
): Promise<number> {
  try {
    const code = await command();
    await flushOutput();
    if (outputFault())
      throw new SuperRepoError(`Cannot write the output: ${messageOf(outputFault())}`);
    return code;
  } catch (error) {
    const fromSystem = error instanceof Error && 'syscall' in error && errorCode(error);
    const expected = error instanceof SuperRepoError;
    printNote(`${errStyle.red(`${tool}:`)} ${messageOf(error)}`);
    if (expected && error.hint) printNote(error.hint.replace(/^/gm, '  '));
    if (!expected && !fromSystem)
      printNote(`  This is a bug in ${tool}. Please report it with this trace:`);
    if (verbose() || (!expected && !fromSystem)) printTrace(error);
    return expected ? error.exitCode : 1;
  }
}

function printTrace(error: unknown): void {
  if (!(error instanceof Error)) return;
  printNote(errStyle.dim(error.stack ?? error.message));
  if (error.cause !== error) printTrace(error.cause);
}
