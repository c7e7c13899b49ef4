import { SuperRepoError } from '@super-repo/core/errors';
import { askYesOrNo, cancelOnCtrlD, prompts, TO_STDERR } from '@super-repo/core/prompts';
import { errStyle, flushOutput, plainText } from '@super-repo/core/terminal';
import { type Argument, labelOf } from '../config/arguments';
import { faultIn } from '../plan/argument-reader';
import { splitWords } from '../plan/names';
import type { Prompter } from '../plan/questions';

const MOST_CALLS = 5;

class Cancelled extends SuperRepoError {
  override readonly exitCode: number = 130;
}

/** Asks on the terminal. */
export const prompter: Prompter = {
  async value(script, argument) {
    await flushOutput();
    const about = argument.description ? errStyle.dim(`: ${plainText(argument.description)}`) : '';
    const message = `${plainText(script)} needs ${labelOf(argument)}${about}`;
    cancelOnCtrlD();
    return unlessCancelled(script, await askFor(argument, message));
  },

  async confirm(question, calls) {
    await flushOutput();
    const more = calls.length > MOST_CALLS ? [`and ${calls.length - MOST_CALLS} more`] : [];
    const what = plainText([...calls.slice(0, MOST_CALLS), ...more].join(', '));
    const message = `${plainText(question)} ${errStyle.dim(`(${what})`)}`;
    return unlessCancelled(what, await askYesOrNo(message));
  },
};

async function askFor(argument: Argument, message: string): Promise<string[] | symbol | undefined> {
  const { type, choices, variadic } = argument;
  const asked = { ...TO_STDERR, message };
  const options = choices?.map((each) => ({ value: String(each), label: plainText(String(each)) }));
  if (options && variadic) return prompts.multiselect({ ...asked, options });
  const valuesIn = (text = ''): string[] => (variadic ? splitWords(text) : [text]);
  let answer: string | boolean | symbol | undefined;
  if (options) answer = await prompts.select({ ...asked, options });
  else if (type === 'boolean') answer = await askYesOrNo(message);
  else
    answer = await prompts.text({
      ...asked,
      validate: (text) =>
        text?.trim()
          ? valuesIn(text).flatMap((value) => faultIn(argument, value) ?? [])[0]
          : 'A value is required.',
    });
  return typeof answer === 'symbol' || answer === undefined ? answer : valuesIn(String(answer));
}

function unlessCancelled<Answer>(what: string, answer: Answer | symbol | undefined): Answer {
  if (typeof answer === 'symbol' || answer === undefined)
    throw new Cancelled(`Cancelled, so ${what} has not run.`, { code: 'INTERRUPTED' });
  return answer;
}
