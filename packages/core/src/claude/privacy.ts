import { redact } from '../git/redact';

const SECRET_NAME = /TOKEN|SECRET|PASSWORD|PASSWD|CREDENTIAL|(^|_)(API|ACCESS|PRIVATE)?_?KEY$/i;

/**
 * Takes out of a text the credentials in URLs, and the values of secret-looking variables. They
 * can get there by a config that builds a command from the environment, or by a check that prints it.
 */
export function scrub(text: string): string {
  const secrets = Object.entries(process.env).filter(
    ([name, value = '']) => SECRET_NAME.test(name) && value.length >= 8,
  );
  return secrets.reduce(
    (rest, [name, value = '']) => rest.replaceAll(value, () => `$${name}`),
    redact(text),
  );
}

/** Bounds a text, keeping both of its ends. A cut through a surrogate pair would be refused by the API. */
export function clip(text: string, most: number): string {
  if (text.length <= most) return text;
  const [start, end] = [
    text.slice(0, most / 2).replace(/[\ud800-\udbff]$/, ''),
    text.slice(-most / 2).replace(/^[\udc00-\udfff]/, ''),
  ];
  return `${start}\n[… ${text.length - start.length - end.length} characters left out …]\n${end}`;
}
