/** The size of a generated test: `quick` for the inner loop, and `thorough` in CI. */
export function effort(quick: number, thorough = 10 * quick): number {
  return process.env.CI ? thorough : quick;
}
