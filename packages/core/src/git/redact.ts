/** Stands for a value in code or in a template: `${name}`, `{name}`, `<name>`, `$NAME` or `%s`. */
const PLACEHOLDER = /^([$#]?\{.*\}|<.*>|\$[A-Z][A-Z_]{2,}|%s)$/;

/** Removes the credentials from each URL in a text. An ssh user name is not secret, so it stays. */
export function redact(text: string): string {
  return text
    .replace(
      /(?<![a-z+])([a-z+]{2,12}:\/\/)([^\s/]*)@/gi,
      (whole, scheme: string, login: string) => (isSecret(scheme, login) ? scheme : whole),
    )
    .replace(/([?&](?:access_|private_)?token=)(?![$#]?\{|<|%s)[^\s&'"`]+/gi, '$1***');
}

function isSecret(scheme: string, login: string): boolean {
  // The "@" may be in the query, as in https://example.com?mail=a@b.
  if (/^[\w.-]+(:\d+)?[?#][\w-]+=/.test(login)) return false;
  const [user = '', ...rest] = login.split(':');
  if (rest.length === 0) return !/ssh/i.test(scheme) && !PLACEHOLDER.test(user);
  // Some servers take a token in place of the user's name.
  return !PLACEHOLDER.test(rest.join(':')) || (user.length >= 20 && !PLACEHOLDER.test(user));
}
