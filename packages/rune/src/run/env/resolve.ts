import { checksum, displayPath } from '@super-repo/core/files';
import { addLocalBins } from '@super-repo/core/process';
import type { EnvRequest } from '@super-repo/core/scheduler';
import type { Project } from '../../project/project';
import type { LoadedEnv } from './files';
import { packageVariables } from './npm';

/** Tells a nested rune which variables we set, so that it does not take them for shell exports. */
const SET_BY_RUNE = 'RUNE_SET';

export interface Variable {
  /** Undefined when it is unset. */
  value: string | undefined;
  source: 'env file' | 'config' | 'script' | 'step' | 'shell';
  /** The env file that it comes from. */
  file?: string;
  /** What a shell export hides. */
  hides?: Variable['source'];
}

export interface EnvSources {
  project: Project;
  envFiles: readonly LoadedEnv[];
  viaProxy: boolean;
}

/** The variables that the config, the env files or a step have a say in, and who wins each. */
export function configuredVariables(
  { project, envFiles }: EnvSources,
  { defaults, changes }: Pick<EnvRequest, 'defaults' | 'changes'>,
): Map<string, Variable> {
  const variables = new Map<string, Variable>();
  const inherited = setByOuterRune();
  const offer = (
    values: Readonly<Record<string, string>>,
    source: Variable['source'],
    file?: string,
  ): void => {
    for (const [name, value] of Object.entries(values)) {
      const exported =
        Object.hasOwn(process.env, name) && !inherited.has(name) ? process.env[name] : undefined;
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
  offer(defaults, 'script');
  for (const [name, value] of Object.entries(changes))
    variables.set(name, { value: value ?? undefined, source: 'step' });
  return variables;
}

/** Gives the function that builds each command's environment. */
export function createEnvironment(
  sources: EnvSources,
  onHidden?: (script: string, variable: string) => void,
): (request: EnvRequest) => NodeJS.ProcessEnv {
  const fromPackage = packageVariables(sources.project, sources.viaProxy);
  const told = new Set<string>();
  return (request) => {
    const env = { ...process.env };
    for (const name of Object.keys(env))
      if (name.startsWith('npm_package_') && !sources.viaProxy) delete env[name];
    Object.assign(env, fromPackage, request.about, { PWD: request.cwd });
    const ours = setByOuterRune();
    for (const [name, { value, source, hides }] of configuredVariables(sources, request)) {
      if (value === undefined) delete env[name];
      else env[name] = value;
      if (source !== 'shell') ours.add(name);
      if (hides === 'script' && !told.has(name) && told.add(name)) onHidden?.(request.name, name);
    }
    addLocalBins(env, [request.cwd, sources.project.root]);
    if (ours.size > 0)
      env[SET_BY_RUNE] = [...ours].map((name) => `${name}=${checksum(env[name] ?? '')}`).join(' ');
    return env;
  };
}

/** A variable that a script has changed since, as in `MODE=x rune test`, is an export again. */
export function setByOuterRune(): Set<string> {
  const marks = (process.env[SET_BY_RUNE] ?? '').split(' ').map((mark) => mark.split('='));
  return new Set(
    marks.flatMap(([name = '', sum]) => (checksum(process.env[name] ?? '') === sum ? [name] : [])),
  );
}
