import { createHash } from 'node:crypto';

export interface Block {
  type: string;
  text?: string;
  id?: string;
  tool_use_id?: string;
  signature?: string;
  content?: string;
  is_error?: boolean;
}

export interface Request {
  model: string;
  max_tokens?: number;
  stream?: boolean;
  system?: unknown;
  messages: { role: string; content: string | Block[] }[];
  tools?: { name: string; input_schema: { type?: string } }[];
  tool_choice?: { type: string };
  output_config?: { format?: { schema: object } };
}

const KNOWN = [
  'model',
  'max_tokens',
  'stream',
  'system',
  'messages',
  'tools',
  'tool_choice',
  'output_config',
];

/** Why the Messages API would answer 400 on its newer models, if it would. */
export function refusalOf(request: Request): string | undefined {
  const { messages, max_tokens, tool_choice, tools = [], output_config } = request;
  const unknown = Object.keys(request).find((key) => !KNOWN.includes(key));
  if (unknown) return `${unknown} is not supported`;
  if (!max_tokens) return 'max_tokens is required';
  if (tool_choice && tool_choice.type !== 'auto') return 'a forced tool_choice is not supported';
  if (messages[0]?.role !== 'user' || messages.at(-1)?.role !== 'user')
    return 'a prefill is not supported';
  if (tools.some(({ input_schema }) => input_schema.type !== 'object'))
    return 'input_schema must be an object';
  if (JSON.stringify(request).split('"cache_control"').length > 5)
    return 'at most 4 blocks may have cache_control';
  if (/(?<!\\)\\ud[89a-f]/.test(JSON.stringify(messages)))
    return 'a lone surrogate is not valid JSON';
  return (
    schemaFault(output_config?.format?.schema) ??
    messages.map((_, index) => turnFault(request, index)).find(Boolean)
  );
}

function schemaFault(schema: unknown): string | undefined {
  if (typeof schema !== 'object' || schema === null) return undefined;
  if (
    'type' in schema &&
    schema.type === 'object' &&
    (schema as { additionalProperties?: unknown }).additionalProperties !== false
  )
    return 'additionalProperties must be false';
  const bound = Object.keys(schema).find((key) =>
    /^(minimum|maximum|minLength|maxLength|maxItems|oneOf)$/.test(key),
  );
  return bound ? `${bound} is not supported` : Object.values(schema).map(schemaFault).find(Boolean);
}

function turnFault(request: Request, index: number): string | undefined {
  const blocks = (at: number): Block[] =>
    [request.messages[at]?.content ?? []]
      .flat()
      .map((block) => (typeof block === 'string' ? { type: 'text', text: block } : block));
  const own = blocks(index);
  if (own.length === 0 || own.some(({ text }) => text?.trim() === ''))
    return 'content must not be empty';
  const asked = blocks(index - 1).flatMap(({ type, id }) => (type === 'tool_use' ? [id] : []));
  if (asked.join() !== own.flatMap(({ tool_use_id }) => tool_use_id ?? []).join())
    return 'each tool_use needs its tool_result in the next message';
  // Thinking may be left out from the start of a conversation, but not from its middle.
  const thinks = (at: number): boolean => blocks(at)[0]?.type === 'thinking';
  const isIntact = thinks(index)
    ? own[0]?.signature === signatureOf(request, index)
    : request.messages[index]?.role === 'user' || !thinks(index - 2);
  return isIntact ? undefined : 'a thinking block, or what came before it, was changed';
}

/** Ties a thinking block to the first `length` messages. Only cache marks may move. */
export function signatureOf({ system, tools, messages }: Request, length: number): string {
  const before = JSON.stringify(
    [system, tools, messages.slice(0, length)],
    (key, value: unknown) => (key === 'cache_control' ? undefined : value),
  );
  return createHash('sha256').update(before).digest('hex');
}
