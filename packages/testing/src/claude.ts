import { createServer, type ServerResponse } from 'node:http';
import { json } from 'node:stream/consumers';
import { type Request, refusalOf, signatureOf } from './claude-rules';
import { eventsOf } from './claude-stream';
import { listen } from './loopback';
import type { Box } from './sandbox';

export interface Reply {
  /** Sent as the reply's text, an object as JSON. */
  say?: string | object;
  /** Tool calls, as name and input. */
  call?: [string, object][];
  stop?: string;
  /** The `stop_details` of a refusal, or the `details` of an error. */
  details?: object;
  /** The input tokens to report. */
  tokens?: number;
  /** An HTTP error instead. */
  status?: number;
  message?: string;
  headers?: Record<string, string>;
  /** Never answer. */
  hang?: boolean;
  /** End the stream half-way: with an error of this type, or by hanging up or going silent. */
  breakOff?: 'overloaded_error' | 'hang up' | 'silence';
}

/** The requests so far. `models` is what the Models API lists, and can be changed. */
type Requests = Request[] & { models: { id: string; lifecycle?: string }[] };

const KEY = 'key-for-the-loopback-server';
const USAGE = {
  input_tokens: 100,
  output_tokens: 20,
  cache_read_input_tokens: 5,
  cache_creation_input_tokens: 0,
};

/** Points a sandbox at a loopback Messages API. It gives `replies` in turn, and then the last for ever. */
export async function fakeClaude(
  box: Box,
  ...replies: (Reply | ((request: Request) => Reply))[]
): Promise<Requests> {
  const requests = Object.defineProperty([], 'models', {
    value: [{ id: 'claude-sonnet-4-20250514', lifecycle: 'retired' }],
  }) as unknown as Requests;
  const isRetired = (name: string): boolean =>
    requests.models.some(({ id, lifecycle }) => id === name && lifecycle === 'retired');
  const server = createServer(async (incoming, response) => {
    const fail = (status: number, message: string, { headers, details }: Reply = {}): void =>
      send(
        response,
        status,
        { type: 'error', error: { type: 'error', message, details } },
        headers,
      );
    if (incoming.url?.startsWith('/v1/models')) {
      const data = requests.models.filter(({ id }) => !isRetired(id));
      return send(response, 200, { data, has_more: false });
    }
    const request = (await json(incoming).catch(() => undefined)) as Request | undefined;
    if (!request) return;
    requests.push(request);
    if (incoming.headers['x-api-key'] !== KEY && incoming.headers.authorization !== `Bearer ${KEY}`)
      return fail(401, 'invalid key');
    const { model } = request;
    if (incoming.url !== '/v1/messages' || !model.startsWith('claude-') || isRetired(model))
      return fail(404, `model: ${model}`);
    const refusal = incoming.headers['anthropic-version']
      ? refusalOf(request)
      : 'anthropic-version is required';
    if (refusal) return fail(400, refusal);
    const next = replies.length > 1 ? replies.shift() : replies[0];
    const reply = (typeof next === 'function' ? next(request) : next) ?? {};
    if (reply.status) fail(reply.status, reply.message ?? 'scripted', reply);
    else if (!reply.hang) answer(response, request, reply, requests.length);
  });
  Object.assign(box.env, { ANTHROPIC_API_KEY: KEY, ANTHROPIC_BASE_URL: await listen(server) });
  return requests;
}

function answer(response: ServerResponse, request: Request, reply: Reply, serial: number): void {
  const { say, call = [], stop, details = null, tokens = USAGE.input_tokens, breakOff } = reply;
  const signature = signatureOf(request, request.messages.length);
  const message = {
    id: 'msg_1',
    type: 'message',
    role: 'assistant',
    model: request.model,
    content: [
      { type: 'thinking', thinking: 'Let me see.', signature },
      ...(say === undefined
        ? []
        : [{ type: 'text', text: typeof say === 'string' ? say : JSON.stringify(say) }]),
      ...call.map(([name, input], index) => ({
        type: 'tool_use',
        id: `toolu_${serial}_${index}`,
        name,
        input,
      })),
    ],
    stop_reason: stop ?? (call.length > 0 ? 'tool_use' : 'end_turn'),
    stop_details: details,
    usage: { ...USAGE, input_tokens: tokens },
  };
  if (request.stream) stream(response, eventsOf(message), breakOff);
  else send(response, 200, message);
}

function stream(response: ServerResponse, all: object[], breakOff: Reply['breakOff']): void {
  const events = all.slice(0, breakOff ? -3 : undefined);
  if (breakOff === 'overloaded_error')
    events.push({ type: 'error', error: { type: breakOff, message: 'Overloaded' } });
  const text = events
    .map(
      (event) => `event: ${(event as { type: string }).type}\ndata: ${JSON.stringify(event)}\n\n`,
    )
    .join('');
  response.writeHead(200, { 'content-type': 'text/event-stream' }).write(text, () => {
    if (breakOff === 'hang up') response.destroy();
    else if (breakOff !== 'silence') response.end();
  });
}

function send(response: ServerResponse, status: number, body: object, headers = {}): void {
  response
    .writeHead(status, { 'content-type': 'application/json', 'retry-after-ms': '1', ...headers })
    .end(JSON.stringify(body));
}
