import { mergeByKey } from '@super-repo/core/config';
import type { ScriptObject } from '../../config/types';

/** Marks a script that was translated from an xrun task. */
export const FROM_XRUN = Symbol.for('super-repo.fromXrun');

/** The scripts that were passed to `load()`. A script in a namespace is named `ns/name`. */
export interface TaskSet {
  scripts: Record<string, ScriptObject>;
  /** In the order they are searched for a name without a namespace. */
  namespaces: string[];
}

export function emptyTaskSet(): TaskSet {
  return { scripts: mergeByKey([]), namespaces: [] };
}

/** The tasks loaded outside a task file: by a rune config, a running function, or a program. */
export const lateTasks: TaskSet = emptyTaskSet();

let target = lateTasks;

/** Where `load` puts its tasks now. */
export function loadTarget(): TaskSet {
  return target;
}

/** While `work` runs, makes `load` add its tasks to `tasks`. */
export async function collectInto<Value>(
  tasks: TaskSet,
  work: () => Promise<Value>,
): Promise<Value> {
  const outer = target;
  target = tasks;
  try {
    return await work();
  } finally {
    target = outer;
  }
}
