import { hash } from 'node:crypto';

export function digestOf(text: string | Buffer): string {
  return hash('sha256', text, 'base64url').slice(0, 27);
}
