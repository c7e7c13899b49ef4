import { SuperRepoError, withHint } from '@super-repo/core/errors';
import { displayPath, isDirectory } from '@super-repo/core/files';
import type { ScriptTask } from '../plan/script-task';
import type { Project } from '../project/project';
import { checkEnvironment } from '../run/env/check';
import { pathFolders } from '../run/env/environment';
import { defaultEnvFiles } from '../run/env/files';
import type { Problem } from './problem';

/** Finds faults in `path`, in the files of `defaultEnv`, and in what `expandEnv` expands. */
export function checkVariables(project: Project, tasks: readonly ScriptTask[]): Problem[] {
  const sources = { project, envFiles: [], viaProxy: false };
  const folders = new Set(tasks.flatMap((task) => pathFolders(sources, [task])));
  const missing = [...folders]
    .filter((folder) => !isDirectory(folder))
    .map(
      (folder): Problem => ({
        level: 'warning',
        place: 'path',
        problem: `there is no folder ${displayPath(folder)}`,
        fix: 'Create it, or correct "path". It is relative to the file that names it.',
      }),
    );
  // Another package's scripts are checked with that package.
  const steps = tasks.map(
    ({ name, script = name, env }): ScriptTask => ({ kind: 'task', name, script, env, deps: [] }),
  );
  // Each message ends in a sentence that gives the fix.
  const about = (level: Problem['level'], message: string): Problem => {
    const [problem = '', fix = 'Correct it.'] = message.split(/\. (?=[A-Z])(.*)/s);
    return { level, place: 'environment', problem, fix };
  };
  try {
    const envFiles = defaultEnvFiles(project);
    const warnings = checkEnvironment({ ...sources, envFiles }, { kind: 'serial', steps });
    return [...missing, ...[...warnings].map((warning) => about('warning', warning))];
  } catch (error) {
    if (!(error instanceof SuperRepoError)) throw error;
    return [...missing, about('error', withHint(error))];
  }
}
