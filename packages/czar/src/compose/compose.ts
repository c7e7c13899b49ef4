import { didYouMean, UsageError } from '@super-repo/core/errors';
import { isTerminal } from '@super-repo/core/terminal';
import type { ResolvedCzarConfig } from '../config/types';
import { openRepo } from '../git/repo';
import { KeptMessage } from '../git/retry';
import { formatCommitMessage } from '../message/format';
import { validateCommitMessage } from '../rules/validate';
import { checkMessage } from './check';
import { EMPTY_DRAFT, type Parts, toDraft, withParts } from './draft';
import type { Session } from './prompt';

export interface ComposeOptions extends Parts {
  message?: string[];
  key?: string;
  retry?: boolean;
  ai?: boolean;
  model?: string;
  yes?: boolean;
  strict?: boolean;
}

/** Builds a valid, formatted message from the flags or prompts. Undefined if the user cancels. */
export async function composeMessage(
  options: ComposeOptions,
  session: Session,
): Promise<string | undefined> {
  const { type, scope, description, body, breaking, issues } = options;
  const parts = { type, scope, description, body, breaking, issues };
  const hasParts = Object.values(parts).some((part) => part !== undefined);
  const attended = isTerminal(0) && isTerminal(2);
  if (options.ai && !options.yes && !attended && session.commits)
    throw new UsageError("Previewing Claude's message needs a terminal.", {
      hint: 'Pass --yes to commit it as it is.',
    });
  const kept = options.retry ? await (await KeptMessage.of(await openRepo())).read() : undefined;
  const given = options.ai
    ? await (await import('./ai/propose')).proposeMessage(session.config, options)
    : (kept?.message ?? givenText(options, session.config));
  const draft = withParts(given === undefined ? EMPTY_DRAFT : toDraft(given), parts);
  const text = given === undefined || hasParts ? formatCommitMessage(draft) : given;
  const isValid = validateCommitMessage(text, { ...session.config, strict: session.strict }).valid;
  const wantsPrompt =
    given === undefined
      ? !draft.type || !draft.description
      : attended && (options.ai ? !options.yes : kept && (!isValid || kept.unfinished));
  if (!wantsPrompt) {
    session.onProgress(text, true);
    return checkMessage(text, session.config, session.strict);
  }
  const { requireTerminal } = await import('@super-repo/core/prompts');
  requireTerminal(
    'Asking for the message',
    "Pass it instead: -m 'fix: ...', or --type and --description.",
  );
  return (await import('./prompt')).promptForMessage(draft, session);
}

function givenText(
  { message, key }: ComposeOptions,
  { shortcuts }: ResolvedCzarConfig,
): string | undefined {
  if (key === undefined) return message?.join('\n\n');
  const shortcut = shortcuts.find((candidate) => candidate.key === key);
  if (shortcut) return shortcut.message;
  const keys = shortcuts.map((candidate) => candidate.key);
  throw new UsageError(`There is no shortcut "${key}".`, {
    hint:
      didYouMean(key, keys) ??
      (keys.length > 0
        ? `The keys are: ${keys.join(', ')}.`
        : 'Add "shortcuts" to czar.config.ts.'),
  });
}
