export { CzarConfigError, defineConfig, loadConfig } from './config/load';
export type { CzarConfig, ResolvedCzarConfig, Shortcut } from './config/types';
export { formatCommitMessage } from './message/format';
export { CommitMessageError, parseCommitMessage } from './message/parse';
export type { CommitMessage, Footer } from './message/types';
export type { Finding, RuleSettings, ValidateOptions, Validation } from './rules/types';
export { validateCommitMessage, validateCommitMessageAsync } from './rules/validate';
