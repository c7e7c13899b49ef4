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

export const DEFAULT_LEVELS = {
  'type-empty': 'error',
  'type-enum': 'error',
  'type-case': 'error',
  'scope-enum': 'error',
  'subject-empty': 'error',
  'header-max-length': 'error',
  'subject-case': 'warn',
  'subject-full-stop': 'warn',
  'header-trim': 'warn',
  'body-leading-blank': 'warn',
  'footer-leading-blank': 'warn',
  'body-max-line-length': 'warn',
  'footer-max-line-length': 'warn',
} as const;

export type Rule = keyof typeof DEFAULT_LEVELS;
export type LengthRule = Extract<Rule, `${string}-length`>;
export type Level = 'off' | 'warn' | 'error';

/** A length rule also takes its limit, alone or as `[level, limit]`. */
export type RuleSettings = {
  [Name in Rule]?: Name extends LengthRule ? Level | number | readonly [Level, number] : Level;
};

export function levelOf(rule: Rule, settings: RuleSettings = {}): Level {
  const setting = settings[rule];
  if (Array.isArray(setting)) return setting[0];
  return typeof setting === 'string' ? setting : DEFAULT_LEVELS[rule];
}

export function limitOf(rule: LengthRule, settings: RuleSettings = {}): number {
  const setting = settings[rule];
  if (Array.isArray(setting)) return setting[1];
  return typeof setting === 'number' ? setting : 100;
}
