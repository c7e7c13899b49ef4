import { expect, test } from 'vitest';
import { redact } from '../../src/errors';

test.each([
  { text: 'https://user:p@ss@example.com/a', shown: 'https://example.com/a' },
  { text: 'HTTP://t@a.test and http://t@b.test', shown: 'HTTP://a.test and http://b.test' },
  { text: '\x1b[31mhttps://me:pw@a.test', shown: '\x1b[31mhttps://a.test' },
  { text: 'ssh://git:secret@example.com/a', shown: 'ssh://example.com/a' },
  { text: '/a?token=abc&b=1&private_token=d', shown: '/a?token=***&b=1&private_token=***' },
])('$text is shown as $shown', ({ text, shown }) => {
  expect(redact(text)).toBe(shown);
});

test.each(['git+ssh://git@example.com/a', 'git@example.com:a', 'https://example.com/@scope/a'])(
  '%s holds no credentials, and stays as it is',
  (text) => expect(redact(text)).toBe(text),
);
