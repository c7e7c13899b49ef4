import { randomUUID } from 'node:crypto';
import { displayPath } from '@super-repo/core/files';
import type { EnvRequest, Task } from '@super-repo/core/scheduler';
import { variablesOf } from '../../config/variables';
import { settingOf } from '../../project/manager/manager';
import { pathFolders } from '../env/environment';
import { packageVariables } from '../env/npm';
import { setByOuterRune, withOuterPath } from '../env/outer';
import { configuredVariables } from '../env/resolve';
import { type EnvSources, sourcesOf } from '../env/sources';
import { digestOf } from './digest';
import { Globs, type Side } from './globs';
import { describeInstalled } from './installed';
import { nameFrom, type Recipe, usedDeps } from './recipe';
import type { RunRecord } from './record';
import { type Files, hashOf, scan } from './scan';
import { unmatchedGlobs } from './unmatched';

/** What a script that is up to date has made. */
export interface Made {
  /** The digest of its record. */
  digest: string;
  /** A digest that is the same in every checkout. Only a cached dependent asks for it. */
  portable(base: string): string;
}

/** The scripts that are known to be up to date, by name. */
export type Results = Map<string, Made>;

export interface ScriptToCheck {
  task: Task;
  recipe: Recipe;
  sources: EnvSources;
  request: Pick<EnvRequest, 'within' | 'changes'>;
  results: Results;
}

export interface Present extends Omit<RunRecord, 'digest'> {
  /** The settings of the script itself, unhashed. They may be secret, and are never stored. */
  values: [what: string, value: string | undefined][];
}

/** The name of the setting that stands for the contents of node_modules. */
export const INSTALLED = 'what is installed';

export function globsOf({ files }: Recipe, side: Side): Globs[] {
  return files.map((each) => Globs.of(each, side));
}

export function scanSide(
  { task, recipe }: ScriptToCheck,
  side: Side,
  known: Files = new Map(),
): Files {
  return scan(globsOf(recipe, side), known, task.files?.cache);
}

/**
 * Hashes the script's current settings, inputs and outputs, for comparison with its last record.
 */
export function observe(subject: ScriptToCheck, last: RunRecord | undefined): Present {
  const { task, recipe, sources, request, results } = subject;
  const salt = last?.salt ?? randomUUID();
  const { INIT_CWD, ...fromPackage } = packageVariables(sources);
  const variables = new Map<string, string | undefined>(Object.entries(fromPackage));
  if (recipe.steps.includes('INIT_CWD')) variables.set('INIT_CWD', INIT_CWD);
  for (const [name, key = ''] of recipe.steps.matchAll(/npm_config_(\w+)/g))
    variables.set(name, settingOf(sources.project.manager, key.replaceAll('_', '-')));
  const shell = variablesOf(sources.project.owner);
  for (const name of [...recipe.variables, ...setByOuterRune().keys()])
    variables.set(name, shell[name]);
  for (const [name, { value }] of configuredVariables(sources, request)) variables.set(name, value);
  const values: Present['values'] = [
    ['its commands, arguments or folder', recipe.steps],
    ['a script that it may call', recipe.callsScripts ? spellScripts(sources) : ''],
    ['its "path"', withOuterPath(pathFolders(sources, request.within)) || undefined],
    ['"expandEnv"', sources.project.config.expandEnv ? 'true' : undefined],
    [INSTALLED, describeInstalled(recipe)],
    // A script of another package, which this one calls, runs with that package's variables.
    ...recipe.otherOwners.map((owner): [string, string] => [
      `the environment of ${owner.label}`,
      spellEnvironment(sourcesOf(sources, owner)),
    ]),
    // Keys such as `exports` decide which of another package's files are used.
    ...usedDeps(task).flatMap(({ owner }): Present['values'] =>
      owner && owner !== task.owner ? [[`the package.json of ${owner.label}`, owner.manifest]] : [],
    ),
    ...[...variables].map(([name, value]): [string, string | undefined] => [
      `the variable ${name}`,
      value,
    ]),
  ];
  const fromDeps: Present['values'] = needsOf(task).map((dep) => [
    resultOf(task, dep),
    results.get(dep.name)?.digest,
  ]);
  const settings = Object.fromEntries(
    [...values, ...fromDeps].flatMap(([what, value]) =>
      value === undefined ? [] : [[what, digestOf(salt + value)]],
    ),
  );
  return {
    salt,
    settings,
    values,
    inputs: scanSide(subject, 'inputs', last?.inputs),
    outputs: scanSide(subject, 'outputs', last?.outputs),
  };
}

/** The name of the setting that stands for a dependency's result. */
export function resultOf(task: Task, dep: Task): string {
  return `the result of ${nameFrom(task, dep)}`;
}

function spellEnvironment(sources: EnvSources): string {
  const variables = [...configuredVariables(sources, { within: [], changes: {} })];
  return JSON.stringify([
    variables.map(([name, { value }]) => [name, value]),
    pathFolders(sources, []),
    sources.project.config.expandEnv,
  ]);
}

function spellScripts({ project }: EnvSources): string {
  return JSON.stringify([project.config.scripts, project.packageScripts], (_, value: unknown) =>
    typeof value === 'function' || value instanceof RegExp ? String(value) : value,
  );
}

/** The dependencies, with their hooks. */
export function needsOf(task: Task): Task[] {
  return usedDeps(task)
    .flatMap((dep) => [dep.before, dep, dep.after])
    .filter((each) => each !== undefined);
}

/** Yields each reason why the script must run. If it yields none, the script is up to date. */
export function* reasonsToRun(
  { task, recipe, results }: ScriptToCheck,
  last: RunRecord | undefined,
  now: Present,
): Generator<string> {
  // Globs that match nothing are far more likely a mistake than a script without inputs.
  if (now.inputs.size === 0 && task.files?.inputs?.length) yield 'its "inputs" match no file';
  const unknown = needsOf(task).filter(({ name }) => !results.has(name));
  for (const { name } of unknown) yield `its dependency ${name} is not up to date`;
  if (!last) return yield 'it has no record of a success';
  for (const what of new Set([...Object.keys(last.settings), ...Object.keys(now.settings)])) {
    if (
      last.settings[what] !== now.settings[what] &&
      !unknown.some((dep) => what === resultOf(task, dep))
    )
      yield `${what} changed`;
  }
  yield* differences('input', last.inputs, now.inputs);
  yield* differences('output', last.outputs, now.outputs);
  for (const { glob } of unmatchedGlobs(recipe.files, 'outputs', now.outputs))
    yield `its output "${glob}" matches no file`;
}

function* differences(side: string, before: Files, after: Files): Generator<string> {
  let kept = 0;
  for (const [path, entry] of after) {
    const earlier = before.get(path);
    if (earlier !== undefined) kept++;
    if (earlier !== entry && hashOf(earlier) !== hashOf(entry))
      yield `the ${side} ${displayPath(path)} ${earlier === undefined ? 'is new' : 'changed'}`;
  }
  for (const path of kept === before.size ? [] : before.keys())
    if (!after.has(path)) yield `the ${side} ${displayPath(path)} is gone`;
}
