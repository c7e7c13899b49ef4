import { LIMITS, SuperRepoError } from '@super-repo/core/errors';
import { isRecord } from '@super-repo/core/files';
import { isHelper } from '../../config/helpers';
import type { Helper, ScriptObject, Step, TaskFunction } from '../../config/types';
import { MODE_MARKERS, parseTaskArray, type Selection } from '../task-array';
import { adaptFunction } from './functions';
import { execStep, isShellText, setEnvStep } from './shell';
import { FROM_XRUN } from './task-set';

/** One entry of an xrun task object, as a rune script. */
export function translateTask(name: string, task: unknown): ScriptObject {
  const isObject = isRecord(task) && !isHelper(task) && !isForeignSpec(task);
  const {
    desc,
    dep,
    task: body,
    finally: cleanup,
    flags,
    options,
  } = isObject ? task : ({ task } as Record<string, unknown>);
  const top = (value: unknown): Step =>
    deferFault(() => {
      if (typeof value === 'string' && !value.startsWith('~['))
        return execStep(value, { flags, execOptions: options });
      return translateStep(value, name, 'serial');
    });
  const steps = [dep, body].filter(Boolean).map(top);
  const description = [desc]
    .flat()
    .filter((line) => typeof line === 'string')
    .join(' ');
  return {
    run: steps.length === 1 && steps[0] ? steps[0] : { $rune: 'serial', steps },
    ...(description ? { description } : {}),
    ...(cleanup ? { finally: [exposeFailure, top(cleanup)] } : {}),
    ...{ [FROM_XRUN]: true },
  };
}

/**
 * Converts an array item or a function's result to a rune step. `mode` says how an array runs if it
 * does not start with a marker such as `--serial`.
 */
export function translateStep(
  value: unknown,
  name: string,
  mode: 'serial' | 'concurrent' = 'concurrent',
  depth = 0,
): Step {
  if (depth > LIMITS.taskDepth)
    throw new SuperRepoError(`its arrays nest more than ${LIMITS.taskDepth} deep`, {
      code: 'OVER_LIMIT',
    });
  if (typeof value === 'function')
    return adaptFunction(value as (...args: unknown[]) => unknown, name, (returned) =>
      isRunnable(returned) ? translateStep(returned, name) : undefined,
    );
  if (typeof value === 'string') {
    if (value.startsWith('~['))
      return translateStep(toArray(parseTaskArray(value.slice(1), mode)), name);
    return isShellText(value) ? execStep(value) : value;
  }
  if (Array.isArray(value)) {
    const marked = value[0] === '-c' ? 'concurrent' : MODE_MARKERS.get(value[0]);
    const items = value.slice(marked ? 1 : 0).filter(Boolean);
    return {
      $rune: marked ?? mode,
      steps: items.map((item) => translateStep(item, name, 'concurrent', depth + 1)),
    };
  }
  if (isHelper(value)) return value;
  if (isForeignSpec(value)) {
    const options = isRecord(value.options) ? value.options : {};
    if (value.type === 'env') return setEnvStep(options.env, options);
    return execStep(String(value.cmd), { flags: value.flags, execOptions: options });
  }
  throw new SuperRepoError(`expected a command, an array or a function, found ${typeof value}`, {
    code: 'INVALID_CONFIG',
  });
}

function isRunnable(value: unknown): boolean {
  if (Array.isArray(value)) return value.every((item) => !item || isRunnable(item));
  return (
    (typeof value === 'string' && value !== '') ||
    typeof value === 'function' ||
    isHelper(value) ||
    isForeignSpec(value)
  );
}

/**
 * Recognises what the real `@xarc/run` returns from `exec` and `env`. Code can still reach an
 * installed copy by bypassing rune's replacement.
 */
function isForeignSpec(value: unknown): value is Record<string, unknown> {
  return isRecord(value) && value.constructor?.name === 'XTaskSpec';
}

function toArray(selection: Selection): unknown {
  return 'mode' in selection
    ? [`--${selection.mode}`, ...selection.items.map(toArray)]
    : selection.text;
}

/**
 * Turns a translation error into a step that fails. As in xrun, a broken task then causes an error
 * only when it is run.
 */
function deferFault(translate: () => Step): Step {
  try {
    return translate();
  } catch (error) {
    return () => Promise.reject(error);
  }
}

const exposeFailure: TaskFunction = ({ outcome, error }): Helper | undefined =>
  outcome === 'success'
    ? undefined
    : { $rune: 'env', env: { XRUN_FAILED: 'true', XRUN_ERR: error ?? outcome } };
