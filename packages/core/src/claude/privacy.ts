import { redact } from '../git/redact';

const SECRET_NAME = /TOKEN|SECRET|PASSWORD|PASSWD|CREDENTIAL|(^|_)(API|ACCESS|PRIVATE)?_?KEY$/i;

/**
 * Removes URL credentials and the values of secret-looking environment variables from a text. They
 * can appear when a config builds a command from the environment, or when a check prints it.
 */
export function scrub(text: string): string {
  const secrets = Object.entries(process.env).filter(
    ([name, value = '']) => SECRET_NAME.test(name) && value.length >= 8,
  );
  // The longest go first, because one secret can contain another.
  secrets.sort(([, a = ''], [, b = '']) => b.length - a.length);
  return secrets.reduce(
    (rest, [name, value = '']) => rest.replaceAll(value, () => `$${name}`),
    redact(text),
  );
}

/**
 * Shortens a text by cutting out its middle. It never splits a surrogate pair, because the API
 * would refuse the text.
 */
export function clip(text: string, most: number): string {
  if (text.length <= most) return text;
  const [start, end] = [
    text.slice(0, most / 2).replace(/[\ud800-\udbff]$/, ''),
    text.slice(-most / 2).replace(/^[\udc00-\udfff]/, ''),
  ];
  return `${start}\n[… ${text.length - start.length - end.length} characters left out …]\n${end}`;
}
