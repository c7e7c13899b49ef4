import { setMaxListeners } from 'node:events';
import { onInterrupt } from './signals';

/** Runs `work` with a signal that Ctrl-C, SIGTERM and SIGHUP abort, so that it can end in order. */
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
