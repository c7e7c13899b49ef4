import { resolve } from 'node:path';
import { answerCompletion } from '@super-repo/core/completion';
import { listEntries } from '../../list/entries';
import { nextWords } from '../../named/next-words';
import { loadProject } from '../../project/load';
import { envNames } from '../../run/env/files';
import { createBuiltIns } from '../built-ins';
import { createRuneProgram } from '../options';

export function completeCommand(args: readonly string[]): Promise<number> {
  const program = createRuneProgram();
  for (const command of createBuiltIns({}, () => {}).commands) program.addCommand(command);
  return answerCompletion(program, args, async ({ command, option, operands, given }) => {
    if (option === undefined ? command !== '' : option !== 'env') return [];
    const project = await loadProject({
      cwd: resolve(given.get('cwd') ?? '.'),
      configPath: given.get('config'),
    });
    if (option === 'env') return envNames(project).map((word) => ({ word }));
    const folders = nextWords(project.config.scriptDirs ?? [], operands);
    if (operands.length > 0 && !given.has('parallel') && !given.has('serial')) return folders;
    return [
      ...folders,
      ...listEntries(project).map(({ name, description, command: text }) => ({
        word: name,
        description: description ?? text,
      })),
    ];
  });
}
