import { checksum, displayPath } from '@super-repo/core/files';
import type { EnvRequest } from '@super-repo/core/scheduler';
import { fileThatDefines } from '../../config/places';
import { variablesOf } from '../../config/variables';
import type { ScriptTask } from '../../plan/script-task';
import { variablesFromSettings } from '../../project/manager/manager';
import type { Project } from '../../project/project';
import { createExpander, type Definition, namesIn } from './expand';
import { packageVariables } from './npm';
import { type Mark, type Marks, setByOuterRune } from './outer';
import { type EnvSources, sourcesOf } from './sources';

export interface Variable {
  /** Undefined when it is unset. */
  value: string | undefined;
  source: 'package manager' | 'env file' | 'config' | 'script' | 'argument' | 'step' | 'shell';
  /** The env file that it comes from. */
  file?: string | undefined;
  /** Set when a variable exported in the shell overrides a different value from this source. */
  hides?: Variable['source'] | undefined;
}

export interface ResolvedVariable extends Variable, Mark {
  /** What its env file or `env` key says. */
  definition?: Definition;
}

export type Request = Pick<EnvRequest, 'within' | 'changes'> &
  Partial<Pick<EnvRequest, 'cwd' | 'about' | 'outcome'>>;

/** The variables that tell a command about itself. */
export function aboutVariables({ about, outcome }: Request): Request['about'] {
  return outcome ? { ...about, RUNE_OUTCOME: outcome } : about;
}

/**
 * Returns each variable that a setting, an env file, the config, a script, an argument or a step
 * sets, with the value that wins and where that value comes from.
 */
export function configuredVariables(
  sources: EnvSources,
  request: Request,
): Map<string, ResolvedVariable> {
  const { project, envFiles } = sources;
  const variables = new Map<string, ResolvedVariable>();
  const shell = variablesOf(project.owner);
  const outer = setByOuterRune();
  const inherited = new Set(outer.keys());
  for (const [name, value] of Object.entries(variablesFromSettings(project.manager))) {
    if (!inherited.has(name)) variables.set(name, { value, source: 'package manager' });
    inherited.add(name);
  }
  const offer = (own: Definition, origin: Omit<ResolvedVariable, 'value'>): void => {
    const name = spellingIn(variables.keys(), own.name);
    const current = variables.get(name);
    const mark = outer.get(name);
    // What an outer rune was told to use, as by its `-e`, is stronger than a default file.
    if (origin.isDefault && mark && !mark.isDefault) return;
    const found = Object.hasOwn(shell, name) ? shell[name] : undefined;
    if (own.expands && namesIn(own.text).includes(own.name)) {
      // `A=${A}:more` builds on the value so far, even on the shell's. It does so only once.
      const before = (current ?? mark)?.applied ?? [];
      const sum = checksum(own.text);
      if (!current && before.includes(sum)) return;
      const text = current ? current.value : found;
      const plain = text === undefined ? undefined : { ...own, text, expands: false };
      const definition = { ...own, previous: current?.definition ?? plain };
      variables.set(name, { value: own.text, ...origin, definition, applied: [...before, sum] });
    } else if (found === undefined || inherited.has(name))
      variables.set(name, { value: own.text, ...origin, definition: own });
    else {
      const hides = found === own.text ? undefined : origin.source;
      variables.set(name, { value: found, source: 'shell', hides });
    }
  };
  const force = (values: EnvRequest['changes'], source: Variable['source']): void => {
    for (const [name, value] of Object.entries(values))
      variables.set(spellingIn(variables.keys(), name), { value: value ?? undefined, source });
  };
  for (const each of envFiles) {
    const file = displayPath(each.path);
    for (const definition of each.definitions)
      offer(definition, { source: 'env file', file, isDefault: each.isDefault });
  }
  for (const definition of definitionsOf(project)) offer(definition, { source: 'config' });
  const within: readonly ScriptTask[] = request.within;
  for (const task of within.filter(({ env }) => env))
    for (const definition of definitionsOf(sourcesOf(sources, task.owner).project, task))
      offer(definition, { source: 'script' });
  for (const task of within) force(task.arguments?.variables ?? {}, 'argument');
  force(request.changes, 'step');
  if ([...variables.values()].some(({ definition }) => definition?.expands))
    expandAll(variables, outer, {
      ...shell,
      ...packageVariables(sources),
      ...aboutVariables(request),
      PWD: request.cwd ?? project.root,
    });
  return variables;
}

/** The `env` of a script, or else that of the config. */
export function definitionsOf({ config }: Project, task?: ScriptTask): Definition[] {
  const script = task?.script;
  return Object.entries((task ?? config).env ?? {}).map(([name, text]) => ({
    name,
    text,
    expands: config.expandEnv === true,
    where: () => {
      const file = fileThatDefines(config, script ? { script } : { variable: name });
      return `${file ? `${displayPath(file)}: ` : ''}${script ? `scripts.${script}.` : ''}env`;
    },
  }));
}

/** A name stands for the value that the command will get, wherever that value comes from. */
function expandAll(
  variables: Map<string, ResolvedVariable>,
  outer: Marks,
  around: NodeJS.ProcessEnv,
): void {
  const expand = createExpander((name) => {
    const variable = variables.get(spellingIn(variables.keys(), name));
    if (variable) return variable.definition ?? variable.value;
    const key = spellingIn(process.platform === 'win32' ? Object.keys(around) : [], name);
    return Object.hasOwn(around, key) ? around[key] : undefined;
  });
  for (const [name, variable] of variables) {
    if (!variable.definition) continue;
    variable.value = expand(variable.definition);
    // `PORT=${PORT:-80}` may only hand on the shell's value, which then stays the shell's.
    if (variable.applied && variable.value === around[name] && !outer.has(name))
      variables.set(name, { value: variable.value, source: 'shell' });
  }
}

/** On Windows `Path` and `PATH` are one variable, so a name takes the spelling that is in use. */
export function spellingIn(names: Iterable<string>, name: string): string {
  if (process.platform !== 'win32') return name;
  return [...names].find((other) => other.toUpperCase() === name.toUpperCase()) ?? name;
}
