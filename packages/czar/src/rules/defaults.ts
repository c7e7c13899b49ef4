import type { Level, RuleName } from './settings';

export const DEFAULT_TYPES: Readonly<Record<string, string>> = {
  feat: 'a new feature',
  fix: 'a bug fix',
  docs: 'documentation only',
  style: 'formatting, with no change in meaning',
  refactor: 'neither a fix nor a feature',
  perf: 'faster or leaner',
  test: 'tests only',
  chore: 'upkeep',
  build: 'the build, or dependencies',
  ci: 'continuous integration',
  revert: 'undoes a commit',
};

/** The ways in which a rule can depart from commitlint. With none, it gives commitlint's verdict. */
export interface RuleOptions {
  /** The rule sees the message as czar's parser reads it. */
  czarParser?: true;
  /** A header of another form breaks `type-empty` alone. */
  reportFormOnce?: true;
  /** A type that is on the list may have capitals. */
  passListedTypes?: true;
  /** Text that starts with a digit has a letter case too. */
  judgeAfterDigit?: true;
  /** `Feat` counts as `feat`, which leaves the capital to `type-case`. */
  passCapitals?: true;
  /** Unicode can store "é" as one character or as two, and both match. */
  normalize?: true;
  /** A list of scopes may hold one with a delimiter in it, such as `@acme/api`. */
  keepScopesWhole?: true;
  /** The capital of an acronym or a name does not count. */
  passNames?: true;
  /** The rule looks at the description, where commitlint looks at the whole header. */
  descriptionOnly?: true;
  /** A line such as `Co-authored-by: ...` may be of any length. */
  passIdentityTrailers?: true;
  /** Each long line is a finding, and not only the first. */
  reportEachLine?: true;
}

const LINE_LENGTH: RuleOptions = { passIdentityTrailers: true, reportEachLine: true };

/** The rules that are on with no config, in the order of the places that they point at. */
export const DEFAULT_RULES = new Map([
  defaultRule('type-empty', 'error', { reportFormOnce: true }),
  defaultRule('type-case', 'error', {
    passListedTypes: true,
    judgeAfterDigit: true,
    normalize: true,
  }),
  defaultRule('type-enum', 'error', { passCapitals: true, normalize: true }),
  defaultRule('scope-enum', 'error', { keepScopesWhole: true, normalize: true }),
  defaultRule('subject-empty', 'error', { reportFormOnce: true }),
  defaultRule('subject-case', 'warn', { passNames: true }),
  defaultRule('subject-full-stop', 'warn', { descriptionOnly: true }),
  defaultRule('header-max-length', 'error'),
  defaultRule('header-trim', 'warn'),
  defaultRule('body-leading-blank', 'warn'),
  defaultRule('body-max-line-length', 'warn', LINE_LENGTH),
  defaultRule('footer-leading-blank', 'warn'),
  defaultRule('footer-max-line-length', 'warn', LINE_LENGTH),
]);

function defaultRule(
  name: RuleName,
  level: Level,
  options?: RuleOptions,
): [string, { level: Level; options: RuleOptions }] {
  return [name, { level, options: { czarParser: true, ...options } }];
}
