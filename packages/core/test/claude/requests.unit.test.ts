import { generateKeyPairSync } from 'node:crypto';
import { afterEach, expect, test, vi } from 'vitest';
import { explain, missingModel } from '../../src/claude/errors';
import { DEFAULT_MODEL, newestSonnet } from '../../src/claude/models';
import { clip, scrub } from '../../src/claude/privacy';
import { pauseAfter } from '../../src/claude/waiting';

const PEM = generateKeyPairSync('ed25519').privateKey.export({ type: 'pkcs8', format: 'pem' });

afterEach(() => vi.unstubAllEnvs());

test.each(['DEMO_TOKEN', 'demo_password', 'DEMO_SECRET_ID', 'DEMO_APIKEY', 'DEMO_KEY'])(
  'the value of %s is replaced by its name wherever it appears',
  (name) => {
    vi.stubEnv(name, 'a.b*c$&d');
    expect(scrub('x a.b*c$&d y a.b*c$&d')).toBe(`x $${name} y $${name}`);
  },
);

test('short values and ordinary variables stay, and credentials in a URL go', () => {
  vi.stubEnv('DEMO_TOKEN', 'enabled');
  vi.stubEnv('DEMO_MONKEY', 'capuchins');
  vi.stubEnv('DEMO_KEYBOARD', 'ortholinear');
  expect(scrub('enabled capuchins ortholinear https://user:pw@example.com')).toBe(
    'enabled capuchins ortholinear https://example.com',
  );
});

test('a secret that starts with another secret goes whole', () => {
  vi.stubEnv('DEMO_A_TOKEN', 'abcdefgh');
  vi.stubEnv('DEMO_B_TOKEN', 'abcdefgh-and-more');
  expect(scrub('abcdefgh-and-more')).toBe('$DEMO_B_TOKEN');
});

// biome-ignore-start lint/suspicious/noTemplateCurlyInString: these are samples of source code
test.each([
  'const link = `https://x.test/reset?token=${encode(token)}`;',
  'postgres://${user}:${password}@${host}/db',
  'https://me:$GITHUB_TOKEN@example.com https://{user}:{password}@example.com',
  'https://example.com?mail=a@b.c',
  'http://localhost:5173/@vite/client http://localhost:${port}/@fs/a http://[::1]:80/@a',
  "import postgres from './postgres.js';",
  "key.startsWith('-----BEGIN PRIVATE KEY-----') && somethingElseThatGoesOnForALongWhile",
])('the code %j stays as it is', (code) => {
  vi.stubEnv('POSTGRES_PASSWORD', 'postgres');
  expect(scrub(code)).toBe(code);
});
// biome-ignore-end lint/suspicious/noTemplateCurlyInString: the samples end here

test.each([
  ['https://me:p#w?@example.com `?token=abc`;', 'https://example.com `?token=***`;'],
  [
    'postgresql+psycopg2://app:pw@db/x socks5://me:p/w@proxy',
    'postgresql+psycopg2://db/x socks5://proxy',
  ],
  [PEM.replace(/^(?=.)/gm, 'web-1 | '), 'web-1 | [a private key]\n'],
  ['https://me:$ecret@example.com', 'https://example.com'],
  [`a ${PEM}b`, 'a [a private key]\nb'],
])('secret %# goes, and the text around it stays', (text, clean) => {
  expect(scrub(text)).toBe(clean);
});

test('a long text keeps both ends, and says how much is missing', () => {
  expect(clip('0123456789', 10)).toBe('0123456789');
  expect(clip('0123456789', 4)).toBe('01\n[… 6 characters left out …]\n89');
});

test('a cut never goes through a surrogate pair', () => {
  expect(clip('😀'.repeat(5), 6)).toBe('😀\n[… 6 characters left out …]\n😀');
});

test.each([
  { status: 400, code: 'CLAUDE_FAILED', what: 'Claude refused the request' },
  { status: 401, code: 'CLAUDE_NOT_SET_UP', what: 'Claude refused the API key' },
  { status: 402, code: 'CLAUDE_NOT_SET_UP', what: 'Claude refused the account' },
  { status: 403, code: 'CLAUDE_NOT_SET_UP', what: 'Claude refused the account' },
  { status: 408, code: 'CLAUDE_BUSY', what: "Claude's service failed" },
  { status: 409, code: 'CLAUDE_BUSY', what: "Claude's service failed" },
  { status: 413, code: 'CLAUDE_FULL', what: 'The request is too large for Claude' },
  { status: 429, code: 'CLAUDE_BUSY', what: "Claude's rate limit was reached" },
  { status: 500, code: 'CLAUDE_BUSY', what: "Claude's service failed" },
  { status: 529, code: 'CLAUDE_BUSY', what: 'Claude is overloaded' },
])('status $status is explained as $code', ({ status, code, what }) => {
  const cause = { status, error: { error: { message: 'No.' } } };
  const message = `${what} (${status}): No.`;
  expect(explain(cause)).toMatchObject({ code, message, cause });
});

test.each([
  [
    400,
    'You have reached your specified workspace API usage limits.',
    undefined,
    'CLAUDE_NOT_SET_UP',
  ],
  [400, 'This organization has been disabled.', undefined, 'CLAUDE_NOT_SET_UP'],
  [400, 'tools.0.input_schema: is invalid', undefined, 'CLAUDE_NOT_SET_UP'],
  [400, 'messages.3.content: is invalid', undefined, 'CLAUDE_FAILED'],
  [400, 'No.', 'linked_billing_required', 'CLAUDE_NOT_SET_UP'],
  [429, 'No.', 'enforced_spend_limit_reached', 'CLAUDE_NOT_SET_UP'],
  [429, 'You will regain access on 2027-01-01.', undefined, 'CLAUDE_NOT_SET_UP'],
  [429, 'This would exceed the rate limit for your organization.', undefined, 'CLAUDE_BUSY'],
  [400, 'prompt is too long: 210000 tokens > 200000 maximum', undefined, 'CLAUDE_FULL'],
  [400, 'input length and `max_tokens` exceed context limit', undefined, 'CLAUDE_FULL'],
])('status %i with %j and the code %s is reported as %s', (status, message, code, ours) => {
  const cause = { status, error: { error: { message, details: { error_code: code } } } };
  expect(explain(cause).code).toBe(ours);
});

const busy = (status, headers = {}) => explain({ status, headers: new Headers(headers) });

test('a patient caller waits out a rate limit or an overload, and nothing else', () => {
  const waits = (status, isPatient) => pauseAfter(busy(status), 50, isPatient) !== undefined;
  expect([429, 529, 500, 400].filter((status) => waits(status, true))).toEqual([429, 529]);
  expect([429, 529].filter((status) => waits(status, false))).toEqual([]);
  expect(pauseAfter(busy(529), 50, true)).toBeLessThanOrEqual(60_000);
  expect(pauseAfter(busy(529, { 'x-should-retry': 'false' }), 1, true)).toBeUndefined();
});

test('a pause is as long as the service asks, and grows even if it asks for none', () => {
  const date = new Date(Date.now() + 3_600_000).toUTCString();
  expect(pauseAfter(busy(429, { 'retry-after': '90' }), 1, true)).toBe(90_000);
  expect(pauseAfter(busy(429, { 'retry-after': date }), 1, true)).toBeGreaterThan(3_500_000);
  expect(pauseAfter(busy(429, { 'retry-after': '0' }), 10, true)).toBeGreaterThan(5000);
});

test('a model that is gone is a fault of the set-up, also if no other is known', () => {
  const cause = { status: 404, error: { error: { message: 'No.' } } };
  expect(missingModel({ id: 'some-model' }, undefined, cause)).toMatchObject({
    code: 'CLAUDE_NOT_SET_UP',
    message: 'Claude has no model "some-model" (404): No.',
    hint: expect.stringContaining('Set --model to a current model.'),
    cause,
  });
});

test('the newest Sonnet is chosen by its line and date, and an active one first', () => {
  const model = (id, line, year, lifecycle = 'active') => ({
    id,
    line,
    lifecycle,
    created_at: `${year}-01-01T00:00:00Z`,
  });
  const older = [model('a', 'sonnet', 2026), model('not-sonnet', 'opus', 2029)];
  expect(newestSonnet([...older, model('b', 'sonnet', 2027)])).toBe('b');
  expect(newestSonnet([...older, model('b', 'sonnet', 2027, 'deprecated')])).toBe('a');
  expect(newestSonnet([{ id: 'claude-opus-9' }, { id: 'claude-sonnet-9' }])).toBe(
    'claude-sonnet-9',
  );
  expect(newestSonnet([model(DEFAULT_MODEL, 'sonnet', 2026)], DEFAULT_MODEL)).toBeUndefined();
});

test('an empty account is a fault of the setup, though its status is 400', () => {
  const error = Object.assign(new Error('Your credit balance is too low.'), { status: 400 });
  expect(explain(error)).toMatchObject({
    code: 'CLAUDE_NOT_SET_UP',
    hint: "Check the key's permissions and billing.",
  });
});

test('a network fault is named by its innermost cause', () => {
  const root = Object.assign(new Error('connect failed'), { code: 'ECONNREFUSED' });
  const error = new Error('Connection error.', { cause: new Error('fetch', { cause: root }) });
  expect(explain(error)).toMatchObject({
    code: 'CLAUDE_BUSY',
    message: 'Cannot reach Claude: ECONNREFUSED.',
  });
  expect(explain(new Error('timed out')).message).toBe('Cannot reach Claude: timed out.');
});
