import { messageOf, SuperRepoError } from '../errors';
import { displayPath } from './paths';

/** Parses the text of the TOML file at `path`. */
export function parseToml(text: string, path: string): Record<string, unknown> {
  const { parse, TomlError } = require('smol-toml') as typeof import('smol-toml');
  try {
    return parse(text.replace(/\r\n?/g, '\n'));
  } catch (error) {
    const line = error instanceof TomlError ? `:${error.line}` : '';
    const cause = messageOf(error).replace(/^Invalid TOML document: |\n.*/gs, '');
    throw new SuperRepoError(`${displayPath(path)}${line}: not valid TOML: ${cause}.`, {
      code: 'INVALID_FILE',
      hint: 'Correct that line.',
    });
  }
}
