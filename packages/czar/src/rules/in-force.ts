import type { Demand } from './checks/rule';
import { isRuleName, RULES } from './checks/table';
import { DEFAULT_RULES, DEFAULT_TYPES } from './defaults';
import { type FullSetting, isFull, type Level, levelIn, limitIn, type Setting } from './settings';
import type { ValidateOptions } from './types';

/** A rule with nothing left to a default. */
export interface RuleInForce extends Demand {
  name: string;
  level: Level;
}

/** Every rule that has a setting or a default, even if it is off. */
export function rulesInForce(config: ValidateOptions): RuleInForce[] {
  const defaults = config.commitlint ? [] : DEFAULT_RULES.keys();
  const names = new Set([...defaults, ...Object.keys(config.rules ?? {})]);
  return [...names].map((name) => ruleInForce(name, config));
}

/** A short setting changes a default rule. A full one replaces it, options and all. */
export function ruleInForce(name: string, config: ValidateOptions): RuleInForce {
  const setting = (config.rules as Record<string, Setting> | undefined)?.[name];
  const base = config.commitlint || isFull(setting) ? undefined : DEFAULT_RULES.get(name);
  const full = spellOut(name, setting ?? base?.level ?? 'off', config);
  const [, when = 'always', value] = full;
  const level = levelIn(full) ?? 'off';
  return { name, level, when, value, options: base?.options ?? {}, types: typesOf(config) };
}

/** Fills in what a short setting leaves out: from `inherited`, or else as is usual for the rule. */
export function spellOut(
  name: string,
  setting: Setting,
  config: ValidateOptions,
  inherited?: FullSetting,
): FullSetting {
  if (isFull(setting)) return setting;
  const usual = isRuleName(name) ? RULES[name].usual : undefined;
  const [usualWhen = 'always', usualValue] = usual ?? [];
  const [, when = usualWhen, value] = inherited ?? [];
  const inheritedLevel = levelIn(inherited);
  const level =
    levelIn(setting) ??
    (inheritedLevel === 'off' ? undefined : inheritedLevel) ??
    DEFAULT_RULES.get(name)?.level ??
    'error';
  if (name === 'type-enum') return [level, when, value ?? typesOf(config)];
  if (name === 'scope-enum') return [level, when, value ?? config.scopes ?? []];
  return [level, when, limitIn(setting) ?? value ?? usualValue];
}

/** The limit of a length rule. Infinity if the rule is off. */
export function limitOf(name: string, config: ValidateOptions): number {
  const { level, value } = ruleInForce(name, config);
  return level === 'off' ? Infinity : Number(value ?? 0);
}

export function typesOf({ types }: ValidateOptions): readonly string[] {
  return types ?? Object.keys(DEFAULT_TYPES);
}
