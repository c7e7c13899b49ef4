type Sized = 'header' | 'type' | 'scope' | 'subject' | 'body' | 'footer';

/** The rules of commitlint 20. */
export type RuleName =
  | `${Sized}-${'max' | 'min'}-length`
  | `${Exclude<Sized, 'header'>}-empty`
  | `${Exclude<Sized, 'footer'>}-case`
  | `${'header' | 'subject' | 'body'}-full-stop`
  | `${'body' | 'footer'}-${'leading-blank' | 'max-line-length'}`
  | `${'type' | 'scope'}-enum`
  | `${'subject' | 'breaking-change'}-exclamation-mark`
  | 'header-trim'
  | 'scope-delimiter-style'
  | 'references-empty'
  | 'signed-off-by'
  | 'trailer-exists';

export type Level = 'off' | 'warn' | 'error';
export type When = 'always' | 'never';

/** A setting as commitlint writes it. The rule then means what it means to commitlint. */
export type FullSetting = readonly [level: Level | 0 | 1 | 2, when?: When, value?: unknown];
/** A level. A length rule also takes its limit, alone or as `[level, limit]`. */
export type ShortSetting = Level | number | readonly [Level, number];
export type Setting = FullSetting | ShortSetting;

export const LEVELS = ['off', 'warn', 'error'] as const;

export function isFull(setting: unknown): setting is FullSetting {
  return Array.isArray(setting) && typeof setting[1] !== 'number';
}

/** Undefined if the setting gives only a limit. */
export function levelIn(setting: Setting | undefined): Level | undefined {
  if (typeof setting !== 'object') return typeof setting === 'string' ? setting : undefined;
  const [level] = setting;
  return typeof level === 'number' ? LEVELS[level] : level;
}

export function limitIn(setting: ShortSetting | undefined): number | undefined {
  if (typeof setting === 'object') return setting[1];
  return typeof setting === 'number' ? setting : undefined;
}
