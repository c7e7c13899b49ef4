import type { Anthropic } from '@anthropic-ai/sdk';
import type {
  ContentBlock,
  Message,
  MessageCreateParamsNonStreaming,
} from '@anthropic-ai/sdk/resources/messages';
import { ClaudeError } from './errors';
import { type Usage, usageOf } from './usage';

/** How long a reply may take to begin. After that, Node drops it only after 5 silent minutes. */
const FIRST_BYTE_MS = 180_000;

export interface Listeners {
  signal?: AbortSignal | undefined;
  /** Called with each call's token counts, even if its reply is cut short or rejected. */
  onUsage?: (usage: Usage) => void;
  /** Called as a reply arrives, with the block that is growing and the characters so far. */
  onProgress?: (block: ContentBlock, characters: number) => void;
}

export async function connect(): Promise<Anthropic> {
  const { Anthropic } = await import('@anthropic-ai/sdk');
  // The SDK's own retries cannot be shown to the user, and miss an error in the middle of a stream.
  return new Anthropic({ timeout: FIRST_BYTE_MS, maxRetries: 0 });
}

/** Makes one streamed call, and gives the whole reply. */
export async function streamReply(
  sdk: Anthropic,
  request: MessageCreateParamsNonStreaming,
  { signal, onUsage, onProgress }: Listeners,
): Promise<Message> {
  const stream = sdk.messages.stream(request, { signal });
  let [soFar, characters]: [Message | undefined, number] = [undefined, 0];
  stream.on('streamEvent', (event, message) => {
    soFar = message;
    if (event.type === 'content_block_start') characters = 0;
    else if (event.type !== 'content_block_delta') return;
    else if (event.delta.type === 'text_delta') characters += event.delta.text.length;
    else if (event.delta.type === 'input_json_delta') characters += event.delta.partial_json.length;
    onProgress?.(message.content.at(-1) as ContentBlock, characters);
  });
  try {
    return await stream.finalMessage();
  } catch (error) {
    const type = stream.response?.headers.get('content-type') ?? '';
    if (soFar || !stream.response || type.includes('text/event-stream')) throw error;
    throw new ClaudeError(
      'CLAUDE_NOT_SET_UP',
      'The answer was no stream of the Messages API.',
      'Check ANTHROPIC_BASE_URL. A gateway must support streaming.',
    );
  } finally {
    if (soFar) onUsage?.(usageOf(soFar));
  }
}
