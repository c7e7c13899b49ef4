import { resolve } from 'node:path';
import { answerCompletion } from '@super-repo/core/completion';
import { listEntries } from '../../list/entries';
import { nextWords } from '../../named/next-words';
import { loadProject } from '../../project/load';
import type { Project } from '../../project/project';
import { readWorkspace } from '../../project/workspace/workspace';
import { envNames } from '../../run/env/files';
import { createBuiltIns } from '../built-ins';
import { loadMembers } from '../members';
import { createRuneProgram } from '../options';

export function completeCommand(args: readonly string[]): Promise<number> {
  const program = createRuneProgram();
  for (const command of createBuiltIns({}, () => {}).commands) program.addCommand(command);
  return answerCompletion(program, args, async ({ command, option, operands, given }) => {
    process.chdir(resolve(given.get('cwd') ?? '.'));
    if (option === 'filter') {
      const { members = [] } = (await readWorkspace(process.cwd())) ?? {};
      return members.slice(1).map(({ label }) => ({ word: label }));
    }
    if (option === undefined ? command !== '' : option !== 'env') return [];
    const takesName = operands.length === 0 || given.has('parallel') || given.has('serial');
    if (option === undefined && (given.has('recursive') || given.has('filter'))) {
      const [config, filter] = [given.get('config'), given.get('filter')];
      const options = { ...(config && { config }), ...(filter && { filter: [filter] }) };
      return takesName
        ? (await loadMembers(options, { isRun: true, isSilent: true })).flatMap(scriptNames)
        : [];
    }
    const project = await loadProject({ configPath: given.get('config') });
    if (option === 'env') return envNames(project).map((word) => ({ word }));
    const folders = nextWords(project.config.scriptDirs ?? [], operands);
    return takesName ? [...folders, ...scriptNames(project)] : folders;
  });
}

function scriptNames(project: Project): { word: string; description: string }[] {
  return listEntries(project).map(({ name, description, command }) => ({
    word: name,
    description: description ?? command,
  }));
}
