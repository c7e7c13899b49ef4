import { SuperRepoError } from '../errors';
import { displayPath } from './paths';

/** Parses the text of the YAML file at `path`. The parser is slow to load, so cache the result. */
export function parseYaml(text: string, path: string): unknown {
  const { parseDocument } = require('yaml') as typeof import('yaml');
  const document = parseDocument(text.replace(/\r\n?/g, '\n'), { merge: true });
  // Text that starts with "!" is read as a tag, and the parser would only warn and drop it.
  const tag = document.warnings.find(({ code }) => code === 'TAG_RESOLVE_FAILED');
  const [error = tag] = document.errors;
  if (!error) return document.toJS();
  throw new SuperRepoError(
    `${displayPath(path)}:${error.linePos?.[0].line ?? 1}: not valid YAML: ${error.message.replace(/ at line .*/s, '')}.`,
    {
      code: 'INVALID_FILE',
      hint: error === tag ? 'Put that value in quotes.' : 'Correct that line.',
    },
  );
}
