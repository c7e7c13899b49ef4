import { readdirSync, statSync } from 'node:fs';
import { withSlashes } from '../up-to-date/globs';
import type { Outputs } from './outputs';

/**
 * Finds a `.tsbuildinfo` that a run has written beside its outputs. tsc trusts that file, and would
 * not write again what rune has deleted or replaced.
 */
export function strayCompilerState(
  outputs: Outputs,
  cwd: string,
  since: number,
): string | undefined {
  return readdirSync(cwd)
    .filter((name) => name.endsWith('.tsbuildinfo'))
    .map((name) => `${withSlashes(cwd)}/${name}`)
    .find((path) => !outputs.matches(path) && statSync(path).ctimeMs >= since);
}
