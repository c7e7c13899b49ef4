/** The size of a generated test: small enough for the inner loop, and ten times that in CI. */
export function effort(quick: number): number {
  return process.env.CI ? 10 * quick : quick;
}
