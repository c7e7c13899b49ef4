import { errorCode, messageOf, SuperRepoError } from '../errors';

/** `busy`: try again later. `setup`: the user must fix something. `reply`: one request failed. */
type Kind = 'busy' | 'setup' | 'reply' | 'interrupted';

export class ClaudeError extends SuperRepoError {
  override name = 'ClaudeError';

  constructor(
    readonly kind: Kind,
    message: string,
    hint?: string,
    cause?: unknown,
  ) {
    super(message, { hint, cause });
  }
}

export function missingKey(): ClaudeError {
  return new ClaudeError(
    'setup',
    'There is no API key for Claude.',
    'Set ANTHROPIC_API_KEY, or ANTHROPIC_AUTH_TOKEN.',
  );
}

export function statusOf(error: unknown): number | undefined {
  return (error as { status?: number } | undefined)?.status;
}

/** Turns an error from the SDK into a one-line message and a one-line hint. */
export function explain(error: unknown, model: string): ClaudeError {
  const status = statusOf(error);
  const said =
    (error as { error?: { error?: { message?: string } } }).error?.error?.message ??
    messageOf(error);
  const of = (kind: Kind, message: string, hint: string): ClaudeError =>
    new ClaudeError(kind, message, hint, error);
  if (status === 401)
    return of(
      'setup',
      'Claude refused the API key (401).',
      'Check ANTHROPIC_API_KEY, or ANTHROPIC_AUTH_TOKEN.',
    );
  if (status === 402 || status === 403 || /credit balance/i.test(said))
    return of(
      'setup',
      `Claude refused the account (${status}): ${said}`,
      "Check the key's permissions and billing.",
    );
  if (status === 404)
    return of(
      'setup',
      `Claude has no model "${model}" (404).`,
      "Check --model, the config's model, ANTHROPIC_MODEL and ANTHROPIC_BASE_URL.",
    );
  if (status === 413)
    return of('reply', 'The request is too large for Claude (413).', 'Ask about less at once.');
  if (status === 429)
    return of(
      'busy',
      "Claude's rate limit was reached (429).",
      'Try again later, or raise the limits of your account.',
    );
  if (status === 529)
    return of('busy', 'Claude is overloaded (529).', 'Try again in a few minutes.');
  if (status !== undefined && (status >= 500 || status === 408 || status === 409))
    return of('busy', `Claude's service failed (${status}).`, 'Try again in a few minutes.');
  if (status !== undefined)
    return of(
      'reply',
      `Claude refused the request (${status}): ${said}`,
      'Try another model with --model.',
    );
  let root = error;
  while (root instanceof Error && root.cause) root = root.cause;
  return of(
    'busy',
    `Cannot reach Claude: ${errorCode(root) ?? messageOf(root)}.`,
    'Check the network, and ANTHROPIC_BASE_URL.',
  );
}
