import { prompts, TO_STDERR } from '@super-repo/core/prompts';
import { errStyle, flushOutput, plainText, printNote } from '@super-repo/core/terminal';
import type { ResolvedCzarConfig } from '../config/types';
import { formatCommitMessage } from '../message/format';
import { splitLines, tidy } from '../message/layout';
import type { CommitMessage } from '../message/types';
import { describeValidation } from '../rules/report';
import { validateCommitMessage } from '../rules/validate';
import { type Parts, toDraft, withParts } from './draft';
import { QUESTIONS } from './questions';

const PARTS = Object.keys(QUESTIONS) as (keyof Parts)[];

export interface Session {
  config: ResolvedCzarConfig;
  strict: boolean | undefined;
  /** The label of the choice that accepts the preview, such as "Commit". */
  verb: string;
  commits: boolean;
  /** Called with the message after each answer, so that it can be saved for `--retry`. */
  onProgress(text: string, isFinal?: boolean): void;
}

/** Asks for what `start` lacks, then shows a preview. Undefined if the user cancels. */
export async function promptForMessage(
  start: CommitMessage,
  session: Session,
): Promise<string | undefined> {
  const { config } = session;
  await flushOutput();
  let draft: CommitMessage | undefined = start;
  if (!start.type && !start.description && config.shortcuts.length > 0)
    draft = await offerShortcuts(start, config);
  for (const part of partsToAsk(draft)) draft &&= await ask(part, draft, session);
  while (draft) {
    const text = formatCommitMessage(draft);
    session.onProgress(text);
    const choice = await preview(text, session);
    if (choice === 'accept') {
      session.onProgress(text, true);
      return text;
    }
    draft =
      typeof choice === 'symbol' || choice === 'cancel'
        ? undefined
        : await ask(choice, draft, session);
  }
  return undefined;
}

/** Starts at the type, or at the scope if there is a type. Asks nothing if the header is whole. */
function partsToAsk(draft: CommitMessage | undefined): readonly (keyof Parts)[] {
  if (!draft?.type) return PARTS;
  return draft.description ? [] : PARTS.slice(1);
}

async function offerShortcuts(
  start: CommitMessage,
  { shortcuts }: ResolvedCzarConfig,
): Promise<CommitMessage | undefined> {
  const options = shortcuts.map(({ key, label, message }) => ({
    value: message,
    label: `${key}: ${label}`,
    hint: message.split('\n')[0] ?? '',
  }));
  const picked = await prompts.select({
    ...TO_STDERR,
    message: 'Use a shortcut?',
    options: [...options, { value: '', label: 'Write a message' }],
  });
  if (typeof picked === 'symbol') return undefined;
  return picked ? toDraft(picked) : start;
}

async function ask(
  part: keyof Parts,
  draft: CommitMessage,
  { config, onProgress }: Session,
): Promise<CommitMessage | undefined> {
  const answer = await QUESTIONS[part](draft, config, (typed) => {
    if (typed.trim()) onProgress(formatCommitMessage(withParts(draft, { [part]: typed })));
  });
  if (typeof answer === 'symbol') return undefined;
  const next = withParts(
    draft,
    part === 'description' && typeof answer === 'string'
      ? splitPasted(answer, draft)
      : { [part]: answer ?? '' },
  );
  onProgress(formatCommitMessage(next));
  return next;
}

/** Lines that were pasted along with the description start the body. */
function splitPasted(text: string, { body }: CommitMessage): Parts {
  const [description, ...rest] = splitLines(text);
  return { description, body: [tidy(rest), body].filter(Boolean).join('\n\n') };
}

function preview(
  text: string,
  { config, strict, verb }: Session,
): Promise<keyof Parts | 'accept' | 'cancel' | symbol> {
  const validation = validateCommitMessage(text, { ...config, strict });
  prompts.note(plainText(text).replaceAll('\t', '    '), 'Preview', TO_STDERR);
  const findings = describeValidation(text, validation, errStyle);
  if (findings) printNote(findings);
  return prompts.select<keyof Parts | 'accept' | 'cancel'>({
    ...TO_STDERR,
    // Repeat the header here, because in a long preview it has scrolled off the screen.
    message: `${validation.valid ? 'Ready?' : 'The message needs a change:'} ${errStyle.dim(plainText(text.replace(/\n.*/s, '')))}`,
    options: [
      ...(validation.valid ? [{ value: 'accept' as const, label: verb }] : []),
      ...PARTS.map((value) => ({
        value,
        label: `Change the ${value === 'breaking' ? 'breaking change' : value}`,
      })),
      { value: 'cancel', label: 'Cancel' },
    ],
  });
}
