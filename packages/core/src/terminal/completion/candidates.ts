import type { Command, Option } from 'commander';

export interface Candidate {
  word: string;
  description?: string | null | undefined;
}

/** Where the cursor is, for a tool that knows the project's own names. */
interface Place {
  /** The subcommands typed so far. */
  command: string;
  /** The option whose value is wanted, such as `env`. Otherwise an operand is. */
  option: string | undefined;
  operands: string[];
  /** The options typed so far. */
  given: Map<string, string>;
}

export type Lookup = (place: Place) => Promise<Candidate[]>;

/** What the last of `words` could become. */
export async function findCandidates(
  program: Command,
  words: readonly string[],
  lookUp: Lookup,
): Promise<Candidate[]> {
  const chain = [program];
  const options = (): Option[] => chain.toReversed().flatMap((each) => each.options);
  const optionFor = (flag: string | undefined): Option | undefined =>
    options().find(({ short, long }) => flag && (flag === short || flag === long));
  const operands: string[] = [];
  const given = new Map<string, string>();
  let command = program;
  let pending: Option | undefined;
  for (const word of words.slice(0, -1)) {
    const sub =
      operands.length === 0 ? command.commands.find((each) => each.name() === word) : undefined;
    if (pending) given.set(pending.attributeName(), word);
    else if (word === '--') return [];
    else if (word.startsWith('-'))
      given.set(optionFor(word.split('=')[0])?.attributeName() ?? '', word.replace(/^[^=]*=?/, ''));
    else if (sub) command = chain[chain.push(sub) - 1] as Command;
    else operands.push(word);
    pending = !pending && optionFor(word)?.required ? optionFor(word) : undefined;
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
  };
  const plain = (choices: readonly string[] | undefined): Candidate[] | undefined =>
    choices?.map((word) => ({ word }));
  const own = (): Promise<Candidate[]> => lookUp(place).catch(() => []);
  let found: Candidate[];
  if (option) {
    // A value may follow "=", or be the next of a list.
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
