import { rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { clip, scrub } from '@super-repo/core/claude';
import { SuperRepoError, systemCodeOf } from '@super-repo/core/errors';
import { fileError } from '@super-repo/core/files';
import { managerErrorCode } from '@super-repo/core/packages';
import { GitError } from '@super-repo/git';
import { RunFault } from '../run-fault';
import type { CommandResult } from '../state/item-state';
import { isNotFound } from './shell';

/** The agent has said that the item cannot be done. It gets no further attempt. */
export class GaveUp extends SuperRepoError {
  constructor(reason: string) {
    super(`The agent gave up: ${clip(scrub(reason.trim()), 4000) || 'it gave no reason.'}`, {
      code: 'AGENT_GAVE_UP',
    });
  }
}

const MACHINE_CODES = ['ENOSPC', 'EDQUOT', 'EROFS', 'EMFILE', 'ENFILE', 'ENOMEM', 'EIO'];
/** How npm and pnpm say that they cannot reach the registry. */
const REGISTRY_CODES = [
  'ENOTFOUND',
  'EAI_AGAIN',
  'ECONNREFUSED',
  'ECONNRESET',
  'ENETUNREACH',
  'ETIMEDOUT',
  'ERR_PNPM_META_FETCH_FAIL',
];
/** How they pass on a registry's HTTP status: no login, too many requests, or out of order. */
const REGISTRY_STATUS = /^(E|ERR_PNPM_FETCH_)(401|429|5\d\d)$/;
const PROBE_BYTES = 1024 * 1024;

/** Whether an error comes from this machine, such as a full disk, and not from the item. */
export function isMachineFault(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  if (error instanceof GitError && error.code === 'PROGRAM_MISSING') return true;
  return MACHINE_CODES.includes(systemCodeOf(error) ?? '') || isMachineFault(error.cause);
}

/**
 * Throws if the disk of one of these folders, or of the temp folder, takes no more files. A program
 * that fails for that reason says so only in words, and a hook or a test can print the same words.
 */
export function refuseFullDisk(folders: readonly string[]): void {
  for (const folder of [...folders, tmpdir()]) {
    const probe = join(folder, `.super-repo-probe-${process.pid}`);
    try {
      writeFileSync(probe, Buffer.alloc(PROBE_BYTES));
      rmSync(probe);
    } catch (error) {
      if (!isMachineFault(error)) continue;
      rmSync(probe, { force: true });
      throw fileError('write in', folder, error);
    }
  }
}

/** Throws if a set-up command has failed for want of a program, the registry or the disk. */
export function refuseUnfitMachine(results: readonly CommandResult[]): void {
  const failed = results.find(({ exitCode }) => exitCode !== 0);
  if (!failed) return;
  const { command, repo, exitCode, output } = failed;
  const fault = (cause: string): string => `"${command}" cannot work in ${repo}: ${cause}`;
  const hint = 'Mend that on this machine, and run again.';
  if (isNotFound(exitCode)) {
    const lastLines = output.trim().split('\n').slice(-5).join('\n');
    throw new RunFault(fault(lastLines), { code: 'PROGRAM_MISSING', hint });
  }
  const code = managerErrorCode(output) ?? '';
  if (REGISTRY_CODES.includes(code) || MACHINE_CODES.includes(code) || REGISTRY_STATUS.test(code))
    throw new RunFault(fault(`the package manager reports ${code}.`), {
      code: 'SET_UP_FAILED',
      hint,
    });
}
