import { checksum, displayPath, isInside } from '@super-repo/core/files';
import { addLocalBins } from '@super-repo/core/process';
import type { EnvRequest, Owner } from '@super-repo/core/scheduler';
import { variablesOf } from '../../config/variables';
import { variablesFromSettings } from '../../project/manager/manager';
import type { Project } from '../../project/project';
import type { LoadedEnv } from './files';
import { managerEnvironment } from './manager';
import { packageVariables } from './npm';

/**
 * This variable tells a nested rune which variables the outer rune set, so that it does not treat
 * them as exported in the user's shell.
 */
const SET_BY_RUNE = 'RUNE_SET';

export interface Variable {
  /** Undefined when it is unset. */
  value: string | undefined;
  source: 'package manager' | 'env file' | 'config' | 'script' | 'step' | 'shell';
  /** The env file that it comes from. */
  file?: string;
  /** Set when a variable exported in the shell overrides a different value from this source. */
  hides?: Variable['source'];
}

export interface EnvSources {
  project: Project;
  envFiles: readonly LoadedEnv[];
  viaProxy: boolean;
  /** Where the user is, if that is not in `project`. */
  startedIn?: string;
  /** The sources of another package of the workspace. */
  others?: ((owner: Owner) => EnvSources) | undefined;
}

/** The sources for the tasks of `owner`. */
export function sourcesOf(sources: EnvSources, owner: Owner | undefined): EnvSources {
  return owner && owner !== sources.project.owner && sources.others
    ? sources.others(owner)
    : sources;
}

/**
 * Returns each variable that a setting, an env file, the config, a script or a step sets, with the
 * value that wins and where that value comes from.
 */
export function configuredVariables(
  { project, envFiles }: EnvSources,
  { within, changes }: Pick<EnvRequest, 'within' | 'changes'>,
): Map<string, Variable> {
  const variables = new Map<string, Variable>();
  const shell = variablesOf(project.owner);
  const inherited = setByOuterRune();
  for (const [name, value] of Object.entries(variablesFromSettings(project.manager))) {
    if (!inherited.has(name)) variables.set(name, { value, source: 'package manager' });
    inherited.add(name);
  }
  const offer = (
    values: Readonly<Record<string, string>>,
    source: Variable['source'],
    file?: string,
  ): void => {
    for (const [written, value] of Object.entries(values)) {
      const name = spellingIn(variables.keys(), written);
      const exported = Object.hasOwn(shell, name) && !inherited.has(name) ? shell[name] : undefined;
      if (exported === undefined) variables.set(name, { value, source, ...(file && { file }) });
      else
        variables.set(name, {
          value: exported,
          source: 'shell',
          ...(exported !== value && { hides: source }),
        });
    }
  };
  for (const { values, path } of envFiles) offer(values, 'env file', displayPath(path));
  offer(project.config.env, 'config');
  for (const { env = {} } of within) offer(env, 'script');
  for (const [name, value] of Object.entries(changes))
    variables.set(spellingIn(variables.keys(), name), {
      value: value ?? undefined,
      source: 'step',
    });
  return variables;
}

type Environment = (request: EnvRequest) => NodeJS.ProcessEnv;

/** Returns the function that builds each command's environment. */
export function createEnvironment(
  sources: EnvSources,
  onHidden?: (script: string, variable: string) => void,
): Environment {
  const told = new Set<string>();
  const tellOnce = (script: string, variable: string): void => {
    if (!told.has(variable)) onHidden?.(script, variable);
    told.add(variable);
  };
  const built = new Map<Owner | undefined, Environment>();
  return (request) => {
    const { owner } = request;
    const environment = built.get(owner) ?? environmentFor(sourcesOf(sources, owner), tellOnce);
    built.set(owner, environment);
    return environment(request);
  };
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
    Object.assign(env, fromManager?.variables, fromPackage, request.about, { PWD: request.cwd });
    const ours = setByOuterRune();
    const names = Object.keys(env);
    for (const [name, { value, source, hides }] of configuredVariables(sources, request)) {
      const key = spellingIn(names, name);
      if (value === undefined) delete env[key];
      else env[key] = value;
      if (source !== 'shell' && source !== 'package manager') ours.add(key);
      if (hides === 'script') onHidden(request.name, name);
    }
    addLocalBins(env, [request.cwd, sources.project.root], { more: fromManager?.bins, isLast });
    if (ours.size > 0)
      env[SET_BY_RUNE] = [...ours].map((name) => `${name}=${checksum(env[name] ?? '')}`).join(' ');
    return env;
  };
}

/** On Windows `Path` and `PATH` are one variable, so a name takes the spelling that is in use. */
function spellingIn(names: Iterable<string>, name: string): string {
  if (process.platform !== 'win32') return name;
  return [...names].find((other) => other.toUpperCase() === name.toUpperCase()) ?? name;
}

/**
 * Names the variables that an outer rune set and that still have its value. If a script has changed
 * one since, as in `MODE=x rune test`, it counts as exported in the shell.
 */
export function setByOuterRune(): Set<string> {
  const marks = (process.env[SET_BY_RUNE] ?? '').split(' ').map((mark) => mark.split('='));
  return new Set(
    marks.flatMap(([name = '', sum]) => (checksum(process.env[name] ?? '') === sum ? [name] : [])),
  );
}
