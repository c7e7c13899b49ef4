import { SuperRepoError } from '@super-repo/core/errors';
import { isRecord } from '@super-repo/core/files';
import { loadTarget } from './task-set';
import { translateTask } from './translate';
import type { XrunTasks } from './types';

/** Adds tasks written as for `@xarc/run`, at the root or in a namespace. */
export function load(tasks: XrunTasks): void;
export function load(
  namespace: string | { namespace: string; overrides?: string | readonly string[] },
  tasks: XrunTasks,
): void;
export function load(first: unknown, second?: unknown): void {
  const target = loadTarget();
  const tasks = second ?? first;
  const given = second === undefined ? undefined : first;
  const place = isRecord(given) ? given : { namespace: given };
  if (!isRecord(tasks))
    throw new SuperRepoError('load() expected an object of tasks.', { code: 'INVALID_CONFIG' });
  const namespace =
    place.namespace === undefined || place.namespace === '/' ? undefined : String(place.namespace);
  if (namespace !== undefined) {
    const { namespaces } = target;
    if (!namespaces.includes(namespace)) namespaces.push(namespace);
    const overridden = namespaces.findIndex((other) => [place.overrides].flat().includes(other));
    const at = namespaces.indexOf(namespace);
    if (overridden >= 0 && overridden < at)
      namespaces.splice(overridden, 0, ...namespaces.splice(at, 1));
  }
  for (const [name, task] of Object.entries(tasks)) {
    if (task)
      target.scripts[namespace === undefined ? name : `${namespace}/${name}`] = translateTask(
        name,
        task,
      );
  }
}
