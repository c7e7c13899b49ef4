import { type ParseError, parse, printParseErrorCode } from 'jsonc-parser';
import { SuperRepoError } from '../errors';
import { lineAt } from './text';

/**
 * Handles text that `JSON.parse` refused. Returns the value if `lenient` allows the text, or else
 * throws an error with the line number, which `JSON.parse` often leaves out.
 */
export function parseOrExplain(text: string, name: string, lenient: boolean): unknown {
  const errors: ParseError[] = [];
  let value: unknown;
  try {
    value = parse(text, errors, { allowTrailingComma: lenient, disallowComments: !lenient });
  } catch (cause) {
    throw new SuperRepoError(`${name} is not valid JSON: it nests too deeply.`, {
      code: 'INVALID_FILE',
      cause,
    });
  }
  const [first] = errors;
  if (!first && lenient) return value;
  const offset = first?.offset ?? 0;
  const cause = first ? describe(text, first) : 'unexpected text';
  throw new SuperRepoError(`${name}:${lineAt(text, offset)}: not valid JSON: ${cause}.`, {
    code: 'INVALID_FILE',
    hint: 'Correct that line.',
  });
}

function describe(text: string, { error, offset }: ParseError): string {
  const found = text[offset];
  if (text.trim() === '') return 'the file is empty';
  if (found === undefined) return 'the file ends too early';
  if (/[“”‘’']/.test(found)) return `found the quote ${found} where JSON needs a straight "`;
  if (/[^\S \t\r\n]|\u200b/.test(found))
    return 'found an invisible character, such as a no-break space';
  if (/[}\]]/.test(found) && text.slice(0, offset).trimEnd().endsWith(',')) {
    return `a trailing comma before ${found}`;
  }
  const code = printParseErrorCode(error);
  if (code === 'InvalidCommentToken') return 'comments are not allowed here';
  const words = code.replace(/\B[A-Z]/g, ' $&').toLowerCase();
  return `${words} at ${JSON.stringify(text.slice(offset, offset + 20).split(/\r?\n/)[0])}`;
}
