export interface Content {
  type: string;
  thinking?: string;
  signature?: string;
  text?: string;
  input?: object;
}

/** The server-sent events in which the Messages API streams a message. */
export function eventsOf(message: {
  content: Content[];
  stop_reason: string;
  stop_details: object | null;
  usage: { output_tokens: number };
}): object[] {
  const { content, stop_reason, stop_details, usage } = message;
  const empty = { content: [], stop_reason: null, usage: { ...usage, output_tokens: 1 } };
  return [
    { type: 'message_start', message: { ...message, ...empty } },
    { type: 'ping' },
    ...content.flatMap((block, index) => {
      const isCut = stop_reason === 'max_tokens' && index === content.length - 1;
      const [start, ...deltas] = piecesOf(block, isCut);
      return [
        { type: 'content_block_start', index, content_block: start },
        ...deltas.map((delta) => ({ type: 'content_block_delta', index, delta })),
        { type: 'content_block_stop', index },
      ];
    }),
    {
      type: 'message_delta',
      delta: { stop_reason, stop_details },
      usage: { output_tokens: usage.output_tokens },
    },
    { type: 'message_stop' },
  ];
}

function piecesOf(block: Content, isCut: boolean): object[] {
  const { type, thinking, signature, text = '', input } = block;
  const halves = (whole: string): string[] => [
    whole.slice(0, whole.length >> 1),
    whole.slice(whole.length >> 1),
  ];
  if (type === 'thinking')
    return [
      { type, thinking: '', signature: '' },
      { type: 'thinking_delta', thinking },
      { type: 'signature_delta', signature },
    ];
  if (type === 'text')
    return [
      { type, text: '' },
      ...halves(text).map((part) => ({ type: 'text_delta', text: part })),
    ];
  // A call that is cut off lacks its closing brace.
  const json = JSON.stringify(input).slice(0, isCut ? -1 : undefined);
  return [
    { ...block, input: {} },
    ...halves(json).map((partial_json) => ({ type: 'input_json_delta', partial_json })),
  ];
}
