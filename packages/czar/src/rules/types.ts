import type { RuleSettings } from './settings';

export interface Finding {
  /** commitlint's name for the rule. */
  rule: string;
  message: string;
  /** Counted from 1. */
  line: number;
  column: number;
  /** How many characters it is about. */
  length: number;
}

export interface Validation {
  valid: boolean;
  errors: Finding[];
  warnings: Finding[];
  /** The corrected header, where the fix is plain. */
  suggestion?: string;
  /** It was passed over, under `ignoreGenerated`. */
  ignored?: true;
}

export interface ValidateOptions {
  types?: readonly string[] | undefined;
  scopes?: readonly string[] | undefined;
  rules?: RuleSettings | undefined;
  /** Warnings make the message invalid too. */
  strict?: boolean | undefined;
  /** Pass merges, reverts, `fixup!` and the like. */
  ignoreGenerated?: boolean | undefined;
}
