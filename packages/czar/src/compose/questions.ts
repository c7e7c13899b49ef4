import { askForLines, askWithStatus, prompts, TO_STDERR } from '@super-repo/core/prompts';
import { errStyle } from '@super-repo/core/terminal';
import type { ResolvedCzarConfig } from '../config/types';
import { recentScopes } from '../git/repo';
import { isBreakingToken } from '../message/footers';
import { formatCommitMessage } from '../message/format';
import { countCharacters } from '../message/length';
import type { CommitMessage } from '../message/types';
import { DEFAULT_TYPES, limitOf } from '../rules/settings';
import { validateCommitMessage } from '../rules/validate';
import { isIssueLink, type Parts } from './draft';

/** Asks for one part of the message. Returns the answer, or a symbol if the user cancels. */
type Question<Part extends keyof Parts> = (
  draft: CommitMessage,
  config: ResolvedCzarConfig,
  onCancel: (typed: string) => void,
) => Promise<Parts[Part] | symbol>;

const OTHER = '()';

export const QUESTIONS: { [Part in keyof Parts]-?: Question<Part> } = {
  type: ({ type }, { types }) =>
    prompts.autocomplete({
      ...TO_STDERR,
      message: 'Type of change',
      ...(types.includes(type) && { initialValue: type }),
      options: types.map((value) => ({ value, label: value, hint: DEFAULT_TYPES[value] ?? '' })),
      filter: (search, { value }) => value.startsWith(search.toLowerCase()),
      validate: (value) => (value ? undefined : 'No type starts like that.'),
    }),

  async scope({ scope = '' }, { scopes }) {
    const offered = scopes.length > 0 ? scopes : await recentScopes();
    const choices = [
      { value: '', label: 'none' },
      ...offered.map((value) => ({ value, label: value })),
    ];
    if (scopes.length === 0) choices.push({ value: OTHER, label: 'another…' });
    const picked =
      offered.length > 0
        ? await prompts.select({
            ...TO_STDERR,
            message: 'Scope',
            options: choices,
            initialValue: scope,
            maxItems: 12,
          })
        : OTHER;
    if (picked !== OTHER) return picked;
    const validate = (text = ''): string | undefined =>
      /[()]/.test(text) ? 'A scope has no parentheses.' : undefined;
    return prompts.text({
      ...TO_STDERR,
      message: 'Scope (optional)',
      initialValue: scope,
      validate,
    });
  },

  description(draft, config, onCancel) {
    const header = (description: string): string =>
      formatCommitMessage({ ...draft, description, body: '', footers: [] });
    const limit = limitOf('header-max-length', config.rules);
    return askWithStatus({
      message: 'Description',
      initialValue: draft.description,
      onCancel,
      status(text) {
        const length = countCharacters(header(text), 10 * limit);
        return (length > limit ? errStyle.red : errStyle.dim)(`${length}/${limit}`);
      },
      validate: (text) =>
        validateCommitMessage(header(text), config).errors.find(({ rule }) =>
          /^(subject|header)/.test(rule),
        )?.message,
    });
  },

  body: ({ body = '' }, _, onCancel) =>
    askForLines({ onCancel, message: 'Body (optional; Enter twice to go on)', initialValue: body }),

  async breaking({ breaking, footers }, _, onCancel) {
    const breaks = await prompts.confirm({
      ...TO_STDERR,
      message: 'Is it a breaking change?',
      initialValue: breaking,
    });
    if (breaks !== true) return breaks;
    const initialValue = footers.find(({ token }) => isBreakingToken(token))?.value ?? '';
    const question = { message: 'What breaks, and what must users do? (optional)', initialValue };
    return initialValue.includes('\n')
      ? askForLines({ ...question, onCancel })
      : prompts.text({ ...TO_STDERR, ...question });
  },

  issues: ({ footers }) =>
    prompts.text({
      ...TO_STDERR,
      message: 'Issues that it closes (optional)',
      placeholder: '12, 34',
      initialValue: footers
        .filter(isIssueLink)
        .map(({ value }) => value)
        .join(', '),
    }),
};
