import { LIMITS, messageOf } from '@super-repo/core/errors';
import { formatCommitMessage } from '../message/format';
import { isGenerated } from '../message/generated';
import { layOut } from '../message/layout';
import type { CommitMessage } from '../message/types';
import { EMPTY_MESSAGE } from './checks/part-rules';
import { correctHeader } from './correct';
import { type BrokenRule, RuleEngine, type Steps } from './engine';
import type { Finding, Ignore, ValidateOptions, Validation } from './types';

/** Checks a message against the rules. It never throws. */
export function validateCommitMessage(
  message: string | CommitMessage,
  options?: ValidateOptions,
): Validation {
  const steps = new Validator(options ?? {}).steps(toText(message));
  for (let step = steps.next(); ; ) {
    if (step.done) return step.value;
    if (step.value instanceof Promise) {
      step.value.catch(() => {});
      step = steps.throw(new Error('it is asynchronous, and needs validateCommitMessageAsync'));
    } else step = steps.next(step.value);
  }
}

/** Like `validateCommitMessage`, and also waits for a commitlint plugin's asynchronous rules. */
export function validateCommitMessageAsync(
  message: string | CommitMessage,
  options?: ValidateOptions,
): Promise<Validation> {
  return new Validator(options ?? {}).validate(toText(message));
}

/** Checks any number of messages under one set of options. */
export class Validator {
  private engine: RuleEngine | undefined;

  constructor(private readonly options: ValidateOptions) {}

  /** `isMerge` says that the message is known to be that of a commit with several parents. */
  async validate(text: string, isMerge = false): Promise<Validation> {
    const steps = this.steps(text, isMerge);
    let step = steps.next();
    while (!step.done)
      step = await Promise.resolve(step.value).then(
        (value) => steps.next(value),
        (error) => steps.throw(error),
      );
    return step.value;
  }

  *steps(text: string, isMerge = false): Steps<Validation> {
    if (text.length > LIMITS.fileBytes)
      return refusal('message-max-size', { message: 'the message is over the limit of 5 MB' });
    try {
      return yield* this.judge(text.replace(/^\ufeff/, ''), isMerge);
    } catch (error) {
      return refusal('config', { message: `the config could not be applied: ${messageOf(error)}` });
    }
  }

  private *judge(text: string, isMerge: boolean): Steps<Validation> {
    const { options } = this;
    const { commitlint, ignoreGenerated = commitlint !== undefined, ignores = [] } = options;
    const layout = layOut(text);
    if (commitlint && layout.lines.length === 0) return refusal('type-empty', EMPTY_MESSAGE);
    const passesGenerated = ignoreGenerated && commitlint?.defaultIgnores !== false;
    if (
      (passesGenerated && isGenerated(layout.header, isMerge)) ||
      ignores.some((ignore) => isIgnoredBy(ignore, text, commitlint !== undefined))
    )
      return { valid: true, errors: [], warnings: [], ignored: true };
    this.engine ??= new RuleEngine(options);
    const { engine } = this;
    const broken = engine.runBuiltIn(text, layout);
    if (engine.hasPlugins) broken.push(...(yield* engine.runPlugins(text)));
    if (broken.length === 0) return { valid: true, errors: [], warnings: [] };
    const errors = findingsAt('error', broken);
    const warnings = findingsAt('warn', broken);
    const valid = errors.length === 0 && !(options.strict && warnings.length > 0);
    if (!broken.some(isInHeader)) return { valid, errors, warnings };
    const suggestion = yield* this.suggestHeader(engine, text, layout.header);
    return { valid, errors, warnings, ...(suggestion && { suggestion }) };
  }

  /** A plugin may be slow, so it sees only the last guess. */
  private *suggestHeader(
    engine: RuleEngine,
    text: string,
    header: string,
  ): Steps<string | undefined> {
    const countFaults = (guess: string): number =>
      engine.runBuiltIn(guess).filter(isInHeader).length;
    const corrected = correctHeader(header, this.options, countFaults);
    if (corrected === undefined || corrected === header) return undefined;
    const broken = yield* engine.runPlugins(text.replace(header, () => corrected));
    return broken.length === 0 ? corrected : undefined;
  }
}

/** The verdict on a message that is refused as a whole. */
export function refusal(rule: string, reason: Pick<Finding, 'message' | 'needs'>): Validation {
  return {
    valid: false,
    errors: [{ rule, ...reason, line: 1, column: 1, length: 1 }],
    warnings: [],
  };
}

/** commitlint gives its functions the line ends at the end of a message too. */
function isIgnoredBy(ignore: Ignore, text: string, isCommitlint: boolean): boolean {
  if (typeof ignore !== 'function') return text.trimEnd().search(ignore) >= 0;
  let answer: unknown;
  try {
    answer = ignore(isCommitlint ? text : text.trimEnd());
  } catch (error) {
    throw new Error(`a function in "ignores" failed: ${messageOf(error)}`);
  }
  if (!(answer instanceof Promise)) return Boolean(answer);
  answer.catch(() => {});
  throw new Error('a function in "ignores" is asynchronous, so it would pass every message');
}

function findingsAt(wanted: BrokenRule['level'], broken: readonly BrokenRule[]): Finding[] {
  return broken.filter(({ level }) => level === wanted).map(({ finding }) => finding);
}

/** Whether the broken rule looks at the header alone. */
function isInHeader({ finding }: BrokenRule): boolean {
  return /^(header|type|scope|subject)-/.test(finding.rule);
}

function toText(message: string | CommitMessage): string {
  try {
    return typeof message === 'string' ? message : formatCommitMessage(message);
  } catch {
    // A JavaScript caller can pass anything. Treat a value that we cannot format as empty.
    return '';
  }
}
