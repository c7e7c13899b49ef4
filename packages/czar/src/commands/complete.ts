import { answerCompletion } from '@super-repo/core/completion';
import { loadConfig } from '../config/load';
import { DEFAULT_TYPES } from '../rules/defaults';
import { createCzarProgram } from './program';

export function completeCommand(args: readonly string[]): Promise<number> {
  return answerCompletion(
    createCzarProgram(() => {}),
    args,
    async ({ option, given }) => {
      if (option !== 'key' && option !== 'type' && option !== 'scope') return [];
      const { shortcuts, types, scopes } = (await loadConfig({ configPath: given.get('config') }))
        .config;
      if (option === 'key')
        return shortcuts.map(({ key, label }) => ({ word: key, description: label }));
      return option === 'type'
        ? types.map((word) => ({ word, description: DEFAULT_TYPES[word] }))
        : scopes.map((word) => ({ word }));
    },
  );
}
