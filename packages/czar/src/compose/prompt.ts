import { prompts, TO_STDERR } from '@super-repo/core/prompts';
import { flushOutput } from '@super-repo/core/terminal';
import type { ResolvedCzarConfig } from '../config/types';
import { signOffLine } from '../git/repo';
import { splitLines, tidy } from '../message/layout';
import type { CommitMessage } from '../message/types';
import { parseAsCommitlint } from '../rules/reading/commitlint';
import type { Validation } from '../rules/types';
import { validateCommitMessageAsync } from '../rules/validate';
import { signed } from './check';
import { applyParts, formatDraft, type Parts, toDraft, withParts, wrapParts } from './draft';
import { type Choice, showPreview } from './preview';
import { askForHeader, QUESTIONS } from './questions';
import type { Session } from './session';

type Topic = keyof Parts | 'header';
type Action = Topic | 'accept' | 'correct' | 'sign' | 'cancel';

const PARTS = Object.keys(QUESTIONS) as Topic[];

/** Asks for what `start` lacks, then shows a preview. Undefined if the user cancels. */
export async function promptForMessage(
  start: CommitMessage,
  session: Session,
): Promise<string | undefined> {
  let { config } = session;
  await flushOutput();
  let draft: CommitMessage | undefined = start;
  if (!start.type && !start.description && config.shortcuts.length > 0)
    draft = await offerShortcuts(start, config);
  const topics = topicsOf(config);
  for (const topic of draft ? await topicsToAsk(draft, topics, config) : [])
    draft &&= await ask(topic, draft, session);
  while (draft) {
    const text = signed(formatDraft(draft), config);
    session.onProgress(formatDraft(draft));
    const validation = await validateCommitMessageAsync(text, config);
    const action = await showPreview(
      text,
      validation,
      choicesFor(validation, topics, session.verb),
    );
    if (typeof action === 'symbol' || action === 'cancel') break;
    if (action === 'accept') {
      session.onProgress(text, true);
      return text;
    }
    if (action === 'sign') config = { ...config, signOff: await signOffLine() };
    else if (action === 'correct') draft = withHeader(draft, validation.suggestion ?? '');
    else draft = await ask(action, draft, session);
  }
  return undefined;
}

/** A config may ask for a header of its own form. That is then asked for whole. */
function topicsOf({ commitlint }: ResolvedCzarConfig): readonly Topic[] {
  const isConventional = (header: string): boolean => {
    const { type, subject } = parseAsCommitlint(header, commitlint?.parserOptions);
    return type === 'fix' && subject === 'mend it';
  };
  return ['fix: mend it', 'fix(api): mend it'].some(isConventional) ? PARTS : ['header', 'body'];
}

/** Starts at the first part that is missing. Asks nothing if the header is whole, or nearly right. */
async function topicsToAsk(
  draft: CommitMessage,
  topics: readonly Topic[],
  config: ResolvedCzarConfig,
): Promise<readonly Topic[]> {
  if (!draft.description) return topics.filter((topic) => topic !== 'type' || !draft.type);
  if (draft.type || topics !== PARTS) return [];
  const { valid, suggestion } = await validateCommitMessageAsync(formatDraft(draft), config);
  return valid || suggestion ? [] : topics;
}

function choicesFor(
  { valid, errors, warnings, suggestion }: Validation,
  topics: readonly Topic[],
  verb: string,
): Choice<Action>[] {
  const wantsSignOff = [...errors, ...warnings].some(({ needs }) => needs === 'sign-off');
  const choices: (Choice<Action> | false)[] = [
    valid && { value: 'accept', label: verb },
    suggestion !== undefined && { value: 'correct', label: `Use the correction: ${suggestion}` },
    wantsSignOff && { value: 'sign', label: 'Add my sign-off' },
    ...topics.map((value) => ({
      value,
      label: `Change the ${value === 'breaking' ? 'breaking change' : value}`,
    })),
    { value: 'cancel', label: 'Cancel' },
  ];
  return choices.filter((choice) => choice !== false);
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
  topic: Topic,
  draft: CommitMessage,
  { config, onProgress }: Session,
): Promise<CommitMessage | undefined> {
  const withAnswer = (answer: Parts[keyof Parts]): CommitMessage => {
    if (topic !== 'header' && topic !== 'description')
      return applyParts(draft, { [topic]: answer ?? '' }, config);
    // Lines that were pasted along with the first one start the body.
    const [first = '', ...rest] = splitLines(String(answer ?? ''));
    const body = [wrapParts({ body: tidy(rest) }, config).body, draft.body]
      .filter(Boolean)
      .join('\n\n');
    return topic === 'header'
      ? withHeader({ ...draft, body }, first)
      : withParts(draft, { description: first, body });
  };
  const question = topic === 'header' ? askForHeader : QUESTIONS[topic];
  const answer = await question(draft, config, (typed) => {
    if (typed.trim()) onProgress(formatDraft(withAnswer(typed)));
  });
  if (typeof answer === 'symbol') return undefined;
  const next = withAnswer(answer);
  onProgress(formatDraft(next));
  return next;
}

function withHeader(draft: CommitMessage, header: string): CommitMessage {
  return toDraft(formatDraft(draft).replace(/^.*/, () => header));
}
