import type { RuleName } from '../settings';
import { CAPITAL_CASES } from './cases';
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

const anyText = (): boolean => true;
const startsWithLatinLetter = (text: string): boolean => /^[a-z]/i.test(text);
const startsWithCasedLetter = (text: string): boolean =>
  startsWithLatinLetter(text) || /^\p{LC}/u.test(text);

export const RULES: Readonly<Record<RuleName, Rule>> = {
  'header-case': caseRule('header', startsWithLatinLetter),
  'header-full-stop': fullStopRule('header'),
  'header-max-length': maxLengthRule('header', 100),
  'header-min-length': minLengthRule('header'),
  'header-trim': header.headerTrim,
  'type-case': caseRule('type', anyText, ['always', 'lower-case']),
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
  'subject-case': caseRule('subject', startsWithCasedLetter, ['never', CAPITAL_CASES]),
  'subject-empty': emptyRule('subject'),
  'subject-exclamation-mark': header.subjectExclamationMark,
  'subject-full-stop': fullStopRule('subject'),
  'subject-max-length': maxLengthRule('subject'),
  'subject-min-length': minLengthRule('subject'),
  'body-case': caseRule('body', anyText),
  'body-empty': emptyRule('body'),
  'body-full-stop': fullStopRule('body'),
  'body-leading-blank': footer.leadingBlankRule('body'),
  'body-max-length': maxLengthRule('body'),
  'body-max-line-length': lineLengthRule('body'),
  'body-min-length': minLengthRule('body'),
  'footer-empty': emptyRule('footer'),
  'footer-leading-blank': footer.leadingBlankRule('footer'),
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
