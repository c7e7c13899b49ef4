import { isInside } from '@super-repo/core/files';
import { addLocalBins } from '@super-repo/core/process';
import type { EnvRequest, Owner, RunOptions } from '@super-repo/core/scheduler';
import { scriptPath } from '../../config/places';
import { variablesOf } from '../../config/variables';
import type { ScriptTask } from '../../plan/script-task';
import { managerEnvironment } from './manager';
import { packageVariables } from './npm';
import { OUTER_PATH, setByOuterRune, withOuterPath, writeMarks } from './outer';
import { aboutVariables, configuredVariables, spellingIn } from './resolve';
import { type EnvSources, sourcesOf } from './sources';

type Environment = (request: EnvRequest) => NodeJS.ProcessEnv;

/** What the scheduler needs to give each command its environment. */
export function environmentOptions(
  sources: EnvSources,
  onHidden?: (script: string, variable: string) => void,
): Pick<RunOptions, 'environment' | 'explainTooLarge'> {
  const told = new Set<string>();
  const tellOnce = (script: string, variable: string): void => {
    if (!told.has(variable)) onHidden?.(script, variable);
    told.add(variable);
  };
  const built = new Map<Owner | undefined, Environment>();
  return {
    environment(request) {
      const { owner } = request;
      const environment = built.get(owner) ?? environmentFor(sourcesOf(sources, owner), tellOnce);
      built.set(owner, environment);
      return environment(request);
    },
    explainTooLarge: async (request, command) =>
      (await import('./too-large')).explainTooLarge(sources, request, command),
  };
}

/** The folders that `path` puts in front of PATH: a script's, its callers', and the config's. */
export function pathFolders(sources: EnvSources, within: readonly ScriptTask[]): string[] {
  const own = within
    .toReversed()
    .flatMap((task) =>
      task.path
        ? scriptPath(sourcesOf(sources, task.owner).project.config, task.script ?? '', task.path)
        : [],
    );
  return [...new Set([...own, ...(sources.project.config.path ?? [])])];
}

function environmentFor(
  sources: EnvSources,
  onHidden: (script: string, variable: string) => void,
): Environment {
  const fromPackage = packageVariables(sources);
  const { manager } = sources.project;
  // Through a proxy, the package manager has added its part itself.
  const fromManager = manager && !sources.viaProxy ? managerEnvironment(manager) : undefined;
  // pnpm takes commands only from the package and the workspace's root. No other may hide them.
  const isLast = (folder: string): boolean =>
    manager?.name === 'pnpm' &&
    ![manager.folder, manager.root, sources.project.root].includes(folder) &&
    isInside(folder, manager.folder);
  return (request) => {
    const env = { ...variablesOf(sources.project.owner) };
    for (const name of Object.keys(env))
      if (name.startsWith('npm_package_') && !sources.viaProxy) delete env[name];
    Object.assign(env, fromManager?.variables, fromPackage, aboutVariables(request), {
      PWD: request.cwd,
    });
    const ours = setByOuterRune();
    const names = Object.keys(env);
    for (const [name, variable] of configuredVariables(sources, request)) {
      const { value, source, hides } = variable;
      const key = spellingIn(names, name);
      if (value === undefined) delete env[key];
      else env[key] = value;
      if (source !== 'shell' && source !== 'package manager') ours.set(key, variable);
      if (hides === 'script') onHidden(request.name, name);
    }
    const before = pathFolders(sources, request.within);
    if (before.length > 0) env[OUTER_PATH] = withOuterPath(before);
    addLocalBins(env, [request.cwd, sources.project.root], {
      before,
      more: fromManager?.bins,
      isLast,
    });
    writeMarks(env, ours);
    return env;
  };
}
