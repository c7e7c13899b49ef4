import { spawnSync } from 'node:child_process';

export const SHELLS = ['bash', 'zsh', 'fish'];

/** Whether to skip a shell's tests. In CI nothing is skipped, so a missing shell fails. */
export function lacks(shell: string): boolean {
  return !process.env.CI && spawnSync(shell, ['-c', 'true']).status !== 0;
}
