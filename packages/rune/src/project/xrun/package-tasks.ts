import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { mergeByKey, type PackageJson } from '@super-repo/core/config';
import { messageOf } from '@super-repo/core/errors';
import { ancestors, isFile, isRecord, readJson } from '@super-repo/core/files';
import { RuneConfigError } from '../../config/error';
import type { ResolvedConfig } from '../../config/types';
import { answerForXrun, xrun } from './api';
import { xrunSettings } from './find';
import { collectInto, emptyTaskSet } from './task-set';

/**
 * Adds the xrun tasks in package.json to a config. If `providers` is true, also adds the tasks that
 * its dependencies provide.
 */
export async function withPackageTasks(
  config: ResolvedConfig,
  manifest: PackageJson,
  providers: boolean,
): Promise<ResolvedConfig> {
  const found = emptyTaskSet();
  await collectInto(found, async () => {
    const { tasks } = xrunSettings(manifest);
    if (isRecord(tasks)) xrun.load('pkg', tasks);
    if (providers)
      for (const name of dependencyNames(manifest)) await loadProvider(name, manifest.path);
  });
  return {
    ...config,
    scripts: mergeByKey([config.scripts, found.scripts, config.scripts]),
    namespaces: [...new Set([...(config.namespaces ?? []), ...found.namespaces])],
  };
}

function dependencyNames({ data }: PackageJson): string[] {
  return Object.keys(
    Object.assign(
      {},
      ...[data.optionalDependencies, data.devDependencies, data.dependencies].filter(isRecord),
    ),
  );
}

async function loadProvider(name: string, from: string): Promise<void> {
  const path = [...ancestors(dirname(from))]
    .map((folder) => join(folder, 'node_modules', name, 'package.json'))
    .find(isFile);
  const data = path && (await readJson(path).catch(() => undefined));
  if (!isRecord(data)) return;
  const { xrunProvider, dependencies } = data;
  if (!xrunProvider && !(isRecord(dependencies) && '@xarc/run' in dependencies)) return;
  const entry =
    isRecord(xrunProvider) && xrunProvider.module ? `${name}/${xrunProvider.module}` : name;
  answerForXrun();
  try {
    const require = createRequire(from);
    // A package can depend on xrun for its own use, and have nothing to import.
    if (!xrunProvider && !canResolve(require, entry)) return;
    const { loadTasks } = require(entry) as { loadTasks?: unknown };
    if (typeof loadTasks === 'function') await loadTasks(xrun);
  } catch (cause) {
    throw new RuneConfigError(`The task provider ${entry} failed to load: ${messageOf(cause)}`, {
      cause,
    });
  }
}

function canResolve(require: NodeJS.Require, name: string): boolean {
  try {
    return Boolean(require.resolve(name));
  } catch {
    return false;
  }
}
