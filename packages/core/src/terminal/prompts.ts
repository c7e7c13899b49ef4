import { UsageError } from '../errors';
import { isTerminal } from './color';

export * as prompts from '@clack/prompts';

/** Prompts draw on stderr, so that a result on stdout can still be piped. */
export const TO_STDERR = { output: process.stderr };

export function requireTerminal(what: string, instead: string): void {
  if (!isTerminal(0) || !isTerminal(2))
    throw new UsageError(`${what} needs a terminal.`, { hint: instead });
}
