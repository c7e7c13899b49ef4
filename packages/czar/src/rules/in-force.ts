import { isRuleName, RULES } from './checks/table';
import {
  DEFAULT_LEVELS,
  DEFAULT_TYPES,
  type FullSetting,
  isFull,
  isOwnRule,
  type Level,
  levelIn,
  limitIn,
  type Setting,
  type When,
} from './settings';
import type { ValidateOptions } from './types';

/** A rule with nothing left to a default. */
export interface RuleInForce {
  name: string;
  level: Level;
  when: When;
  value: unknown;
  /** czar's own check applies, and not commitlint's. */
  isOwn: boolean;
}

/** Every rule that has a setting or a default, even if it is off. */
export function rulesInForce(options: ValidateOptions): RuleInForce[] {
  const names = Object.keys({ ...(!options.commitlint && DEFAULT_LEVELS), ...options.rules });
  return names.map((name) => ruleInForce(name, options));
}

export function ruleInForce(name: string, options: ValidateOptions): RuleInForce {
  const setting = (options.rules as Record<string, Setting> | undefined)?.[name];
  const hasDefault = !options.commitlint && isOwnRule(name);
  const full = spellOut(name, setting ?? (hasDefault ? DEFAULT_LEVELS[name] : 'off'), options);
  const [, when = 'always', value] = full;
  return {
    name,
    level: levelIn(full) ?? 'off',
    when,
    value,
    isOwn: hasDefault && !isFull(setting),
  };
}

/** Fills in what a short setting leaves out: from `inherited`, or else as is usual for the rule. */
export function spellOut(
  name: string,
  setting: Setting,
  { types, scopes }: ValidateOptions,
  inherited?: FullSetting,
): FullSetting {
  if (isFull(setting)) return setting;
  const [usualWhen = 'always', usual] = (isRuleName(name) && RULES[name].usual) || [];
  const [, when = usualWhen, value] = inherited ?? [];
  const inheritedLevel = levelIn(inherited);
  const level =
    levelIn(setting) ??
    (inheritedLevel === 'off' ? undefined : inheritedLevel) ??
    (isOwnRule(name) ? DEFAULT_LEVELS[name] : 'error');
  if (name === 'type-enum') return [level, when, value ?? types ?? Object.keys(DEFAULT_TYPES)];
  if (name === 'scope-enum') return [level, when, value ?? scopes ?? []];
  return [level, when, limitIn(setting) ?? value ?? usual];
}

/** The limit of a length rule. Infinity if the rule is off. */
export function limitOf(name: string, options: ValidateOptions): number {
  const { level, value } = ruleInForce(name, options);
  return level === 'off' ? Infinity : Number(value ?? 0);
}
