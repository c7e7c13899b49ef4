import { setTimeout as sleep } from 'node:timers/promises';
import type { Anthropic } from '@anthropic-ai/sdk';
import type {
  Message,
  MessageCreateParamsNonStreaming,
  MessageParam,
} from '@anthropic-ai/sdk/resources/messages';
import type * as z from 'zod/mini';
import { checkShape } from '../config/schema';
import {
  ClaudeError,
  explain,
  isModelGone,
  missingKey,
  missingModel,
  refuseStopped,
  responseOf,
  textOf,
} from './errors';
import { hasKey } from './key';
import { DEFAULT_MODEL, type ModelChoice, newestSonnet } from './models';
import { scrub } from './privacy';
import { parseAnswer, toJsonSchema } from './schema';
import { connect, type Listeners, streamReply } from './stream';
import { addUsage, type Usage } from './usage';
import { pauseAfter } from './waiting';

/** The limits on one reply, thinking included. We start low, because some models allow no more. */
const MAX_TOKENS = { first: 16_000, factor: 4, most: 128_000 };
/** A user who is watching would rather see the error than wait longer than this for a retry. */
const ATTENDED_WAIT_MS = 60_000;

interface Settings extends Listeners {
  model: ModelChoice;
  /** Wait out rate limits and overloads up to this time, as a timestamp. */
  waitUntil?: number;
  onWait?: (error: ClaudeError, ms: number) => void;
  onWarning?: ((text: string) => void) | undefined;
}

interface Question<Answer> {
  system: string;
  prompt: string;
  schema: z.ZodMiniType<Answer>;
  /** Checks an answer that fits the schema, and returns the problem with it, if any. */
  check?: (answer: Answer) => string | undefined;
}

type Request = Pick<
  MessageCreateParamsNonStreaming,
  'system' | 'messages' | 'tools' | 'output_config'
>;

/**
 * All calls to Claude go through this class. It sends no sampling, thinking or tool-choice
 * settings, because newer models refuse them.
 */
export class Claude {
  readonly usage: Usage = { input: 0, output: 0, cacheRead: 0, cacheWrite: 0 };
  model: string;
  private sdk: Promise<Anthropic> | undefined;
  private maxTokens = MAX_TOKENS.first;
  private mostTokens = MAX_TOKENS.most;

  constructor(private readonly settings: Settings) {
    if (!hasKey()) throw missingKey();
    this.model = settings.model.id;
  }

  /** Gets a reply that fits a schema. If the first is unusable, asks Claude once to correct it. */
  async ask<Answer>({ system, prompt, schema, check }: Question<Answer>): Promise<Answer> {
    const messages: MessageParam[] = [{ role: 'user', content: scrub(prompt) }];
    const format = { type: 'json_schema', schema: toJsonSchema(schema) } as const;
    for (let attempt = 1; ; attempt++) {
      const reply = await this.sendWhole({
        system: scrub(system),
        messages,
        output_config: { format },
      });
      const value = parseAnswer(textOf(reply), format.schema);
      const problem =
        value === undefined
          ? 'it is not JSON'
          : checkShape(schema, value, '').join(' ') || check?.(value as Answer);
      if (!problem) return value as Answer;
      if (attempt === 2)
        throw new ClaudeError(
          'CLAUDE_FAILED',
          `Claude's reply was of no use, twice: ${problem}`,
          'Try again, or try another model with --model.',
        );
      if (reply.content.length > 0) messages.push({ role: 'assistant', content: reply.content });
      messages.push({
        role: 'user',
        content: `That reply cannot be used: ${problem}\nReply again with corrected JSON.`,
      });
    }
  }

  /**
   * Gets one reply, which may be cut off at `max_tokens`. A thinking block is tied to the messages
   * before it, so a caller that changes an earlier message must leave out all thinking blocks.
   */
  async send(request: Request): Promise<Message> {
    const { signal, waitUntil, onWait, onUsage } = this.settings;
    const until = waitUntil ?? Date.now() + ATTENDED_WAIT_MS;
    this.sdk ??= connect();
    const sdk = await this.sdk;
    const listeners: Listeners = {
      ...this.settings,
      onUsage: (used) => {
        addUsage(this.usage, used);
        onUsage?.(used);
      },
    };
    for (let failures = 0; !signal?.aborted; ) {
      const { model, maxTokens } = this;
      try {
        const reply = await streamReply(
          sdk,
          { ...request, model, max_tokens: maxTokens },
          listeners,
        );
        refuseStopped(reply);
        return reply;
      } catch (cause) {
        if (signal?.aborted) break;
        if (this.lowerMaxTokens(cause, maxTokens)) continue;
        if (isModelGone(cause)) {
          await this.replaceModel(model, cause, sdk);
          continue;
        }
        const error = explain(cause);
        const pause = pauseAfter(error, ++failures, waitUntil !== undefined);
        if (pause === undefined || Date.now() + pause >= until) throw error;
        onWait?.(error, pause);
        await sleep(pause, undefined, { signal }).catch(() => {});
      }
    }
    throw new ClaudeError('INTERRUPTED', 'Interrupted.');
  }

  /** Allows longer replies from now on. Returns false if the model allows no more. */
  raiseMaxTokens(): boolean {
    const before = this.maxTokens;
    this.maxTokens = Math.min(before * MAX_TOKENS.factor, this.mostTokens);
    return this.maxTokens > before;
  }

  /** Like `send`, but asks again with more room for as long as the reply is cut off. */
  private async sendWhole(request: Request): Promise<Message> {
    for (;;) {
      const allowed = this.maxTokens;
      const reply = await this.send(request);
      if (reply.stop_reason !== 'max_tokens') return reply;
      // Another call that runs at the same time may have raised the limit already.
      if (this.maxTokens <= allowed && !this.raiseMaxTokens())
        throw new ClaudeError(
          'CLAUDE_FAILED',
          "Claude's reply was cut off at the token limit.",
          'Ask about less at once.',
        );
    }
  }

  /** If the service has refused `max_tokens`, takes the limit that it names, or else half. */
  private lowerMaxTokens(cause: unknown, refused: number): boolean {
    const { status, said } = responseOf(cause);
    if (status !== 400 || !/^max_tokens\b/.test(said)) return false;
    const named = Number(/> (\d+)/.exec(said)?.[1]);
    const limit = named < refused ? named : refused / 2;
    if (limit < 4000) return false;
    this.maxTokens = this.mostTokens = Math.floor(limit);
    return true;
  }

  /** Moves on from a default model that is gone. For any other model it throws. */
  private async replaceModel(gone: string, cause: unknown, sdk: Anthropic): Promise<void> {
    const { model, signal, onWarning } = this.settings;
    const successor = await sdk.models
      .list({ limit: 1000 }, { signal, maxRetries: 2 })
      .then(({ data }) => newestSonnet(data, gone))
      .catch(() => undefined);
    const isDefault = gone === DEFAULT_MODEL;
    if (model.namedIn || !isDefault || !successor) {
      const current = successor ?? (isDefault ? undefined : DEFAULT_MODEL);
      throw missingModel({ ...model, id: gone }, current, cause);
    }
    // Another call that runs at the same time may have replaced it already.
    if (this.model !== gone) return;
    onWarning?.(
      `${gone} is retired, so ${successor} is used. To choose, set a model in your config.`,
    );
    this.model = successor;
  }
}
