import { resolve } from 'node:path';
import { answerCompletion, type Lookup, type Tail } from '@super-repo/core/completion';
import { listEntries } from '../../list/entries';
import { nextWords } from '../../named/next-words';
import { isValueFor, readSoFar } from '../../plan/next-word';
import { loadProject } from '../../project/load';
import type { Project } from '../../project/project';
import { lastNamed, parseSelection } from '../../project/task-array';
import { readWorkspace } from '../../project/workspace/workspace';
import { envNames } from '../../run/env/files';
import { createBuiltIns } from '../built-ins';
import { completeArgument } from '../complete-arguments';
import { loadMembers } from '../members';
import { createRuneProgram } from '../options';
import { takeOwnOptions } from '../words';

type Given = ReadonlyMap<string, string>;

export function completeCommand(args: readonly string[]): Promise<number> {
  const program = createRuneProgram();
  for (const command of createBuiltIns({}, () => {}).commands) program.addCommand(command);
  const start = process.cwd();
  const enter = (given: Given): void => process.chdir(resolve(start, given.get('cwd') ?? '.'));
  let loaded: Promise<Project[]> | undefined;
  const projectsFor = (given: Given): Promise<Project[]> => {
    loaded ??= loadSelected(given);
    return loaded;
  };
  const complete: Tail['complete'] = async ({ words, given }, typed) => {
    enter(given);
    const projects = await projectsFor(given);
    const { head } = takeOwnOptions(words, {});
    const named = namesSeveral(given)
      ? lastNamed(parseSelection(head, 'serial', (last, word) => isValueFor(last, word, projects)))
      : { text: head[0] ?? '', args: head.slice(1) };
    const reader = named && readSoFar(named, projects);
    const isDone = !reader?.pending && !reader?.nextPositional?.required && !typed.startsWith('-');
    if (!reader || (namesSeveral(given) && isDone)) return undefined;
    const asks = projects.some(({ scripts }) => scripts.find(named.text)?.spec.confirm);
    return completeArgument(reader, typed, asks);
  };
  const lookUp: Lookup = async ({ command, option, operands, given }) => {
    enter(given);
    if (option === 'filter') {
      const { members = [] } = (await readWorkspace(process.cwd())) ?? {};
      return members.slice(1).map(({ label }) => ({ word: label }));
    }
    if (option === 'env')
      return envNames(await loadProject({ configPath: given.get('config') })).map((word) => ({
        word,
      }));
    if (option !== undefined || !['', 'help'].includes(command)) return [];
    const projects = await projectsFor(given);
    const dirs = (!isRecursive(given) && projects[0]?.config.scriptDirs) || [];
    const takesName = operands.length === 0 || namesSeveral(given);
    return [...nextWords(dirs, operands), ...(takesName ? projects.flatMap(scriptNames) : [])];
  };
  return answerCompletion(program, args, lookUp, { shared: ['config', 'env'], complete });
}

async function loadSelected(given: Given): Promise<Project[]> {
  const config = given.get('config');
  const filter = given.get('filter');
  if (!isRecursive(given)) return [await loadProject({ configPath: config })];
  const options = { ...(config && { config }), ...(filter && { filter: [filter] }) };
  return loadMembers(options, { isRun: true, isSilent: true });
}

function isRecursive(given: Given): boolean {
  return given.has('recursive') || given.has('filter');
}

function namesSeveral(given: Given): boolean {
  return given.has('parallel') || given.has('serial');
}

function scriptNames(project: Project): { word: string; description: string }[] {
  return listEntries(project).map(({ name, description, command }) => ({
    word: name,
    description: description ?? command,
  }));
}
