import type { RuleSettings } from '../rules/settings';

/** A ready-made commit message that the user picks by a short key. */
export interface Shortcut {
  key: string;
  label: string;
  message: string;
}

export interface CzarConfig {
  $schema?: string;
  extends?: string | readonly string[];
  /** Added to the shortcuts of extended configs. One with the same key replaces the earlier one. */
  shortcuts?: readonly Shortcut[];
  /** Replaces the default types. */
  types?: readonly string[];
  /** If given, no other scope is allowed. */
  scopes?: readonly string[];
  rules?: RuleSettings;
  ai?: { model?: string };
}

/** A config merged with everything it extends. You can pass it to `validateCommitMessage`. */
export interface ResolvedCzarConfig {
  shortcuts: Shortcut[];
  types: readonly string[];
  scopes: readonly string[];
  rules: RuleSettings;
  ai: { model?: string | undefined };
}
