import { didYouMean } from '@super-repo/core/errors';
import { isRecord } from '@super-repo/core/files';
import { CASE_NAMES, caseChecks, isCaseCheck } from '../rules/checks/cases';
import { readScopeValue } from '../rules/checks/header-rules';
import type { Rule, ValueKind } from '../rules/checks/rule';
import { type FullSetting, LEVELS, levelIn } from '../rules/settings';

// These checks need no schema, which would be slow to build. They also cover what a function gave.

const FORM = '[level, "always" or "never", value]';

/** Why `setting` is not in the form that commitlint asks for. */
export function formProblem(setting: unknown): string | undefined {
  if (!Array.isArray(setting) || setting.length > 3) return expected(FORM, setting);
  const [level, when] = setting as unknown[];
  if (![0, 1, 2, ...LEVELS].includes(level as number))
    return expected('the level 0, 1 or 2', level);
  const isOff = when === undefined && (level === 0 || level === 'off');
  return isOff || when === 'always' || when === 'never'
    ? undefined
    : expected('"always" or "never" after the level', when);
}

/** Why a rule cannot work with the setting's value. A short setting must not leave it open. */
export function valueProblem(
  { takes }: Rule,
  setting: FullSetting,
  isShort: boolean,
): string | undefined {
  const [, , value] = setting;
  if (!takes || levelIn(setting) === 'off') return undefined;
  if (value !== undefined) return VALUES[takes](value);
  return isShort ? `this rule needs a value. Write ${FORM}` : undefined;
}

const VALUES: Record<ValueKind, (value: unknown) => string | undefined> = {
  // A JSON config has to write Infinity as text.
  length: (value) => (Number.isNaN(Number(value)) ? expected('a length', value) : undefined),
  text: (value) => (isRecord(value) ? expected('text', value) : undefined),
  list: (value) => (Array.isArray(value) ? undefined : expected('a list', value)),
  cases(value) {
    const checks = caseChecks(value);
    const wrong = checks.findIndex((check) => !isCaseCheck(check));
    if (wrong < 0) return undefined;
    const name = checks[wrong]?.case ?? checks[wrong];
    const advice =
      didYouMean(String(name), CASE_NAMES.map(String)) ?? `Use ${CASE_NAMES.join(', ')}`;
    return `${expected('a letter case', name)}. ${advice}`;
  },
  'scope list': (value) => scopeProblem(value, 'scopes', VALUES.list),
  'scope cases': (value) => scopeProblem(value, 'cases', VALUES.cases),
};

function scopeProblem(
  value: unknown,
  key: 'scopes' | 'cases',
  listProblem: (list: unknown) => string | undefined,
): string | undefined {
  const { list, delimiters } = readScopeValue(value, key);
  if (list === undefined) return expected(`a list, or { ${key}, delimiters }`, value);
  return Array.isArray(delimiters) && delimiters.every((each) => typeof each === 'string')
    ? listProblem(list)
    : expected('a list of delimiters', delimiters);
}

export function expected(what: string, found: unknown): string {
  const { inspect } = process.getBuiltinModule('node:util');
  const options = { depth: 1, maxArrayLength: 4, maxStringLength: 60, breakLength: Infinity };
  return `expected ${what}, found ${found === undefined ? 'nothing' : inspect(found, options)}`;
}
