import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { type Request, refusalOf, signatureOf } from './claude-rules';
import type { Box } from './sandbox';

export interface Reply {
  /** Sent as the reply's text, an object as JSON. */
  say?: string | object;
  /** Tool calls, as name and input. */
  call?: [string, object][];
  stop?: string;
  /** An HTTP error instead. */
  status?: number;
  headers?: Record<string, string>;
  /** Never answer. */
  hang?: boolean;
}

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
): Promise<Request[]> {
  const requests: Request[] = [];
  const server = createServer(async (incoming, response) => {
    const send = (status: number, body: object, headers = {}): void => {
      response
        .writeHead(status, {
          'content-type': 'application/json',
          'retry-after-ms': '1',
          ...headers,
        })
        .end(JSON.stringify(body));
    };
    const fail = (status: number, message: string, headers = {}): void =>
      send(status, { type: 'error', error: { type: 'error', message } }, headers);
    const request = (await json(incoming).catch(() => undefined)) as Request | undefined;
    if (!request) return;
    requests.push(request);
    if (incoming.headers['x-api-key'] !== KEY && incoming.headers.authorization !== `Bearer ${KEY}`)
      return fail(401, 'invalid key');
    if (
      incoming.url !== '/v1/messages' ||
      !request.model.startsWith('claude-') ||
      request.model === 'claude-sonnet-4-20250514'
    )
      return fail(404, `model: ${request.model}`);
    const refusal = incoming.headers['anthropic-version']
      ? refusalOf(request)
      : 'anthropic-version is required';
    if (refusal) return fail(400, refusal);
    const next = replies.length > 1 ? replies.shift() : replies[0];
    const {
      say,
      call = [],
      stop,
      status,
      headers,
      hang,
    } = (typeof next === 'function' ? next(request) : next) ?? {};
    if (hang) return;
    if (status) return fail(status, 'scripted', headers);
    const content = [
      {
        type: 'thinking',
        thinking: 'Let me see.',
        signature: signatureOf(request, request.messages.length),
      },
      ...(say === undefined
        ? []
        : [{ type: 'text', text: typeof say === 'string' ? say : JSON.stringify(say) }]),
      ...call.map(([name, input], index) => ({
        type: 'tool_use',
        id: `toolu_${requests.length}_${index}`,
        name,
        input,
      })),
    ];
    send(200, {
      id: 'msg_1',
      type: 'message',
      role: 'assistant',
      model: request.model,
      content,
      stop_reason: stop ?? (call.length > 0 ? 'tool_use' : 'end_turn'),
      usage: USAGE,
    });
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => server.close().closeAllConnections());
  Object.assign(box.env, {
    ANTHROPIC_API_KEY: KEY,
    ANTHROPIC_BASE_URL: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
  });
  return requests;
}
