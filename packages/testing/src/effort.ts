/** The size of a generated test: `quick` in `npm test`, and `thorough` in `rune test:full`. */
export function effort(quick: number, thorough = 10 * quick): number {
  return process.env.TEST_EFFORT === 'thorough' ? thorough : quick;
}
