import { redact } from '../errors';
import { findSecrets, secretFileKind } from '../secrets';

const SECRET_NAME = /TOKEN|SECRET|PASSWORD|PASSWD|CREDENTIAL|(^|_)(API|ACCESS|PRIVATE)?_?KEY$/i;

/** Whether a file must never be sent to a model, not even in part. */
export function mustStayPrivate(path: string, text = ''): boolean {
  return (
    secretFileKind(path) !== undefined ||
    findSecrets(text, path).some(({ taintsFile }) => taintsFile)
  );
}

/**
 * Removes tokens, private keys, URL credentials and the values of secret-looking environment
 * variables from a text.
 */
export function scrub(text: string): string {
  const secrets = Object.entries(process.env).filter(
    ([name, value = '']) =>
      // A value such as POSTGRES_PASSWORD=postgres is no secret, and the code is full of that word.
      SECRET_NAME.test(name) && value.length >= 8 && !name.toLowerCase().includes(value),
  );
  // The longest go first, because one secret can contain another.
  secrets.sort(([, a = ''], [, b = '']) => b.length - a.length);
  return withoutSecrets(
    secrets.reduce(
      (rest, [name, value = '']) => rest.replaceAll(value, () => `$${name}`),
      redact(text),
    ),
  );
}

function withoutSecrets(text: string): string {
  let clean = '';
  let position = 0;
  for (const { kind, start, end } of findSecrets(text)) {
    clean += `${text.slice(position, start)}[${kind}]`;
    position = end;
  }
  return clean + text.slice(position);
}

/**
 * Shortens a text by cutting out its middle. It never splits a surrogate pair, because the API
 * would refuse the text.
 */
export function clip(text: string, most: number): string {
  if (text.length <= most) return text;
  const start = text.slice(0, most / 2).replace(/[\ud800-\udbff]$/, '');
  const end = text.slice(-most / 2).replace(/^[\udc00-\udfff]/, '');
  return `${start}\n[… ${text.length - start.length - end.length} characters left out …]\n${end}`;
}
