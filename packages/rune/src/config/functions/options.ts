import type { TaskContext } from '../types';

/**
 * Parses `--name=value`, `--name value`, `--flag`, `--no-flag` and `-abc` without knowing which
 * options exist.
 */
export function parseOptions(args: readonly string[]): {
  options: TaskContext['argOpts'];
  operands: string[];
} {
  const options = new Map<string, string | boolean>();
  const operands: string[] = [];
  const isOption = (word: string): boolean => /^-(?!\d|$)/.test(word);
  const set = (name: string, value: string | boolean): void => {
    options.set(name, value).set(camelCase(name), value);
  };
  for (let index = 0; index < args.length; index++) {
    const word = args[index] ?? '';
    if (word === '--')
      return {
        options: Object.fromEntries(options),
        operands: [...operands, ...args.slice(index + 1)],
      };
    const [, dashes, name = '', attached] =
      (isOption(word) && /^(--?)([^=]+)(?:=(.*))?$/s.exec(word)) || [];
    const next = args[index + 1];
    if (!dashes) operands.push(word);
    else if (dashes === '--' && name.startsWith('no-') && attached === undefined)
      set(name.slice(3), false);
    else {
      const names = dashes === '-' ? [...name] : [name];
      for (const flag of names) set(flag, true);
      const value = attached ?? (next === undefined || isOption(next) ? undefined : args[++index]);
      if (value !== undefined)
        set(names.at(-1) ?? name, value === 'true' || (value !== 'false' && value));
    }
  }
  return { options: Object.fromEntries(options), operands };
}

/** The second key of an option in `argOpts`: `dry-run` is also `dryRun`. */
export function camelCase(name: string): string {
  return name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
}
