import { askForLines, askWithStatus, prompts, TO_STDERR } from '@super-repo/core/prompts';
import { errStyle } from '@super-repo/core/terminal';
import type { ResolvedCzarConfig } from '../config/types';
import { recentScopes } from '../git/repo';
import { isBreakingToken } from '../message/footers';
import { countCharacters } from '../message/length';
import type { CommitMessage } from '../message/types';
import { DEFAULT_TYPES } from '../rules/defaults';
import { limitOf, ruleInForce } from '../rules/in-force';
import { validateCommitMessage } from '../rules/validate';
import { formatDraft, isIssueLink, type Parts } from './draft';
import { pickWord } from './pick-word';

/** Asks for one part of the message. Returns the answer, or a symbol if the user cancels. */
type Question<Part extends keyof Parts> = (
  draft: CommitMessage,
  config: ResolvedCzarConfig,
  onCancel: (typed: string) => void,
) => Promise<Parts[Part] | symbol>;

const OTHER = '()';

export const QUESTIONS: { [Part in keyof Parts]-?: Question<Part> } = {
  type: ({ type }, config) =>
    pickWord('Type of change', {
      words: config.types,
      initialValue: type,
      hints: DEFAULT_TYPES,
      isOpen: !isListed('type-enum', config),
      complaint: 'No type is like that.',
    }),

  async scope({ scope = '' }, config) {
    const { level, when } = ruleInForce('scope-empty', config);
    const isRequired = level === 'error' && when === 'never';
    const isOpen = config.scopes.length === 0 || !isListed('scope-enum', config);
    const words = config.scopes.length > 0 ? config.scopes : await recentScopes();
    const picked =
      words.length > 0
        ? await pickWord('Scope', {
            words: scope && isOpen && !words.includes(scope) ? [scope, ...words] : words,
            initialValue: scope,
            before: isRequired ? [] : [{ value: '', label: 'none' }],
            after: isOpen ? [{ value: OTHER, label: 'another…' }] : [],
            isOpen,
            complaint: 'No scope is like that.',
          })
        : OTHER;
    if (picked !== OTHER) return picked;
    const validate = (text = ''): string | undefined =>
      /[()]/.test(text) ? 'A scope has no parentheses.' : undefined;
    return prompts.text({
      ...TO_STDERR,
      message: isRequired ? 'Scope' : 'Scope (optional)',
      initialValue: scope,
      validate,
    });
  },

  description(draft, config, onCancel) {
    const header = (description: string): string =>
      formatDraft({ ...draft, description, body: '', footers: [] });
    return askWithStatus({
      message: 'Description',
      initialValue: draft.description,
      onCancel,
      status: (text) => lengthStatus(header(text), config),
      validate(text) {
        if (text.trim() === '') return 'Say what the change does.';
        // Only what must be retyped is refused here. The preview offers a correction for the rest.
        const { errors, suggestion } = validateCommitMessage(header(text), config);
        const mustRetype = /^(subject|header)-(max-length|min-length|case|full-stop)$/;
        return suggestion ? undefined : errors.find(({ rule }) => mustRetype.test(rule))?.message;
      },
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

export const askForHeader: Question<'description'> = (draft, config, onCancel) =>
  askWithStatus({
    message: 'Header, in the form that the config asks for',
    initialValue: draft.description ? formatDraft({ ...draft, body: '', footers: [] }) : '',
    onCancel,
    status: (text) => lengthStatus(text, config),
    validate: (text) => (text.trim() === '' ? 'Say what the change does.' : undefined),
  });

function lengthStatus(header: string, config: ResolvedCzarConfig): string {
  const limit = limitOf('header-max-length', config);
  const length = countCharacters(header, 1000);
  if (limit === Infinity) return errStyle.dim(String(length));
  return (length > limit ? errStyle.red : errStyle.dim)(`${length}/${limit}`);
}

/** Whether the rule allows only the words on its list. */
function isListed(rule: 'type-enum' | 'scope-enum', config: ResolvedCzarConfig): boolean {
  const { level, when } = ruleInForce(rule, config);
  return level === 'error' && when === 'always';
}
