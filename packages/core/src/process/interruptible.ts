import { setMaxListeners } from 'node:events';
import { onInterrupt } from './signals';

/** Runs `work` with an AbortSignal that fires on Ctrl-C, SIGTERM or SIGHUP, so it can clean up. */
export async function interruptible<Value>(
  work: (signal: AbortSignal) => Promise<Value>,
): Promise<Value> {
  const controller = new AbortController();
  setMaxListeners(0, controller.signal);
  const stopListening = onInterrupt((interrupt) => controller.abort(interrupt));
  try {
    return await work(controller.signal);
  } finally {
    stopListening();
  }
}
