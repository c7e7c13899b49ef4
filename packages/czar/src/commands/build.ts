import { print, printJson } from '@super-repo/core/terminal';
import { composeMessage } from '../compose/compose';
import { canParse, parseCommitMessage } from '../message/parse';
import { type ComposeFlags, loadForComposing } from './compose-config';

export async function buildCommand(flags: ComposeFlags): Promise<number> {
  const { config, kept } = await loadForComposing(flags);
  const session = { config, kept, verb: 'Print it', commits: false, onProgress: () => {} };
  const message = await composeMessage(flags, session);
  if (message === undefined) return 130;
  if (flags.json) printJson({ message, ...(canParse(message) && parseCommitMessage(message)) });
  else print(message);
  return 0;
}
