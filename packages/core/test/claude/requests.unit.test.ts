import { afterEach, expect, test, vi } from 'vitest';
import { explain } from '../../src/claude/errors';
import { clip, scrub } from '../../src/claude/privacy';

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

test('a long text keeps both ends, and says how much is missing', () => {
  expect(clip('0123456789', 10)).toBe('0123456789');
  expect(clip('0123456789', 4)).toBe('01\n[… 6 characters left out …]\n89');
});

test('a cut never goes through a surrogate pair', () => {
  expect(clip('😀'.repeat(5), 6)).toBe('😀\n[… 6 characters left out …]\n😀');
});

test.each([
  { status: 400, kind: 'reply', message: 'Claude refused the request (400): No.' },
  { status: 401, kind: 'setup', message: 'Claude refused the API key (401).' },
  { status: 402, kind: 'setup', message: 'Claude refused the account (402): No.' },
  { status: 403, kind: 'setup', message: 'Claude refused the account (403): No.' },
  { status: 404, kind: 'setup', message: 'Claude has no model "some-model" (404).' },
  { status: 408, kind: 'busy', message: "Claude's service failed (408)." },
  { status: 409, kind: 'busy', message: "Claude's service failed (409)." },
  { status: 413, kind: 'reply', message: 'The request is too large for Claude (413).' },
  { status: 429, kind: 'busy', message: "Claude's rate limit was reached (429)." },
  { status: 500, kind: 'busy', message: "Claude's service failed (500)." },
  { status: 529, kind: 'busy', message: 'Claude is overloaded (529).' },
])('status $status is explained as a fault of the kind $kind', ({ status, kind, message }) => {
  const cause = { status, error: { error: { message: 'No.' } } };
  expect(explain(cause, 'some-model')).toMatchObject({ kind, message, cause });
});

test('an empty account is a fault of the setup, though its status is 400', () => {
  const error = Object.assign(new Error('Your credit balance is too low.'), { status: 400 });
  expect(explain(error, 'some-model')).toMatchObject({
    kind: 'setup',
    hint: "Check the key's permissions and billing.",
  });
});

test('a network fault is named by its innermost cause', () => {
  const root = Object.assign(new Error('connect failed'), { code: 'ECONNREFUSED' });
  const error = new Error('Connection error.', { cause: new Error('fetch', { cause: root }) });
  expect(explain(error, 'some-model')).toMatchObject({
    kind: 'busy',
    message: 'Cannot reach Claude: ECONNREFUSED.',
  });
  expect(explain(new Error('timed out'), 'm').message).toBe('Cannot reach Claude: timed out.');
});
