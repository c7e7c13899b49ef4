import { basename } from 'node:path';
import { isRecord } from '@super-repo/core/files';

const THEIR_KEYS = ['parserPreset', 'plugins', 'defaultIgnores', 'helpUrl', 'formatter', 'prompt'];
const OUR_KEYS = ['shortcuts', 'types', 'scopes', 'strict', 'ai'];

/** Whether a path or a package's name may be that of a commitlint config. */
export function namesCommitlint(name: string): boolean {
  const telling = /^([./\\]|[A-Z]:)/i.test(name) ? basename(name) : name;
  return /commitlint|\.ya?ml$|^package\.json$/i.test(telling);
}

/** Whether a file of any other name has commitlint's own keys, or numbers for its levels. */
export function looksLikeCommitlint(path: string, value: unknown): boolean {
  const isOurs = /czar|^package\.json$/i.test(basename(path)) || looksLikeCzar(value);
  if (isOurs || !isRecord(value)) return false;
  const settings = Object.values(value.rules ?? {});
  return (
    THEIR_KEYS.some((key) => key in value) ||
    settings.some((setting) => Array.isArray(setting) && typeof setting[0] === 'number')
  );
}

/** Whether a config has a key or a kind of setting that only czar knows. */
export function looksLikeCzar(value: unknown): boolean {
  if (!isRecord(value)) return false;
  const isShort = (setting: unknown): boolean =>
    typeof [setting].flat()[0] === 'string' || typeof setting === 'number';
  return OUR_KEYS.some((key) => key in value) || Object.values(value.rules ?? {}).some(isShort);
}
