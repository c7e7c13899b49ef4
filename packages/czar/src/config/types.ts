import type { Commitlint, Ignore, RuleSettings } from '../rules/types';

/** A ready-made commit message that the user picks by a short key. */
export interface Shortcut {
  key: string;
  label: string;
  message: string;
}

/** A setting, or a function that is called for it when the config is loaded. */
type OrComputed<Value> = Value | ((context: { cwd: string }) => Value | Promise<Value>);

export interface CzarConfig {
  $schema?: string;
  /** Other czar configs, commitlint configs, or commitlint's presets. */
  extends?: string | readonly string[];
  /** Added to the shortcuts of extended configs. One with the same key replaces the earlier one. */
  shortcuts?: readonly Shortcut[];
  /** Replaces the default types. */
  types?: readonly string[];
  /** If given, no other scope is allowed. */
  scopes?: readonly string[];
  rules?: { [Name in keyof RuleSettings]?: OrComputed<NonNullable<RuleSettings[Name]>> };
  /** Warnings make a message invalid too, as with `--strict`. */
  strict?: boolean;
  /** A message that one of these matches is not checked. */
  ignores?: readonly Ignore[];
  ai?: { model?: string };
}

/** A config merged with everything it extends. You can pass it to `validateCommitMessage`. */
export interface ResolvedCzarConfig {
  shortcuts: Shortcut[];
  types: readonly string[];
  scopes: readonly string[];
  rules: RuleSettings;
  ai: { model?: string | undefined };
  strict?: boolean | undefined;
  ignores?: readonly Ignore[] | undefined;
  commitlint?: Commitlint | undefined;
}
