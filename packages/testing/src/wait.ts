import { spawnSync } from 'node:child_process';

/** Waits for a condition that nothing announces. The deadline only turns a hang into a message. */
export async function until<Value>(
  check: () => Value,
  describe: () => string = () => String(check),
): Promise<NonNullable<Value>> {
  for (const deadline = Date.now() + 60_000; Date.now() < deadline; ) {
    const value = check();
    if (value) return value;
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
  throw new Error(`Gave up waiting for ${describe()}`);
}

/** A zombie is not alive: in a container, nothing may ever collect it. */
export function isAlive(pid: number): boolean {
  const state = spawnSync('ps', ['-o', 'stat=', '-p', String(pid)], {
    encoding: 'utf8',
  }).stdout.trim();
  return state !== '' && !state.startsWith('Z');
}
