import { type ClaudeError, responseOf } from './errors';

const MOST_TRIES = 3;
const LONGEST_PAUSE_MS = 60_000;

/**
 * How long to wait before making a failed call again, or undefined if it should not be made again.
 * `failures` counts this one. A patient caller waits out a rate limit or an overload however often
 * it comes.
 */
export function pauseAfter(
  error: ClaudeError,
  failures: number,
  isPatient: boolean,
): number | undefined {
  const { status, headers } = responseOf(error.cause);
  if (error.code !== 'CLAUDE_BUSY' || headers?.get('x-should-retry') === 'false') return undefined;
  if (failures >= MOST_TRIES && !(isPatient && (status === 429 || status === 529)))
    return undefined;
  const asked = askedPause(headers);
  // Slow down even if the service keeps asking for no pause.
  const growing = Math.min((asked === undefined ? 250 : 10) * 2 ** failures, LONGEST_PAUSE_MS);
  return Math.max(asked ?? 0, growing * (1 - Math.random() / 4));
}

/** `retry-after` holds seconds or a date. */
function askedPause(headers: Headers | undefined): number | undefined {
  const after = headers?.get('retry-after') ?? '';
  return [
    Number.parseFloat(headers?.get('retry-after-ms') ?? ''),
    Number.parseFloat(after) * 1000,
    Date.parse(after) - Date.now(),
  ].find(Number.isFinite);
}
