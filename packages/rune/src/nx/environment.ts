import { relative } from 'node:path';
import { SuperRepoError } from '@super-repo/core/errors';
import { isDirectory } from '@super-repo/core/files';
import type { TaskFiles } from '@super-repo/core/scheduler';
import type { Project } from '../project/project';
import { type Definition, namesIn } from '../run/env/expand';
import { defaultEnvFiles, defaultEnvPaths } from '../run/env/files';
import { definitionsOf } from '../run/env/resolve';
import { withSlashes } from '../run/up-to-date/globs';

/** Each of a project's targets asks. Nx's next graph loads the project anew. */
const named = new WeakMap<Project, string[]>();

/** The files of `defaultEnv`, as inputs of each of the project's targets. */
export function defaultEnvInputs(project: Project): TaskFiles[] {
  const inputs = defaultEnvPaths(project)
    .filter((path) => !isDirectory(path))
    .map((path) => withSlashes(relative(project.root, path)));
  return inputs.length > 0
    ? [{ name: 'defaultEnv', cwd: project.root, inputs, outputs: [], variables: [] }]
    : [];
}

/** The variables that the config and its default files set or expand. The shell may set them too. */
export function variablesNamedBy(project: Project): string[] {
  const names =
    named.get(project) ??
    [...definitionsOf(project), ...fromDefaultFiles(project)].flatMap(({ name, text, expands }) => [
      name,
      ...(expands ? namesIn(text) : []),
    ]);
  named.set(project, names);
  return names;
}

function fromDefaultFiles(project: Project): Definition[] {
  try {
    return defaultEnvFiles(project).flatMap(({ definitions }) => definitions);
  } catch (error) {
    if (!(error instanceof SuperRepoError)) throw error;
    // The target reports a faulty file when it runs. Nx's other projects can go on.
    return [];
  }
}
