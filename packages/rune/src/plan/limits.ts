import type { Readiness, Task } from '@super-repo/core/scheduler';
import { toMilliseconds } from '../config/duration';
import type { ScriptObject } from '../config/types';
import type { Script } from '../project/table';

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

/** Converts what a script says of its files. `name` is its name in the plan. */
export function taskFiles(name: string, { spec, cwd }: Script): Pick<Task, 'files'> {
  const { inputs, outputs, inputEnv = [], cache, clean } = spec;
  if (!(inputs ?? outputs ?? cache)) return {};
  return {
    files: {
      name,
      cwd,
      inputs,
      outputs: outputs ?? [],
      variables: inputEnv,
      ...(cache && { cache }),
      ...(clean && outputs && { clean }),
    },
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
