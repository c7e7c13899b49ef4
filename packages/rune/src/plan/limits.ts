import type { Readiness, Task } from '@super-repo/core/scheduler';
import { toMilliseconds } from '../config/duration';
import type { ScriptObject } from '../config/types';

const READY_TIMEOUT = '60s';

/** Converts a script's `timeout`, `retries` and `ready` to the scheduler's form. */
export function taskLimits({
  timeout,
  retries,
  ready,
}: ScriptObject): Pick<Task, 'timeoutMs' | 'retries' | 'ready'> {
  const { count = 0, delay = 0 } = typeof retries === 'object' ? retries : { count: retries };
  return {
    timeoutMs: timeout === undefined ? undefined : toMilliseconds(timeout),
    retries: count > 0 ? { count, delayMs: toMilliseconds(delay) } : undefined,
    ready: ready && toReadiness(ready),
  };
}

function toReadiness(ready: NonNullable<ScriptObject['ready']>): Readiness {
  const timeoutMs = toMilliseconds(ready.timeout ?? READY_TIMEOUT);
  if ('port' in ready && ready.port) return { timeoutMs, port: ready.port };
  if ('url' in ready && ready.url) return { timeoutMs, url: ready.url };
  const { log } = ready as { log: RegExp | string };
  return {
    timeoutMs,
    log: typeof log === 'string' ? new RegExp(log.replace(/[^\w\s]/g, '\\$&')) : log,
  };
}
