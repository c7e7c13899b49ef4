import type { RuleSettings } from '../rules/settings';

/** A whole message under a short key. */
export interface Shortcut {
  key: string;
  label: string;
  message: string;
}

export interface CzarConfig {
  $schema?: string;
  extends?: string | readonly string[];
  /** Merged by key. */
  shortcuts?: readonly Shortcut[];
  /** Replaces the default types. */
  types?: readonly string[];
  /** If given, no other scope is allowed. */
  scopes?: readonly string[];
  rules?: RuleSettings;
  ai?: { model?: string };
}

/** A config merged with all that it extends. It serves as the options of `validateCommitMessage`. */
export interface ResolvedCzarConfig {
  shortcuts: Shortcut[];
  types: readonly string[];
  scopes: readonly string[];
  rules: RuleSettings;
  ai: { model?: string | undefined };
}
