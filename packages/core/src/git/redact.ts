/** Removes the credentials from each URL in a text. An ssh user name is not secret, so it stays. */
export function redact(text: string): string {
  return text
    .replace(/(?<![a-z+])([a-z+]{2,12}:\/\/)([^\s/]*)@/gi, (whole, scheme: string, user: string) =>
      /ssh/i.test(scheme) && !user.includes(':') ? whole : scheme,
    )
    .replace(/([?&](?:access_|private_)?token=)[^\s&'"]+/gi, '$1***');
}
