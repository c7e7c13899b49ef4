import { type Argument, labelOf, negated } from '../config/arguments';
import type { ArgumentValue } from '../config/types';

/** An argument with the value of one call. */
export interface Setting {
  argument: Argument;
  /** Its value as the variable has it, one text for each value. */
  texts: readonly string[];
}

/**
 * Spells the values that differ from the defaults, on one line. Two calls with the same values give
 * the same text, however they were typed. `rest` are the words after `--`.
 */
export function spellCall(settings: readonly Setting[], rest: readonly string[]): string {
  const positionals = settings.filter(({ argument }) => argument.positional);
  // A positional with its default must stay if a later one is given.
  const leading = positionals.slice(0, positionals.findLastIndex(isChanged) + 1);
  const options = settings.filter((each) => !each.argument.positional && isChanged(each));
  return [
    ...leading.flatMap(({ texts }) => texts.map(quote)),
    ...options.map(spellOption),
    ...(rest.length > 0 ? ['--', ...rest.map(quote)] : []),
  ].join(' ');
}

/** What a variable holds for a value. False and undefined leave it empty. */
export function textsOf(value: ArgumentValue | Argument['default']): string[] {
  return value === undefined || value === false ? [] : [value].flat().map(String);
}

function isChanged({ argument, texts }: Setting): boolean {
  return JSON.stringify(texts) !== JSON.stringify(textsOf(argument.default));
}

function spellOption({ argument, texts: [text] }: Setting): string {
  const flag = labelOf(argument);
  if (argument.type !== 'boolean') return `${flag}=${quote(text ?? '')}`;
  return text ? flag : negated(flag);
}

function quote(text: string): string {
  return /^[\w@%+=:,./-]+$/.test(text) ? text : JSON.stringify(text);
}
