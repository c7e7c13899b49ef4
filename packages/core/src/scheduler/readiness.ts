import { connect } from 'node:net';
import { StringDecoder } from 'node:string_decoder';
import { stripVTControlCharacters } from 'node:util';
import type { Readiness } from './plan';

const ATTEMPT_MS = 2000;
const LOG_WINDOW = 8192;

export interface Probe {
  /** Describes what we wait for, such as "port 3000", for messages. */
  target: string;
  check(): Promise<boolean>;
  tap?: (chunk: Buffer) => void;
}

export function createProbe(readiness: Readiness): Probe {
  if ('log' in readiness) return logProbe(readiness.log);
  if ('url' in readiness) return { target: readiness.url, check: () => answers(readiness.url) };
  // A server bound to "localhost" may be on either address.
  const check = async (): Promise<boolean> =>
    (await accepts(readiness.port, '127.0.0.1')) || accepts(readiness.port, '::1');
  return { target: `port ${readiness.port}`, check };
}

function logProbe({ source, flags }: RegExp): Probe {
  // Add `m` so that ^ and $ match on each line. Drop `g` and `y`, which make `test` keep state.
  const pattern = new RegExp(source, `${flags.replace(/[gmy]/g, '')}m`);
  const decoder = new StringDecoder();
  let recent = '';
  let seen = false;
  return {
    target: `output that matches /${source}/`,
    check: async () => seen,
    tap(chunk) {
      if (seen) return;
      recent = recent.slice(-LOG_WINDOW) + decoder.write(chunk);
      seen = pattern.test(stripVTControlCharacters(recent));
    },
  };
}

function accepts(port: number, host: string): Promise<boolean> {
  return new Promise((resolve) => {
    const socket = connect({ port, host, timeout: ATTEMPT_MS });
    const finish = (open: boolean): void => {
      socket.destroy();
      resolve(open);
    };
    socket.on('connect', () => finish(socket.localPort !== port));
    socket.on('error', () => finish(false)).on('timeout', () => finish(false));
  });
}

/**
 * Whether the URL answers with a status below 400. We avoid `fetch` because it refuses some ports
 * and is slow to load.
 */
async function answers(url: string): Promise<boolean> {
  const { get } = url.startsWith('https:') ? await import('node:https') : await import('node:http');
  return new Promise((resolve) => {
    const request = get(url, { agent: false, timeout: 5 * ATTEMPT_MS }, (response) => {
      response.destroy();
      resolve((response.statusCode ?? 500) < 400);
    });
    request.on('error', () => resolve(false)).on('timeout', () => request.destroy());
  });
}
