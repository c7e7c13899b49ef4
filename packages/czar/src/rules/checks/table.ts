import type { RuleName } from '../settings';
import * as footer from './footer-rules';
import * as header from './header-rules';
import {
  caseRule,
  emptyRule,
  fullStopRule,
  lineLengthRule,
  maxLengthRule,
  minLengthRule,
} from './part-rules';
import type { Rule } from './rule';

export const CAPITAL_CASES = ['sentence-case', 'start-case', 'pascal-case', 'upper-case'];

const anything = (): boolean => true;
const latinLetter = (text: string): boolean => /^[a-z]/i.test(text);
const casedLetter = (text: string): boolean => latinLetter(text) || /^\p{LC}/u.test(text);

export const RULES: Readonly<Record<RuleName, Rule>> = {
  'header-case': caseRule('header', latinLetter),
  'header-full-stop': fullStopRule('header'),
  'header-max-length': maxLengthRule('header', 100),
  'header-min-length': minLengthRule('header'),
  'header-trim': header.headerTrim,
  'type-case': caseRule('type', anything, ['always', 'lower-case']),
  'type-empty': emptyRule('type'),
  'type-enum': header.typeEnum,
  'type-max-length': maxLengthRule('type'),
  'type-min-length': minLengthRule('type'),
  'scope-case': header.scopeCase,
  'scope-delimiter-style': header.scopeDelimiterStyle,
  'scope-empty': emptyRule('scope'),
  'scope-enum': header.scopeEnum,
  'scope-max-length': maxLengthRule('scope'),
  'scope-min-length': minLengthRule('scope'),
  'subject-case': caseRule('subject', casedLetter, ['never', CAPITAL_CASES]),
  'subject-empty': emptyRule('subject'),
  'subject-exclamation-mark': header.subjectExclamationMark,
  'subject-full-stop': fullStopRule('subject'),
  'subject-max-length': maxLengthRule('subject'),
  'subject-min-length': minLengthRule('subject'),
  'body-case': caseRule('body', anything),
  'body-empty': emptyRule('body'),
  'body-full-stop': fullStopRule('body'),
  'body-leading-blank': footer.bodyLeadingBlank,
  'body-max-length': maxLengthRule('body'),
  'body-max-line-length': lineLengthRule('body'),
  'body-min-length': minLengthRule('body'),
  'footer-empty': emptyRule('footer'),
  'footer-leading-blank': footer.footerLeadingBlank,
  'footer-max-length': maxLengthRule('footer'),
  'footer-max-line-length': lineLengthRule('footer'),
  'footer-min-length': minLengthRule('footer'),
  'breaking-change-exclamation-mark': footer.breakingChangeMark,
  'references-empty': footer.referencesEmpty,
  'signed-off-by': footer.signedOffBy,
  'trailer-exists': footer.trailerExists,
};

export function isRuleName(name: string): name is RuleName {
  return Object.hasOwn(RULES, name);
}
