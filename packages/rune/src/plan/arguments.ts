import { type Argument, argumentsOf, LINES, labelOf } from '../config/arguments';
import { camelCase } from '../config/functions/options';
import type { ArgumentValue, ScriptObject } from '../config/types';
import { DASHES, indexOfDashes, type Word, withoutDashes } from '../project/words';
import { ArgumentReader } from './argument-reader';
import { type Setting, spellCall, textsOf } from './call-words';
import { HelpWanted } from './help-wanted';

/** A script's declared arguments, with the values of one call. */
export interface BoundArguments {
  declared: readonly Argument[];
  /** What functions get as `argOpts`. */
  values: Record<string, ArgumentValue>;
  variables: Record<string, string>;
  /** The required arguments that have no value yet. */
  missing: Argument[];
  /** The values that were asked for, as one would have typed them. */
  asked: string[];
  /** The words after `--`, for the last step. */
  rest: Word[];
  /** What tells this call from others: `prod --force`. Empty if it has only the defaults. */
  spelling: string;
}

/**
 * Reads `words` as a script's arguments. `name` is the script's name in the plan. `answerFor` gives
 * what the user has said when asked for a missing one.
 */
export function bindArguments(
  name: string,
  args: ScriptObject['args'],
  words: readonly Word[],
  answerFor: (argument: Argument) => readonly string[] | undefined = () => undefined,
): BoundArguments {
  const reader = new ArgumentReader(name, argumentsOf(args));
  const { declared, given } = reader;
  const dashes = indexOfDashes(words);
  const own = withoutDashes(words.slice(0, dashes));
  if (own.includes('--help') || (own.includes('-h') && !reader.optionFor('-h')))
    throw new HelpWanted(name);
  for (const word of own) reader.read(word);
  reader.end();
  const isMissing = (each: Argument): boolean => each.required === true && !given.has(each);
  const asked: string[] = [];
  for (const each of declared.filter(isMissing))
    for (const text of answerFor(each) ?? []) {
      reader.set(each, text);
      asked.push(each.positional ? text : `${labelOf(each)}=${text}`);
    }
  const values: BoundArguments['values'] = {};
  const variables: BoundArguments['variables'] = {};
  const settings: Setting[] = [];
  for (const argument of declared) {
    const value = typedValue(argument, given.get(argument));
    // A number stays as it was typed, so `1.10` keeps its zero. A choice is spelt as declared.
    const texts =
      (argument.type === 'number' && !argument.choices && given.get(argument)) || textsOf(value);
    settings.push({ argument, texts });
    variables[argument.variable] = texts.join(' ');
    if (argument.variadic) variables[argument.variable + LINES] = texts.join('\n');
    if (value === undefined) continue;
    values[argument.name] = value;
    values[camelCase(argument.name)] = value;
  }
  // A script that the last step names must not read these words as its own arguments either.
  const rest: Word[] = dashes < words.length - 1 ? [DASHES, ...words.slice(dashes + 1)] : [];
  return {
    declared,
    values,
    variables,
    missing: declared.filter(isMissing),
    asked,
    rest,
    spelling: spellCall(settings, withoutDashes(rest)),
  };
}

function typedValue(argument: Argument, texts: string[] | undefined): ArgumentValue | undefined {
  const { type, variadic } = argument;
  const parse = (text: string): string | number | boolean => {
    if (type === 'boolean') return text === 'true';
    return type === 'number' ? Number(text) : text;
  };
  const all = texts?.map(parse) ?? [argument.default ?? []].flat();
  if (variadic) return all as ArgumentValue;
  return all[0] ?? (type === 'boolean' ? false : undefined);
}
