import type { FullSetting, Level, RuleName, ShortSetting, When } from './settings';

export type RuleSettings = {
  [Name in RuleName]?: FullSetting | (Name extends `${string}-length` ? ShortSetting : Level);
};

/** Picks messages that are not to be checked. Text is read as a regular expression. */
export type Ignore = string | RegExp | ((message: string) => unknown);

/** A rule from a commitlint plugin. It gives `[passes, message]`, or a promise of that. */
export type PluginRule = (commit: object, when: When, value: unknown) => unknown;

/** What a commitlint config holds besides its rules. `loadConfig` makes it; treat it as opaque. */
export interface Commitlint {
  parserOptions: object;
  plugins: Readonly<Record<string, PluginRule>>;
  defaultIgnores: boolean;
}

export interface Finding {
  /** commitlint's name for the rule. */
  rule: string;
  message: string;
  /** Counted from 1. */
  line: number;
  column: number;
  /** How many characters the finding covers, from `column` on. */
  length: number;
  /** Set if the fix is to write a conventional header, or to add a sign-off. */
  needs?: 'header' | 'sign-off';
}

export interface Validation {
  valid: boolean;
  errors: Finding[];
  warnings: Finding[];
  /** A corrected header, if czar found one that passes every rule. */
  suggestion?: string;
  /** The message was not checked, because `ignores` or `ignoreGenerated` applied to it. */
  ignored?: true;
}

export interface ValidateOptions {
  types?: readonly string[] | undefined;
  scopes?: readonly string[] | undefined;
  rules?: RuleSettings | undefined;
  /** Warnings make the message invalid too. */
  strict?: boolean | undefined;
  /** Accept merges, reverts, `fixup!` and similar messages without checking them. */
  ignoreGenerated?: boolean | undefined;
  ignores?: readonly Ignore[] | undefined;
  /** If set, czar's default rules are off, and messages are read as commitlint reads them. */
  commitlint?: Commitlint | undefined;
}
