import type { ArgumentSpec } from './types';

/** One of a script's `args`, with everything that follows from its name. */
export interface Argument extends ArgumentSpec {
  name: string;
  type: NonNullable<ArgumentSpec['type']>;
  /** How an option can be spelt. The first is the one to show. A positional has none. */
  flags: string[];
  /** The variable that holds its value. */
  variable: string;
}

/** A variadic argument has a second variable, with one value on each line. */
export const LINES = '_LINES';

export function argumentsOf(args: Readonly<Record<string, ArgumentSpec>> = {}): Argument[] {
  return Object.entries(args).map(([name, spec]) => {
    const dashed = name.replace(/(?<=[a-z\d])[A-Z]/g, '-$&').toLowerCase();
    const short = spec.short ?? (name.length === 1 ? name : undefined);
    const long = name.length === 1 ? [`--${name}`] : [`--${dashed}`, `--${name}`];
    return {
      ...spec,
      name,
      type: spec.type ?? 'string',
      ...(short && !spec.positional && { short }),
      flags: spec.positional ? [] : [...new Set(long), ...(short ? [`-${short}`] : [])],
      variable: `RUNE_ARG_${dashed.replaceAll('-', '_').toUpperCase()}`,
    };
  });
}

/** What messages call an argument: `<target>` or `--note`. */
export function labelOf({ name, flags }: Argument): string {
  return flags[0] ?? `<${name}>`;
}

/** All arguments in a line of usage, positionals first. */
export function signatureOf(args: Readonly<Record<string, ArgumentSpec>> | undefined): string {
  return argumentsOf(args)
    .sort((a, b) => Number(!a.positional) - Number(!b.positional))
    .map(usageOf)
    .join(' ');
}

/** One argument in a line of usage: `<target>`, `[files...]`, `[--note <text>]`. */
export function usageOf(argument: Argument): string {
  const { name, positional, variadic, required } = argument;
  if (positional) {
    const word = `${name}${variadic ? '...' : ''}`;
    return required ? `<${word}>` : `[${word}]`;
  }
  return required ? optionUsage(argument) : `[${optionUsage(argument)}]`;
}

/** An option as one would type it to change the default. */
export function optionUsage(argument: Argument): string {
  const flag = labelOf(argument);
  if (argument.type !== 'boolean') return `${flag} <${argument.type === 'number' ? 'n' : 'text'}>`;
  return argument.default === true ? negated(flag) : flag;
}

export function negated(flag: string): string {
  return `--no-${flag.slice(2)}`;
}
