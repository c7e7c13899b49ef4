import { didYouMean, UsageError } from '@super-repo/core/errors';
import { canPrompt } from '@super-repo/core/terminal';
import type { ResolvedCzarConfig } from '../config/types';
import { validateCommitMessageAsync } from '../rules/validate';
import { checkMessage, signed } from './check';
import { applyParts, EMPTY_DRAFT, formatDraft, type Parts, toDraft } from './draft';
import type { Session } from './session';

export interface ComposeOptions extends Parts {
  message?: string[];
  key?: string;
  retry?: boolean;
  ai?: boolean;
  model?: string;
  yes?: boolean;
  strict?: boolean;
  /** False after `--no-edit`. */
  edit?: boolean;
}

/** Builds a valid, formatted message from the flags or prompts. Undefined if the user cancels. */
export async function composeMessage(
  options: ComposeOptions,
  session: Session,
): Promise<string | undefined> {
  const { type, scope, description, body, breaking, issues } = options;
  const parts = { type, scope, description, body, breaking, issues };
  const hasParts = Object.values(parts).some((part) => part !== undefined);
  const attended = canPrompt();
  if (options.ai && !options.yes && !attended && session.commits)
    throw new UsageError("Previewing Claude's message needs a terminal.", {
      hint: 'Pass --yes to commit it as it is.',
    });
  const { config, kept, amended } = session;
  const written = options.ai
    ? await (await import('./ai/propose')).proposeMessage(session, options)
    : (givenText(options, config) ?? kept?.message);
  const given = written ?? amended;
  const draft = applyParts(given === undefined ? EMPTY_DRAFT : toDraft(given), parts, config);
  const text = given === undefined || hasParts ? formatDraft(draft) : given;
  const needsPreview = async (): Promise<boolean> => {
    if (options.ai) return !options.yes;
    if (!kept || options.message) return written === undefined && !hasParts;
    return (
      kept.unfinished || !(await validateCommitMessageAsync(signed(text, config), config)).valid
    );
  };
  const wantsPrompt =
    given === undefined
      ? !draft.type || !draft.description
      : attended && options.edit !== false && (await needsPreview());
  if (!wantsPrompt) {
    session.onProgress(text, true);
    const howTo = kept && 'Correct it with a flag such as --type, or give a new one with -m.';
    return checkMessage(text, config, [session.advice, howTo].filter(Boolean).join('\n'));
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
