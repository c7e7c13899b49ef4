import Module from 'node:module';
import { provideModule } from '@super-repo/core/config';
import { stop } from '../../config/helpers';
import { library } from '../../config/provided';
import type { Step } from '../../config/types';
import { load } from './registry';
import { execStep, setEnvStep, updateEnv } from './shell';
import type { XrunCallback, XrunStep } from './types';

const marked =
  (marker: string) =>
  (...items: unknown[]): unknown[] => [marker, ...(items.length === 1 ? items.flat() : items)];

/** The object that `require('@xarc/run')` returns under rune. */
export const xrun = {
  load(...args: [unknown, unknown?]): unknown {
    (load as (...given: unknown[]) => void)(...args);
    return xrun;
  },
  run: (task: XrunStep, done?: XrunCallback): void => library().run(task, done),
  asyncRun: (task: XrunStep): Promise<void> => library().asyncRun(task),
  exec: execStep,
  env: setEnvStep as (variables: unknown, options?: { override?: unknown }) => Step,
  updateEnv,
  serial: marked('--serial'),
  concurrent: marked('--concurrent'),
  parallel: marked('--concurrent'),
  stop,
  XTaskSpec,
  /**
   * Listens to one type of rune's events. xrun's own events describe xrun's internals, so rune
   * never sends them.
   */
  on(type: string, listener: (event: unknown) => void): unknown {
    if (
      /^(run|execute|search|dep|not-found|done-\w+|spawn-async|fail-cancel|warn-finally)$/.test(
        type,
      )
    )
      process.emitWarning(
        `xrun's "${type}" event never comes under rune. Listen to "task-start" or "task-end".`,
      );
    library().onRunEvent((event) => event.type === type && listener(event));
    return xrun;
  },
};

/** Task files call this with `new`, so it cannot be an arrow function. */
function XTaskSpec(spec: { type?: string; env?: unknown; override?: unknown }): Step {
  return spec.type === 'env' ? setEnvStep(spec.env, spec) : execStep(spec);
}

interface Loader {
  _load(name: string, ...rest: unknown[]): unknown;
}

let answering = false;

/**
 * Makes later imports of `@xarc/run` return rune's `xrun` object, even in the packages that a task
 * file loads.
 */
export function answerForXrun(): void {
  if (answering) return;
  answering = true;
  provideModule('@xarc/run', async () => xrun);
  const loader = Module as unknown as Loader;
  const { _load } = loader;
  loader._load = (name, ...rest) =>
    name === '@xarc/run' ? xrun : _load.call(Module, name, ...rest);
}
