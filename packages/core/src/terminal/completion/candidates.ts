import type { Command, Option } from 'commander';

export interface Candidate {
  word: string;
  description?: string | null | undefined;
}

/** Describes what has been typed so far, so that a tool can offer names from the project. */
interface Place {
  /** The subcommands typed so far. */
  command: string;
  /** The option whose value is being completed, such as `env`. Undefined for an operand. */
  option: string | undefined;
  operands: string[];
  /** The options typed so far. */
  given: Map<string, string>;
  /** The finished words from the first operand on, options included. */
  words: string[];
}

export type Lookup = (place: Place) => Promise<Candidate[]>;

/** For a program whose operand has options of its own, as a script has. */
export interface Tail {
  /** The program's options that also work after the operand, such as `env`. */
  shared: readonly string[];
  /** Completes a word after the operand. Undefined leaves it to the program. */
  complete(place: Place, typed: string): Promise<Candidate[] | undefined>;
}

/** Lists the possible completions of the last of `words`. */
export async function findCandidates(
  program: Command,
  words: readonly string[],
  lookUp: Lookup,
  tail?: Tail,
): Promise<Candidate[]> {
  const chain = [program];
  const options = (): Option[] => chain.toReversed().flatMap((each) => each.options);
  const optionFor = (flag: string | undefined): Option | undefined =>
    options().find(({ short, long }) => flag && (flag === short || flag === long));
  const operands: string[] = [];
  const given = new Map<string, string>();
  let command = program;
  let pending: Option | undefined;
  const fromOperand: string[] = [];
  for (const word of words.slice(0, -1)) {
    const sub =
      operands.length === 0 ? command.commands.find((each) => each.name() === word) : undefined;
    const known = optionFor(word.split('=')[0]);
    const isOurs =
      !tail ||
      command !== program ||
      operands.length === 0 ||
      tail.shared.includes(known?.attributeName() ?? '');
    if (pending) given.set(pending.attributeName(), word);
    else if (word === '--') return [];
    else if (word.startsWith('-'))
      given.set((isOurs && known?.attributeName()) || '', word.replace(/^[^=]*=?/, ''));
    else if (sub) command = chain[chain.push(sub) - 1] as Command;
    else operands.push(word);
    if (operands.length > 0) fromOperand.push(word);
    pending = !pending && isOurs && optionFor(word)?.required ? optionFor(word) : undefined;
  }
  const typed = words.at(-1) ?? '';
  const flag = pending ? undefined : /^(--[\w-]+)=/.exec(typed)?.[1];
  const option = pending ?? optionFor(flag);
  const place = {
    command: chain
      .slice(1)
      .map((each) => each.name())
      .join(' '),
    option: option?.attributeName(),
    operands,
    given,
    words: fromOperand,
  };
  const plain = (choices: readonly string[] | undefined): Candidate[] | undefined =>
    choices?.map((word) => ({ word }));
  const own = (): Promise<Candidate[]> => lookUp(place).catch(() => []);
  const taken =
    command === program &&
    operands.length > 0 &&
    !tail?.shared.includes(place.option ?? '') &&
    (await tail?.complete(place, typed).catch(() => undefined));
  let found: Candidate[];
  if (taken) found = taken;
  else if (option) {
    // Keep what comes before the value: `--flag=`, or the earlier items of a comma-separated list.
    const lead = /^.*,/.exec(typed)?.[0] ?? (flag ? `${flag}=` : '');
    found = (plain(option.argChoices) ?? (await own())).map((each) => ({
      ...each,
      word: lead + each.word,
    }));
  } else if (typed.startsWith('-')) {
    found = [
      ...options().flatMap(({ long, description, hidden }) =>
        long && !hidden ? [{ word: long, description }] : [],
      ),
      { word: '--help' },
    ];
  } else {
    const commands =
      operands.length === 0
        ? command.commands.map((sub) => ({ word: sub.name(), description: sub.description() }))
        : [];
    found = [
      ...commands,
      ...(plain(command.registeredArguments[operands.length]?.argChoices) ?? (await own())),
    ];
  }
  return [
    ...new Map(
      found.filter(({ word }) => word.startsWith(typed)).map((each) => [each.word, each]),
    ).values(),
  ];
}
