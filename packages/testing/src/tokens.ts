/**
 * Text in the shape of a token. It is put together here, so that no test file looks like a leak.
 */
export function fakeToken(prefix = 'ghp_', letters = 'aB3x'): string {
  return prefix + letters.repeat(9);
}
