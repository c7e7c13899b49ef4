import { didYouMean, messageOf } from '@super-repo/core/errors';
import { readScopeValue } from '../rules/checks/header-rules';
import { isRuleName, RULES } from '../rules/checks/table';
import { spellOut } from '../rules/in-force';
import { type FullSetting, isFull, LEVELS, levelIn, type Setting } from '../rules/settings';
import type { ValidateOptions } from '../rules/types';
import { CzarConfigError, type CzarLayer, nameOfLayer } from './layer';
import { formProblem, valueProblem } from './setting-problem';

/** The rules that a czar config also sets through a key of its own. */
const LIST_KEYS = { 'type-enum': 'types', 'scope-enum': 'scopes' } as const;

/** What one layer says of one rule: its setting, or its list from `types` or `scopes`. */
interface RuleSetting {
  layer: CzarLayer;
  written?: unknown;
  list?: readonly string[];
}

export interface MergedRules {
  rules: Record<string, Setting>;
  /** Rule -> the layers that made its setting, lowest first. */
  sources: Record<string, CzarLayer[]>;
}

/** Works out each rule's setting from all the layers. Throws every problem in one error. */
export async function mergeRules(
  layers: readonly CzarLayer[],
  options: ValidateOptions,
  cwd: string,
): Promise<MergedRules> {
  const merged: MergedRules = { rules: {}, sources: {} };
  const problems: string[] = [];
  for (const [name, entries] of entriesByRule(layers)) {
    let setting: Setting | undefined;
    for (const entry of entries) {
      try {
        setting = await applyEntry(name, entry, setting, options, cwd);
      } catch (error) {
        const cause = messageOf(error).replace(/(?<![.?])$/, '.');
        problems.push(`${nameOfLayer(entry.layer)}: rules.${name}: ${cause}`);
      }
    }
    if (setting !== undefined) merged.rules[name] = setting;
    merged.sources[name] = [...new Set(entries.map(({ layer }) => layer))];
  }
  if (problems.length > 0) throw new CzarConfigError(problems);
  return merged;
}

/** A whole setting replaces all before it, so a function that it replaces is never called. */
function entriesByRule(layers: readonly CzarLayer[]): Map<string, RuleSetting[]> {
  const all = new Map<string, RuleSetting[]>();
  const add = (name: string, entry: RuleSetting, isWhole: boolean): void =>
    void all.set(name, [...((!isWhole && all.get(name)) || []), entry]);
  for (const layer of layers) {
    const { config } = layer;
    for (const [name, key] of Object.entries(LIST_KEYS))
      if (config[key]) add(name, { layer, list: config[key] }, false);
    for (const [name, written] of Object.entries(config.rules ?? {})) {
      const isWhole =
        Boolean(config.commitlint) || typeof written === 'function' || isFull(written);
      if (written !== undefined) add(name, { layer, written }, isWhole);
    }
  }
  return all;
}

async function applyEntry(
  name: string,
  { layer, written, list }: RuleSetting,
  before: Setting | undefined,
  options: ValidateOptions,
  cwd: string,
): Promise<Setting | undefined> {
  const inherited = isFull(before) ? before : undefined;
  const staysShort = !inherited && !options.commitlint;
  if (list) return staysShort ? before : withList(list, inherited);
  const plugins = options.commitlint?.plugins ?? {};
  const isPlugin = Object.hasOwn(plugins, name);
  if (!isPlugin && !isRuleName(name)) {
    const guess = didYouMean(name, [...Object.keys(RULES), ...Object.keys(plugins)]);
    throw new Error(
      `there is no such rule. ${guess ?? 'If a plugin has it, list that in "plugins"'}`,
    );
  }
  const setting = (await compute(written, cwd)) as Setting;
  const isShort = !layer.config.commitlint && isShortSetting(name, setting);
  const wrongForm = !isShort && formProblem(setting);
  if (wrongForm) throw new Error(wrongForm);
  let full = spellOut(name, setting, options, inherited);
  if (isPlugin || !isRuleName(name)) return full;
  if (typeof full[2] === 'function') full = [full[0], full[1], await compute(full[2], cwd)];
  const wrongValue = valueProblem(RULES[name], full, isShort);
  if (wrongValue) throw new Error(wrongValue);
  return isShort && staysShort ? setting : full;
}

async function compute(written: unknown, cwd: string): Promise<unknown> {
  try {
    return await (typeof written === 'function' ? written({ cwd }) : written);
  } catch (error) {
    throw new Error(`its function failed: ${messageOf(error)}`);
  }
}

function isShortSetting(name: string, setting: Setting): boolean {
  if (LEVELS.some((level) => level === setting)) return true;
  const isPair = Array.isArray(setting) && setting.length === 2 && !isFull(setting);
  return (
    name.endsWith('-length') && (typeof setting === 'number' || (isPair && !!levelIn(setting)))
  );
}

/** `types` and `scopes` replace the rule's list. They keep its level, unless it is off. */
function withList(list: readonly string[], inherited: FullSetting | undefined): FullSetting {
  const level = levelIn(inherited) === 'warn' ? 'warn' : 'error';
  const value = inherited?.[2];
  if (!value || Array.isArray(value)) return [level, 'always', list];
  return [
    level,
    'always',
    { scopes: list, delimiters: readScopeValue(value, 'scopes').delimiters },
  ];
}

/** The words to offer for a type or a scope, given the rule that checks it. */
export function choicesOf(
  setting: Setting | undefined,
  others: readonly string[],
): readonly string[] {
  if (!isFull(setting)) return others;
  const { list } = readScopeValue(setting[2], 'scopes');
  const words = [list].flat().filter((word): word is string => typeof word === 'string' && !!word);
  if (setting[1] === 'never') return others.filter((word) => !words.includes(word));
  return words.length > 0 ? words : others;
}
