import { print, printJson } from '@super-repo/core/terminal';
import { composeMessage } from '../compose/compose';
import { loadConfig } from '../config/load';
import { parseCommitMessage } from '../message/parse';
import type { CommitOptions } from './commit';

export async function buildCommand(options: CommitOptions): Promise<number> {
  const { config } = await loadConfig({ configPath: options.config });
  const message = await composeMessage(options, {
    config,
    strict: options.strict,
    verb: 'Print it',
    commits: false,
    onProgress: () => {},
  });
  if (message === undefined) return 130;
  if (options.json) printJson({ message, ...parseCommitMessage(message) });
  else print(message);
  return 0;
}
