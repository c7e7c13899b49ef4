import { isRecord } from '@super-repo/core/files';
import { expected } from '../setting-problem';

/** The keys of a commitlint config that czar reads. commitlint's check ignores any other. */
export interface CommitlintConfig {
  extends?: string | string[];
  rules?: Record<string, unknown>;
  parserPreset?: unknown;
  plugins?: (string | object)[];
  ignores?: ((message: string) => unknown)[];
  defaultIgnores?: boolean;
  helpUrl?: string;
  formatter?: string;
}

type Test = (value: unknown) => boolean;

const isText: Test = (value) => typeof value === 'string';
const isFunction: Test = (value) => typeof value === 'function';
const listOf =
  (test: Test): Test =>
  (value) =>
    Array.isArray(value) && value.every(test);

export const isPlugin: Test = (value) =>
  isRecord(value) && isRecord(value.rules) && Object.values(value.rules).every(isFunction);

const KEYS: Record<keyof CommitlintConfig | '$import', [what: string, test: Test]> = {
  extends: ['a name, or a list of names', (value) => isText(value) || listOf(isText)(value)],
  rules: ['an object', isRecord],
  parserPreset: [
    'a name or an object',
    (value) => isText(value) || isRecord(value) || isFunction(value),
  ],
  plugins: ['a list of names or of { rules }', listOf((each) => isText(each) || isPlugin(each))],
  ignores: ['a list of functions', listOf(isFunction)],
  defaultIgnores: ['true or false', (value) => typeof value === 'boolean'],
  helpUrl: ['a URL', isText],
  formatter: ['a name', isText],
  $import: ['"extends", because czar does not follow "$import"', () => false],
};

/** Each problem starts with its key. */
export function shapeProblems(config: unknown): string[] {
  if (!isRecord(config)) return [expected('a commitlint config, which is an object', config)];
  return Object.entries(KEYS)
    .filter(([key, [, test]]) => config[key] !== undefined && !test(config[key]))
    .map(([key, [what]]) => `${key}: ${expected(what, config[key])}`);
}
