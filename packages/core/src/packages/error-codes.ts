/** npm names its code on a line of its own. pnpm starts a line with it, between thin spaces. */
const CODE_LINE = /^(?:npm (?:error|ERR!) code |\u2009)(E[A-Z\d_]+|\d+)(?:\r?$|\u2009)/gm;

/**
 * The error code that npm or pnpm has ended with, such as `E401`. Only the last one counts, since a
 * script that they run may print any. If a script has failed, it is its exit code or `ELIFECYCLE`.
 */
export function managerErrorCode(output: string): string | undefined {
  return [...output.matchAll(CODE_LINE)].at(-1)?.[1];
}
