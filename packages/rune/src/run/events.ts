import type { RunEvent } from '@super-repo/core/scheduler';

const listeners = new Set<(event: RunEvent) => void>();

/**
 * Calls `listener` with the events of every run in this process. Use it in a config to add a
 * reporter.
 */
export function onRunEvent(listener: (event: RunEvent) => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function publish(event: RunEvent): void {
  for (const listener of listeners) {
    try {
      listener(event);
    } catch (error) {
      // A broken reporter must not leave commands running with nobody to stop them.
      listeners.delete(listener);
      process.emitWarning(`A reporter threw, and was removed: ${String(error)}`);
    }
  }
}
