/** npm names its code on a line of its own. pnpm starts a line with it, between thin spaces. */
const CODE_LINE = /^(?:npm (?:error|ERR!) code |\u2009)(E[A-Z\d_]+)(?:\r?$|\u2009)/gm;

/**
 * The error codes that npm or pnpm has reported, such as `E401`. A code that a script or a test
 * only mentions does not count.
 */
export function managerErrorCodes(output: string): string[] {
  return [...output.matchAll(CODE_LINE)].map(([, code = '']) => code);
}
