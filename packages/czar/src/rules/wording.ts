import { didYouMean } from '@super-repo/core/errors';

/** Says that a type or a scope is not on its list. */
export function notAmong(kind: 'type' | 'scope', word: string, list: readonly unknown[]): string {
  const names = list.filter((name) => typeof name === 'string');
  const guess = kind === 'scope' ? didYouMean(word, names) : undefined;
  return `"${brief(word)}" is not a ${kind}. ${guess ?? `Use one of: ${names.join(', ')}`}`;
}

export function brief(text: string): string {
  return text.length > 40 ? `${text.slice(0, 40)}…` : text;
}
