import { mergeByKey } from '@super-repo/core/config';
import type { ScriptObject } from '../../config/types';

/** Marks a script that was translated from an xrun task. */
export const FROM_XRUN = Symbol.for('super-repo.fromXrun');

/** Scripts that were given to `load()`. A namespace's are named `ns/name`. */
export interface TaskSet {
  scripts: Record<string, ScriptObject>;
  /** In the order that a bare name is looked for. */
  namespaces: string[];
}

export function emptyTaskSet(): TaskSet {
  return { scripts: mergeByKey([]), namespaces: [] };
}

/** What is loaded outside a task file: by a rune config, a running function, or a program. */
export const lateTasks: TaskSet = emptyTaskSet();
