import { type Captured, type CaptureOptions, capture } from '../process/capture';
import type { Spawn } from '../process/job';

/**
 * Runs an outside tool, such as `gh` or a package manager, and gives what it printed. A failure is
 * a result, not an error.
 *
 * execa starts the tool, because it finds `.cmd` shims on Windows. `capture` then looks after it,
 * because execa's own `kill` would not reach the processes that the tool has started.
 */
export async function runTool(argv: readonly string[], options: CaptureOptions): Promise<Captured> {
  // execa takes about 150 ms to load, which is why scripts and git do not use it.
  const { execa } = await import('execa');
  const spawn: Spawn = (file, args, given) => {
    const subprocess = execa(file, args, {
      ...(given as import('execa').Options),
      buffer: false,
      cleanup: false,
      extendEnv: false,
      reject: false,
      verbose: 'none',
    });
    // If Node cannot spawn at all, as with too long an argument, execa reports that only in its
    // result. Emit it as an `error` event, which `capture` listens for.
    void subprocess.then((result) => {
      if (subprocess.pid === undefined) subprocess.emit('error', result.cause ?? result);
    });
    return subprocess as ReturnType<Spawn>;
  };
  return capture(argv, options, spawn);
}
