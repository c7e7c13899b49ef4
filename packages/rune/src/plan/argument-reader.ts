import { didYouMean, UsageError } from '@super-repo/core/errors';
import { type Argument, labelOf, negated } from '../config/arguments';

const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;

/** Reads the words before `--` one by one, and sorts them into a script's arguments. */
export class ArgumentReader {
  /** Each argument's values, as typed. A boolean's is `true` or `false`. */
  readonly given = new Map<Argument, string[]>();
  /** The option that waits for its value. */
  pending: Argument | undefined;

  /** `script` is the name for messages. */
  constructor(
    private readonly script: string,
    readonly declared: readonly Argument[],
  ) {}

  /** The positional that the next plain word would go to. */
  get nextPositional(): Argument | undefined {
    return this.declared.find(
      (each) => each.positional && (each.variadic || !this.given.has(each)),
    );
  }

  optionFor(flag: string): Argument | undefined {
    return this.declared.find(({ flags }) => flags.includes(flag));
  }

  read(word: string): void {
    const { pending } = this;
    if (pending) {
      // A forgotten value must not swallow a flag such as --dry-run.
      if (/^--[a-z]\S*$/i.test(word) || this.optionFor(word)) this.end(word);
      this.pending = undefined;
      this.set(pending, word);
    } else if (word.startsWith('--')) this.readLong(word);
    else if (/^-./.test(word) && !NUMBER.test(word)) this.readShort(word);
    else this.readPositional(word);
  }

  /** Call after the last word. `next` is a flag that stands where a value should. */
  end(next?: string): void {
    if (!this.pending) return;
    const flag = labelOf(this.pending);
    throw this.refuse(
      `${flag} needs a value.`,
      next ? `If that value is ${next}, write ${flag}=${next}.` : choicesOf(this.pending),
    );
  }

  set(argument: Argument, text: string): void {
    const fault = faultIn(argument, text);
    if (fault) throw this.refuse(...fault);
    const earlier = argument.variadic ? this.given.get(argument) : undefined;
    if (earlier) earlier.push(text);
    else this.given.set(argument, [text]);
  }

  private refuse(cause: string, fix = ''): UsageError {
    return new UsageError(`${this.script}: ${cause}`, {
      hint: `${fix} See "rune ${this.script} --help".`.trim(),
    });
  }

  private readLong(word: string): void {
    const [flag = '', value] = word.split(/=(.*)/s);
    const option = this.optionFor(flag);
    const opposite = flag.startsWith('--no-') && this.optionFor(`--${flag.slice(5)}`);
    if (option) this.take(option, value);
    else if (opposite && opposite.type === 'boolean' && value === undefined)
      this.set(opposite, 'false');
    else throw this.unknown(flag);
  }

  /** Reads `-f`, `-fv`, `-n 3`, `-n3` and `-n=3`. */
  private readShort(word: string): void {
    for (let index = 1; index < word.length; index++) {
      const option = this.optionFor(`-${word[index]}`);
      const rest = word.slice(index + 1);
      // `-note` is a slip for `--note`, and not `-n ote`.
      if (!option || (word.length > 2 && this.optionFor(`-${word}`))) throw this.unknown(word);
      const hasValue = rest.startsWith('=') || (option.type !== 'boolean' && rest !== '');
      this.take(option, hasValue ? rest.replace(/^=/, '') : undefined);
      if (hasValue) return;
    }
  }

  private readPositional(word: string): void {
    const positional = this.nextPositional;
    if (!positional)
      throw this.refuse(
        `there is no argument left for ${JSON.stringify(word)}.`,
        didYouMean(`--${word}`, this.longFlags()) ??
          'To give it to the last step, put -- before it.',
      );
    this.set(positional, word);
  }

  private take(option: Argument, value: string | undefined): void {
    if (value === undefined && option.type !== 'boolean') this.pending = option;
    else this.set(option, value ?? 'true');
  }

  private unknown(flag: string): UsageError {
    const bare = flag.replace(/^-+/, '');
    const positional = this.declared.find(({ name, positional }) => positional && name === bare);
    const names = this.longFlags().map((each) => each.slice(2));
    return this.refuse(
      `there is no option ${flag}.`,
      positional
        ? `${labelOf(positional)} is given without a flag.`
        : (didYouMean(bare, names)?.replace('"', '"--') ??
            "rune's own options go before the script's name, and words for the last step go after --."),
    );
  }

  private longFlags(): string[] {
    return this.declared.flatMap(({ flags: [flag], type }) =>
      flag ? [flag, ...(type === 'boolean' ? [negated(flag)] : [])] : [],
    );
  }
}

/** Why `text` is no value for the argument, and what to do. */
export function faultIn(
  argument: Argument,
  text: string,
): [cause: string, fix: string] | undefined {
  const { type, choices } = argument;
  const cause = (expected: string): string =>
    `${labelOf(argument)} must be ${expected}, not ${JSON.stringify(text)}.`;
  // A false boolean's variable is empty, and a script may hand that on.
  if (type === 'boolean')
    return /^(true|false|)$/.test(text) ? undefined : [cause('true or false'), ''];
  if (argument.required && !choices && text === '')
    return [`${labelOf(argument)} is required, and must not be empty.`, ''];
  if (type === 'number' && !NUMBER.test(text)) return [cause('a number'), choicesOf(argument)];
  // A larger number would silently lose its last digits.
  if (type === 'number' && Math.abs(Number(text)) > Number.MAX_SAFE_INTEGER)
    return [cause('a number of at most 15 digits'), 'For an id, make it a string.'];
  if (!choices || choices.includes(type === 'number' ? Number(text) : text)) return undefined;
  const suggestion = type === 'string' && didYouMean(text, choices.map(String));
  return [cause(`one of ${choices.join(', ')}`), suggestion || ''];
}

export function choicesOf({ choices }: Argument): string {
  return choices ? `The choices are: ${choices.join(', ')}.` : '';
}
