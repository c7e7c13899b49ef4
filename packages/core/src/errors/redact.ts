/** Stands for a value in code or in a template: `${name}`, `{name}`, `<name>`, `$NAME` or `%s`. */
const PLACEHOLDER = /^([$#]?\{.*\}|<.*>|\$[A-Z][A-Z_]{2,}|%s)$/;
/** What stands before "@". A password may hold a "/", but a port or a placeholder is no password. */
const LOGIN_IN_URL =
  /(?<![a-z+])([a-z][a-z\d+]{1,29}:\/\/)([^\s/]*|[\w.-]+:(?!\d+[/?#]|[$#{<%/])[^\s@'"`]{1,200})@/gi;

/** Removes the credentials from each URL in a text. An ssh user name is not secret, so it stays. */
export function redact(text: string): string {
  return text
    .replace(LOGIN_IN_URL, (whole, scheme: string, login: string) =>
      isSecret(scheme, login) ? scheme : whole,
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
