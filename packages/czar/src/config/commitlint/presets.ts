// What commitlint's own packages hold, so that a project need not have them installed.

import { CAPITAL_CASES } from '../../rules/checks/cases';
import { DEFAULT_TYPES } from '../../rules/defaults';
import { ANGULAR_PARSER, CONVENTIONAL_PARSER } from '../../rules/reading/commitlint';

const CONVENTIONAL_COMMITS = 'conventional-changelog-conventionalcommits';

// Each preset is made afresh, because a config that imports one may change it.
const typeEnum = (without?: string): object => ({
  'type-enum': [
    2,
    'always',
    Object.keys(DEFAULT_TYPES)
      .filter((type) => type !== without)
      .sort(),
  ],
});

const common = (): object => ({
  'type-empty': [2, 'never'],
  'type-case': [2, 'always', 'lower-case'],
  'subject-empty': [2, 'never'],
  'subject-case': [2, 'never', [...CAPITAL_CASES]],
  'subject-full-stop': [2, 'never', '.'],
  'body-leading-blank': [1, 'always'],
  'footer-leading-blank': [1, 'always'],
});

/** Used only if the project does not have the package. */
export const PRESETS: Readonly<Record<string, () => object>> = {
  '@commitlint/config-conventional': () => ({
    parserPreset: CONVENTIONAL_COMMITS,
    rules: {
      ...typeEnum(),
      ...common(),
      'header-max-length': [2, 'always', 100],
      'header-trim': [2, 'always'],
      'body-max-line-length': [2, 'always', 100],
      'footer-max-line-length': [2, 'always', 100],
    },
  }),
  '@commitlint/config-angular': () => ({
    parserPreset: { parserOpts: { headerPattern: CONVENTIONAL_PARSER.headerPattern } },
    rules: {
      ...typeEnum('chore'),
      ...common(),
      'header-max-length': [2, 'always', 72],
      'scope-case': [2, 'always', 'lower-case'],
      'subject-exclamation-mark': [2, 'never'],
    },
  }),
};

/** Always used, because the real packages are slow to load and hold no more than this. */
export const CONSTANTS: Readonly<Record<string, () => object>> = {
  '@commitlint/types': () => ({
    RuleConfigSeverity: { Disabled: 0, Warning: 1, Error: 2 },
    RuleConfigQuality: { User: 0, Qualified: 1 },
  }),
  '@commitlint/config-angular-type-enum': () => {
    const rules = typeEnum('chore');
    return { rules, value: () => Object.values(rules)[0][2] };
  },
};

export const PARSER_PRESETS: Readonly<Record<string, () => object>> = {
  [CONVENTIONAL_COMMITS]: () => ({ parser: CONVENTIONAL_PARSER }),
  'conventional-changelog-angular': () => ({ parser: ANGULAR_PARSER }),
};
