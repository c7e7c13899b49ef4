import { quoteWords } from '@super-repo/core/process';
import type { Readiness, Task } from '@super-repo/core/scheduler';
import { toMilliseconds } from '../config/duration';
import { questionOf } from '../config/helpers';
import type { ScriptObject } from '../config/types';
import type { Script } from '../project/table';
import { DASHES, type Word } from '../project/words';
import type { ScriptTask } from './script-task';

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

/** Converts a script's `confirm`. `name` is its name in the plan. */
export function taskQuestion(
  name: string,
  spec: ScriptObject,
  words: readonly Word[],
): Pick<ScriptTask, 'question'> {
  const text = questionOf(spec);
  if (!text) return {};
  const call = `${name} ${quoteWords(words.map((word) => (word === DASHES ? '--' : word)))}`.trim();
  return { question: { text, script: name, call } };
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
