import type { Duration } from './types';

const UNITS: Record<string, number> = { ms: 1, s: 1000, m: 60_000, h: 3_600_000 };
export const DURATION = /^(\d+(?:\.\d+)?)(ms|s|m|h)$/;

/** Caps the result at Node's longest timer, about 24 days. Node fires a longer timer at once. */
export function toMilliseconds(duration: Duration): number {
  const [, amount = duration, unit = 'ms'] = DURATION.exec(String(duration)) ?? [];
  return Math.min(Number(amount) * (UNITS[unit] ?? 1), 2 ** 31 - 1);
}
