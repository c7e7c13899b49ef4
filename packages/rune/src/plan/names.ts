import { matchesPattern } from '@super-repo/core/config';
import { didYouMean } from '@super-repo/core/errors';
import { displayPath } from '@super-repo/core/files';
import type { Project } from '../project/project';
import { isPlainProxy } from '../project/proxy';
import { lookUp, type Script, scriptNames } from '../project/scripts';

export interface Mention {
  /** The name or pattern, without `?`. */
  name: string;
  optional: boolean;
  args: string[];
  scripts: Script[];
}

/** Reads `'name'`, `'?name'`, `'lint:*'` or `'name with arguments'`. A pattern never matches `caller`. */
export function resolveMention(project: Project, text: string, caller?: string): Mention {
  const exact = lookUp(project, text);
  if (exact) return { name: text, optional: false, args: [], scripts: [exact] };
  const optional = text.trimStart().startsWith('?');
  const [name = '', ...args] = splitWords(optional ? text.trimStart().slice(1) : text);
  const script = lookUp(project, name);
  if (script || !name.includes('*'))
    return { name, optional, args, scripts: script ? [script] : [] };
  const matched = new Set(
    scriptNames(project).filter((other) => other !== caller && matchesPattern(name, other)),
  );
  // A match's hooks run with it anyway.
  const isHook = (other: string): boolean =>
    /^(pre|post)/.test(other) && matched.has(other.replace(/^(pre|post)/, ''));
  return {
    name,
    optional,
    args,
    scripts: [...matched].flatMap((other) => (!isHook(other) && lookUp(project, other)) || []),
  };
}

/** Splits at spaces. Quotes group words; nothing else is special. */
function splitWords(text: string): string[] {
  const words = text.match(/(?:[^\s'"]+|'[^']*'|"[^"]*"|['"])+/g) ?? [];
  return words.map((word) => word.replace(/'([^']*)'|"([^"]*)"/g, '$1$2'));
}

/** Why `name` cannot be run, and what to do. */
export function explainMissing(
  project: Project,
  name: string,
  others: readonly string[] = [],
): [cause: string, fix: string] {
  if (isPlainProxy(name, project.packageScripts[name])) {
    const where = project.configPath
      ? `${displayPath(project.configPath)} has no such script`
      : 'there is no rune config';
    return [
      `package.json hands "${name}" to rune, but ${where}.`,
      'Add the script to the config, or run "rune sync" to drop the entry.',
    ];
  }
  if (name.includes('*'))
    return [`No script matches "${name}".`, 'In a pattern, * stops at ":" and ** does not.'];
  const fallback =
    project.configPath || project.package
      ? 'Run "rune list" to see the scripts.'
      : 'There is no rune config or package.json here. Start one with "rune init".';
  const habit = new Map([
    ['run', 'Leave out "run": the script\'s name comes straight after "rune".'],
    ['mermaid', 'For that format, write --graph=mermaid.'],
  ]).get(name);
  return [
    `There is no script "${name}".`,
    habit ?? didYouMean(name, [...scriptNames(project), ...others]) ?? fallback,
  ];
}
