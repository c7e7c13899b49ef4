import type { Message } from '@anthropic-ai/sdk/resources/messages';
import { messageOf, SuperRepoError, systemCodeOf } from '../errors';
import type { ModelChoice } from './models';
import { clip, scrub } from './privacy';

/**
 * - `CLAUDE_BUSY`: try again later.
 * - `CLAUDE_NOT_SET_UP`: the user must fix something, and until then every request fails.
 * - `CLAUDE_FULL`: the conversation is too long.
 * - `CLAUDE_DECLINED`: Claude will not do this, so asking again is of no use.
 * - `CLAUDE_FAILED`: this one request failed.
 */
type ClaudeCode =
  | 'CLAUDE_BUSY'
  | 'CLAUDE_NOT_SET_UP'
  | 'CLAUDE_FULL'
  | 'CLAUDE_DECLINED'
  | 'CLAUDE_FAILED'
  | 'INTERRUPTED';

export class ClaudeError extends SuperRepoError {
  override name = 'ClaudeError';

  constructor(code: ClaudeCode, message: string, hint?: string, cause?: unknown) {
    super(message, { code, hint, cause });
  }

  /** The model's context in tokens, if the service has named it in refusing a long request. */
  get contextSize(): number | undefined {
    const [, size] = /> (\d+)/.exec(responseOf(this.cause).said) ?? [];
    return size === undefined ? undefined : Number(size);
  }

  /** Whether the service has refused a thinking block of an earlier reply. */
  get isAboutThinking(): boolean {
    return /thinking.* block/.test(responseOf(this.cause).said);
  }
}

/** The parts of the SDK's `APIError` that we read. */
interface ApiError {
  status?: number;
  headers?: Headers;
  error?: { error?: { type?: string; message?: string; details?: { error_code?: string } } };
}

/** An error in the middle of a stream has a type, but no status. */
const STATUS_OF_TYPE = new Map<string | undefined, number>([
  ['invalid_request_error', 400],
  ['authentication_error', 401],
  ['billing_error', 402],
  ['permission_error', 403],
  ['rate_limit_error', 429],
  ['api_error', 500],
  ['timeout_error', 504],
  ['overloaded_error', 529],
]);

const OUT_OF_FUNDS = /credit balance|usage limit|spend(ing)?[ _](limit|cap)|regain access|monthly/i;
const ABOUT_THE_ACCOUNT = /organization|workspace|account|billing|cmek_|inference_geo/i;
const TOO_LONG = /(prompt|input) is too long|exceeds? .{0,30}context (limit|window)/i;
const ASK_LESS = 'Ask about less at once.';

export function missingKey(): ClaudeError {
  return new ClaudeError(
    'CLAUDE_NOT_SET_UP',
    'There is no API key for Claude.',
    'Set ANTHROPIC_API_KEY, or ANTHROPIC_AUTH_TOKEN.',
  );
}

/** What the service answered, from an error of the SDK. `said` is the service's own words. */
export function responseOf(error: unknown): {
  status: number | undefined;
  headers: Headers | undefined;
  code: string;
  said: string;
} {
  const { status, headers, error: body } = (error ?? {}) as ApiError;
  return {
    status: status ?? STATUS_OF_TYPE.get(body?.error?.type),
    headers,
    code: body?.error?.details?.error_code ?? '',
    said: oneLine(String(body?.error?.message ?? messageOf(error))),
  };
}

export function isModelGone(error: unknown): boolean {
  const { status = 0, said } = responseOf(error);
  return status === 404 || (status < 429 && /model.*(retired|deprecated)/i.test(said));
}

/** `current` is a model to suggest in its place, if we know one. */
export function missingModel(
  { id, namedIn = '--model' }: ModelChoice,
  current: string | undefined,
  error: unknown,
): ClaudeError {
  const example = current ? `, such as ${current}` : '';
  return new ClaudeError(
    'CLAUDE_NOT_SET_UP',
    withResponse(`Claude has no model "${id}"`, error),
    `Set ${namedIn} to a current model${example}. If you use a gateway, check ANTHROPIC_BASE_URL too.`,
    error,
  );
}

/** Turns an error from the SDK into a one-line message and a one-line hint. */
export function explain(error: unknown): ClaudeError {
  if (error instanceof ClaudeError) return error;
  const { status, code, said } = responseOf(error);
  const of = (ourCode: ClaudeCode, what: string, hint: string): ClaudeError =>
    new ClaudeError(ourCode, withResponse(what, error), hint, error);
  if (status === undefined) return unreachable(error);
  if (status === 401)
    return of(
      'CLAUDE_NOT_SET_UP',
      'Claude refused the API key',
      'Check ANTHROPIC_API_KEY, or ANTHROPIC_AUTH_TOKEN.',
    );
  if (status === 529)
    return of('CLAUDE_BUSY', 'Claude is overloaded', 'Try again in a few minutes.');
  if (status >= 500 || status === 408 || status === 409)
    return of('CLAUDE_BUSY', "Claude's service failed", 'Try again in a few minutes.');
  if (status === 413 || TOO_LONG.test(said))
    return of('CLAUDE_FULL', 'The request is too large for Claude', ASK_LESS);
  // A limit on spending comes as a 400 or as a 429, and no wait within a run will lift it.
  const words = `${code} ${said}`;
  const isAccount = OUT_OF_FUNDS.test(words) || (status === 400 && ABOUT_THE_ACCOUNT.test(words));
  if (status === 402 || status === 403 || isAccount)
    return of(
      'CLAUDE_NOT_SET_UP',
      'Claude refused the account',
      "Check the key's permissions and billing.",
    );
  if (status === 429)
    return of(
      'CLAUDE_BUSY',
      "Claude's rate limit was reached",
      'Wait, or raise the limits of your account.',
    );
  // Every request has these fields alike, so the next one would be refused too.
  const isInEvery = /^(tools|system|model|stream|max_tokens|output_config)\b/.test(said);
  return of(
    isInEvery ? 'CLAUDE_NOT_SET_UP' : 'CLAUDE_FAILED',
    'Claude refused the request',
    'Try another model with --model.',
  );
}

/** Throws if the reply has stopped for a reason that makes it useless. */
export function refuseStopped(reply: Message): void {
  if (reply.stop_reason === 'model_context_window_exceeded')
    throw new ClaudeError(
      'CLAUDE_FULL',
      "The conversation has outgrown the model's context.",
      ASK_LESS,
    );
  if (reply.stop_reason !== 'refusal') return;
  const { category, explanation } = reply.stop_details ?? {};
  const reason = oneLine(explanation || textOf(reply));
  throw new ClaudeError(
    'CLAUDE_DECLINED',
    `Claude declined the request${category ? ` (${category})` : ''}${reason ? `: ${reason}` : '.'}`,
    'Put it in other words.',
  );
}

export function textOf({ content }: Message): string {
  return content.flatMap((block) => (block.type === 'text' ? [block.text] : [])).join('');
}

function withResponse(what: string, error: unknown): string {
  const { status, said } = responseOf(error);
  return `${what} (${status}): ${said.replace(/[^.!?]$/, '$&.')}`;
}

function unreachable(error: unknown): ClaudeError {
  let root = error;
  while (root instanceof Error && root.cause) root = root.cause;
  return new ClaudeError(
    'CLAUDE_BUSY',
    `Cannot reach Claude: ${systemCodeOf(root) ?? oneLine(messageOf(root)).replace(/\.$/, '')}.`,
    'Check the network, and ANTHROPIC_BASE_URL.',
    error,
  );
}

function oneLine(text: string): string {
  return clip(scrub(text), 1000)
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
}
