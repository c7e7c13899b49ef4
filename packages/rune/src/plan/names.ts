import { matchesPattern } from '@super-repo/core/config';
import type { Script, ScriptSource } from '../project/table';

export interface Mention {
  /** The name or pattern, without `?`. */
  name: string;
  optional: boolean;
  args: string[];
  scripts: Script[];
}

/**
 * Finds the scripts meant by `'name'`, `'?name'`, `'lint:*'` or `'name with arguments'`. A pattern
 * never matches `caller`.
 */
export function resolveMention(table: ScriptSource, text: string, caller?: string): Mention {
  const exact = table.find(text);
  if (exact) return { name: text, optional: false, args: [], scripts: [exact] };
  const optional = text.trimStart().startsWith('?');
  const [name = '', ...args] = splitWords(optional ? text.trimStart().slice(1) : text);
  const script = table.find(name);
  if (script || !name.includes('*'))
    return { name, optional, args, scripts: script ? [script] : [] };
  const matched = new Set(
    table.names().filter((other) => other !== caller && matchesPattern(name, other)),
  );
  // Leave out the pre and post hooks of a matched script: they run with that script anyway.
  const isHook = (other: string): boolean =>
    /^(pre|post)/.test(other) && matched.has(other.replace(/^(pre|post)/, ''));
  return {
    name,
    optional,
    args,
    scripts: [...matched].flatMap((other) => (!isHook(other) && table.find(other)) || []),
  };
}

/** Splits at spaces. Quotes group words; nothing else is special. */
export function splitWords(text: string): string[] {
  const words = text.match(/(?:[^\s'"]+|'[^']*'|"[^"]*"|['"])+/g) ?? [];
  return words.map((word) => word.replace(/'([^']*)'|"([^"]*)"/g, '$1$2'));
}
