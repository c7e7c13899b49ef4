import { importFile } from '@super-repo/core/config';
import { isRecord } from '@super-repo/core/files';
import type { RuneConfig } from '../../config/types';
import { answerForXrun, xrun } from './api';
import { collectInto, emptyTaskSet } from './task-set';

/**
 * Reads a task file as a rune config, and adds its namespaces to `namespaces`. As in xrun, the file
 * is evaluated with `root` as the current folder.
 */
export async function readTaskFile(
  path: string,
  files: Set<string>,
  namespaces: string[],
  root = process.cwd(),
): Promise<RuneConfig> {
  const tasks = { ...emptyTaskSet(), namespaces };
  const outer = process.cwd();
  answerForXrun();
  Object.assign(process.env, { XRUN_CWD: root, XRUN_TASKFILE: path });
  if (root !== outer) process.chdir(root);
  try {
    await collectInto(tasks, async () => loadExported(await importFile(path, files)));
  } finally {
    if (root !== outer) process.chdir(outer);
  }
  return { scripts: tasks.scripts };
}

async function loadExported(exported: unknown): Promise<void> {
  if (typeof exported === 'function') await exported(xrun);
  // `module.exports = xrun.load(...)` exports xrun itself.
  else if (isRecord(exported) && exported !== xrun && Object.keys(exported).length > 0)
    xrun.load('xrun', exported);
}
