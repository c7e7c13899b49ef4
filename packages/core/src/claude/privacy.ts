import { redact } from '../errors';

const SECRET_NAME = /TOKEN|SECRET|PASSWORD|PASSWD|CREDENTIAL|(^|_)(API|ACCESS|PRIVATE)?_?KEY$/i;
/** A PEM block, to its end or to where it is cut. Code that only names the header does not match. */
const PRIVATE_KEY =
  /-----BEGIN [A-Z\d ]{0,20}PRIVATE KEY(?: BLOCK)?-----(?:\s|\\[rn]){1,80}(?=[A-Za-z\d+/]{16}|\w[\w-]+: )(?:[\w\s+/=:,.\\]|-(?!----)){16,20000}(?:-----END [A-Z\d ]{1,40}-----)?/g;
/** A whole block whose lines a log has given a prefix each. */
const PREFIXED_KEY =
  /-----BEGIN [A-Z\d ]{0,20}PRIVATE KEY-----\r?\n.{1,200}[A-Za-z\d+/]{60}[\s\S]{0,20000}?-----END [A-Z\d ]{1,40}-----/g;

/**
 * Removes private keys, URL credentials and the values of secret-looking environment variables from
 * a text. They can appear when a config builds a command from the environment, or a check prints it.
 */
export function scrub(text: string): string {
  const secrets = Object.entries(process.env).filter(
    ([name, value = '']) =>
      // A value such as POSTGRES_PASSWORD=postgres is no secret, and the code is full of that word.
      SECRET_NAME.test(name) && value.length >= 8 && !name.toLowerCase().includes(value),
  );
  // The longest go first, because one secret can contain another.
  secrets.sort(([, a = ''], [, b = '']) => b.length - a.length);
  return secrets.reduce(
    (rest, [name, value = '']) => rest.replaceAll(value, () => `$${name}`),
    redact(text).replace(PRIVATE_KEY, '[a private key]').replace(PREFIXED_KEY, '[a private key]'),
  );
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
