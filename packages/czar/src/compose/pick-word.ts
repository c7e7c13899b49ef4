import { prompts, TO_STDERR } from '@super-repo/core/prompts';

interface WordList {
  words: readonly string[];
  initialValue: string;
  hints?: Readonly<Record<string, string>>;
  /** Choices around the words, until something is typed. */
  before?: { value: string; label: string }[];
  after?: { value: string; label: string }[];
  /** What is typed may be taken as it is. */
  isOpen: boolean;
  complaint: string;
}

/** Asks for one word of a list, which typing narrows down. */
export function pickWord(
  message: string,
  { words, initialValue, hints = {}, before = [], after = [], isOpen, complaint }: WordList,
): Promise<string | symbol> {
  const choice = (value: string): { value: string; label: string; hint: string } => ({
    value,
    label: value,
    hint: Object.hasOwn(hints, value.toLowerCase()) ? (hints[value.toLowerCase()] ?? '') : '',
  });
  const all = [...before, ...words.map(choice), ...after];
  const matching = (input: string): typeof all => {
    const typed = input.trim();
    if (typed === '') return all;
    const found = searchWords(words, typed);
    const isNew = isOpen && !found.includes(typed) && !/[():!]/.test(typed);
    return [...found.map(choice), ...(isNew ? [{ ...choice(typed), hint: 'new' }] : [])];
  };
  let typed = '';
  let matches = all;
  return prompts.autocomplete<string>({
    ...TO_STDERR,
    message,
    maxItems: 12,
    ...(words.includes(initialValue) && { initialValue }),
    options() {
      if (this.userInput !== typed) {
        typed = this.userInput;
        matches = matching(this.userInput);
        // clack keeps its cursor on a choice while that matches. Move it to the best match instead.
        if (typed.trim()) this.focusedValue = matches[0]?.value;
      }
      // clack counts the matches only if it is left to drop the others.
      const values = new Set(matches.map(({ value }) => value));
      return [...matches, ...all.filter(({ value }) => !values.has(value))];
    },
    filter: (_, option) => matches.some((match) => match === option),
    validate: (value) => (value === undefined ? complaint : undefined),
  });
}

/** The words that start with `typed` in any letter case, an equal one first. Else those with it. */
function searchWords(words: readonly string[], typed: string): string[] {
  const fold = (text: string): string => text.normalize().toLowerCase();
  const wanted = fold(typed.trim());
  const rank = (word: string): number => (fold(word) === wanted ? 0 : 1);
  const starting = words.filter((word) => fold(word).startsWith(wanted));
  if (starting.length > 0) return starting.sort((a, b) => rank(a) - rank(b));
  return words.filter((word) => fold(word).includes(wanted));
}
