import type { RuleSettings } from './settings';

export interface Finding {
  /** commitlint's name for the rule. */
  rule: string;
  message: string;
  /** Counted from 1. */
  line: number;
  column: number;
  /** How many characters the finding covers, from `column` on. */
  length: number;
}

export interface Validation {
  valid: boolean;
  errors: Finding[];
  warnings: Finding[];
  /** A corrected header, if czar found one that passes every rule. */
  suggestion?: string;
  /** The message was not checked, because `ignoreGenerated` applied to it. */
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
}
