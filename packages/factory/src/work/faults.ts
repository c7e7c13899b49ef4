import { clip, scrub } from '@super-repo/core/claude';
import { errorCode, SuperRepoError } from '@super-repo/core/errors';
import { RunFault } from '../run-fault';
import type { CommandResult } from '../state/item-state';
import { isNotFound } from './shell';

/** The agent has said that the item cannot be done. It gets no further attempt. */
export class GaveUp extends SuperRepoError {
  constructor(reason: string) {
    super(`The agent gave up: ${clip(scrub(reason.trim()), 4000) || 'it gave no reason.'}`);
  }
}

const CODES = /^(ENOSPC|EDQUOT|EROFS|EMFILE|ENFILE|ENOMEM|EIO)$/;
/** Other programs report these only in words. */
const WORDS =
  /ENOSPC|No space left on device|Disk quota exceeded|Read-only file system|Cannot allocate memory|^Cannot start git|failed to write commit object/;
const NO_NETWORK =
  /\b(ENOTFOUND|EAI_AGAIN|ECONNREFUSED|ECONNRESET|ENETUNREACH|ETIMEDOUT|E401|ERR_PNPM_FETCH_401)\b|Could not resolve host|failure in name resolution/;

/** Whether an error comes from this machine, such as a full disk, and not from the item. */
export function isMachineFault(error: unknown): boolean {
  if (!(error instanceof Error) || error instanceof GaveUp) return false;
  if (CODES.test(errorCode(error) ?? errorCode(error.cause) ?? '')) return true;
  return error instanceof SuperRepoError && WORDS.test(error.message);
}

/** Throws if a set-up command has failed for want of a program, the network or disk space. */
export function refuseUnfitMachine(results: readonly CommandResult[]): void {
  const failed = results.find(({ exitCode }) => exitCode !== 0);
  if (!failed) return;
  const lines = failed.output.split('\n');
  const cause = isNotFound(failed.exitCode)
    ? lines.filter(Boolean).slice(-5).join('\n')
    : lines.find((line) => WORDS.test(line) || NO_NETWORK.test(line));
  if (cause !== undefined)
    throw new RunFault(
      `"${failed.command}" cannot work in ${failed.repo}: ${cause.trim().replace(/\.?$/, '.')}`,
      {
        hint: 'Mend that on this machine, and run again.',
      },
    );
}
