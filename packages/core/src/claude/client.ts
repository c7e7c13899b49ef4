import type { Anthropic } from '@anthropic-ai/sdk';
import type {
  Message,
  MessageCreateParamsNonStreaming,
  MessageParam,
} from '@anthropic-ai/sdk/resources/messages';
import * as z from 'zod/mini';
import { checkShape } from '../config/schema';
import { formatDuration } from '../terminal';
import { ClaudeError, explain, missingKey, statusOf } from './errors';

const DEFAULT_MODEL = 'claude-sonnet-4-6';
const RETIRED_MODEL = 'claude-sonnet-4-20250514';
const DEADLINE_MS = 180_000;
/** Thinking tokens count towards this limit. For a much higher one, the SDK requires streaming. */
const MAX_TOKENS = 16_000;

export const KEY_VARIABLES = ['ANTHROPIC_API_KEY', 'ANTHROPIC_AUTH_TOKEN'];

export interface Usage {
  input: number;
  output: number;
  cacheRead: number;
  cacheWrite: number;
}

interface Settings {
  model: string;
  signal?: AbortSignal | undefined;
  /** The time limit for one call, including its retries. */
  deadlineMs?: number;
  onWarning?: ((text: string) => void) | undefined;
  /** Called with each reply's token counts, even if the reply is then rejected. */
  onUsage?: (usage: Usage) => void;
}

interface Question<Answer> {
  system: string;
  prompt: string;
  schema: z.ZodMiniType<Answer>;
  /** Checks an answer that fits the schema, and returns the problem with it, if any. */
  check?: (answer: Answer) => string | undefined;
}

export function hasKey(): boolean {
  return KEY_VARIABLES.some((name) => process.env[name]?.trim());
}

export function chooseModel(flag: string | undefined, configured: string | undefined): string {
  return flag || configured || process.env.ANTHROPIC_MODEL || DEFAULT_MODEL;
}

/**
 * All calls to Claude go through this class. It sends no sampling, thinking or tool-choice
 * settings, because newer models refuse them.
 */
export class Claude {
  readonly usage: Usage = { input: 0, output: 0, cacheRead: 0, cacheWrite: 0 };
  model: string;
  private sdk: Promise<Anthropic> | undefined;

  constructor(private readonly settings: Settings) {
    if (!hasKey()) throw missingKey();
    this.model = settings.model;
  }

  /** Gets a reply that fits a schema. If the first is unusable, asks Claude once to correct it. */
  async ask<Answer>({ system, prompt, schema, check }: Question<Answer>): Promise<Answer> {
    const messages: MessageParam[] = [{ role: 'user', content: prompt }];
    const output_config = {
      format: { type: 'json_schema', schema: toJsonSchema(schema) },
    } as const;
    for (let attempt = 1; ; attempt++) {
      const { content, stop_reason } = await this.send({ system, messages, output_config });
      if (stop_reason === 'max_tokens')
        throw new ClaudeError(
          'reply',
          "Claude's reply was cut off at the token limit.",
          'Ask about less at once.',
        );
      const value = parseOrUndefined(
        content.flatMap((block) => (block.type === 'text' ? [block.text] : [])).join(''),
      );
      const problem =
        value === undefined
          ? 'it is not JSON'
          : checkShape(schema, value, '').join(' ') || check?.(value as Answer);
      if (!problem) return value as Answer;
      if (attempt === 2)
        throw new ClaudeError(
          'reply',
          `Claude's reply was of no use, twice: ${problem}`,
          'Try again, or try another model with --model.',
        );
      if (content.length > 0) messages.push({ role: 'assistant', content });
      messages.push({
        role: 'user',
        content: `That reply cannot be used: ${problem}\nReply again with corrected JSON.`,
      });
    }
  }

  /**
   * Makes one API call. Callers must only append to `messages`, because thinking blocks are tied to
   * the messages before them.
   */
  async send(
    request: Pick<
      MessageCreateParamsNonStreaming,
      'system' | 'messages' | 'tools' | 'output_config'
    >,
  ): Promise<Message> {
    const { model } = this;
    const { signal, deadlineMs = DEADLINE_MS, onWarning, onUsage } = this.settings;
    const deadline = AbortSignal.timeout(deadlineMs);
    this.sdk ??= connect(deadlineMs);
    const sdk = await this.sdk;
    let reply: Message;
    try {
      reply = await sdk.messages.create(
        { ...request, model, max_tokens: MAX_TOKENS },
        { signal: AbortSignal.any(signal ? [signal, deadline] : [deadline]) },
      );
    } catch (error) {
      if (signal?.aborted) throw new ClaudeError('interrupted', 'Interrupted.');
      if (deadline.aborted)
        throw new ClaudeError(
          'busy',
          `Claude did not answer within ${formatDuration(deadlineMs)}.`,
          'Try again later.',
        );
      if (statusOf(error) !== 404 || model !== RETIRED_MODEL) throw explain(error, model);
      if (this.model === model)
        onWarning?.(
          `${model} is retired, so ${DEFAULT_MODEL} is used. Update the model in your config.`,
        );
      this.model = DEFAULT_MODEL;
      return this.send(request);
    }
    if (!Array.isArray(reply?.content) || !reply.usage)
      throw new ClaudeError(
        'setup',
        'The answer was no Messages API reply.',
        'Check ANTHROPIC_BASE_URL.',
      );
    const { input_tokens, output_tokens, cache_read_input_tokens, cache_creation_input_tokens } =
      reply.usage;
    const used: Usage = {
      input: input_tokens,
      output: output_tokens,
      cacheRead: cache_read_input_tokens ?? 0,
      cacheWrite: cache_creation_input_tokens ?? 0,
    };
    addUsage(this.usage, used);
    onUsage?.(used);
    if (reply.stop_reason === 'refusal')
      throw new ClaudeError('reply', 'Claude declined the request.', 'Put it in other words.');
    if (reply.stop_reason === 'model_context_window_exceeded')
      throw new ClaudeError(
        'reply',
        "The conversation has outgrown the model's context.",
        'Ask about less at once.',
      );
    return reply;
  }
}

async function connect(deadlineMs: number): Promise<Anthropic> {
  const { Anthropic } = await import('@anthropic-ai/sdk');
  return new Anthropic({
    timeout: deadlineMs,
    // The SDK waits as long as `retry-after` says. If that is over a third of the deadline, tell
    // the SDK not to retry.
    async fetch(url, init) {
      const response = await fetch(url, init);
      if (!(Number(response.headers.get('retry-after')) * 1000 > deadlineMs / 3)) return response;
      return new Response(response.body, {
        status: response.status,
        headers: [...response.headers, ['x-should-retry', 'false'] as [string, string]].filter(
          ([name, value]) => name !== 'x-should-retry' || value === 'false',
        ),
      });
    },
  });
}

/**
 * Converts a schema for the API, which requires objects that allow no extra keys, and refuses
 * bounds on numbers or lengths.
 */
export function toJsonSchema(schema: z.ZodMiniType): { type: 'object' } {
  const unsupported = ['$schema', 'minimum', 'maximum', 'minLength', 'maxLength', 'maxItems'];
  return JSON.parse(
    JSON.stringify(z.toJSONSchema(schema), (key, value: unknown) =>
      unsupported.includes(key) ? undefined : value,
    ),
  ) as { type: 'object' };
}

function parseOrUndefined(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export function addUsage(total: Usage, more: Usage): void {
  for (const key of Object.keys(total) as (keyof Usage)[]) total[key] += more[key];
}

export function totalTokens({ input, output, cacheRead, cacheWrite }: Usage): number {
  return input + output + cacheRead + cacheWrite;
}

export function describeUsage(usage: Usage): string {
  const { input, output, cacheRead, cacheWrite } = usage;
  return `${totalTokens(usage)} tokens (${input} in, ${output} out${cacheRead + cacheWrite > 0 ? `, ${cacheRead + cacheWrite} cache` : ''})`;
}
