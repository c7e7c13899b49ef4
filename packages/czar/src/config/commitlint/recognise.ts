import { basename } from 'node:path';
import { isRecord } from '@super-repo/core/files';

const THEIR_KEYS = ['parserPreset', 'plugins', 'defaultIgnores', 'helpUrl', 'formatter', 'prompt'];
const OUR_KEYS = ['shortcuts', 'types', 'scopes', 'strict', 'ai'];

/** Whether a path or a package's name may be that of a commitlint config. */
export function namesCommitlint(name: string): boolean {
  const telling = /^([./\\]|[A-Z]:)/i.test(name) ? basename(name) : name;
  return /commitlint|\.ya?ml$|^package\.json$/i.test(telling);
}

/** Whether a file of any other name has keys that only commitlint knows. */
export function looksLikeCommitlint(path: string, value: unknown): boolean {
  const isOurs = /^(czar\.config\.|package\.json$)/.test(basename(path)) || looksLikeCzar(value);
  return !isOurs && isRecord(value) && THEIR_KEYS.some((key) => key in value);
}

/** Whether a config has a key or a kind of setting that only czar knows. */
export function looksLikeCzar(value: unknown): boolean {
  if (!isRecord(value)) return false;
  const isShort = (setting: unknown): boolean =>
    typeof [setting].flat()[0] === 'string' || typeof setting === 'number';
  return OUR_KEYS.some((key) => key in value) || Object.values(value.rules ?? {}).some(isShort);
}
