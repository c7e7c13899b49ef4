import { spawnSync } from 'node:child_process';

/** Runs Nx targets. Their output is shown only if one fails. */
export function runNx(args: string): void {
  const { status, stdout, stderr } = spawnSync(`nx ${args}`, { shell: true, encoding: 'utf8' });
  if (status !== 0) throw new Error(`"nx ${args}" failed:\n${stdout}${stderr}`);
}
