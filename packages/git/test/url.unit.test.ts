import { expect, test } from 'vitest';
import { isSameRepo } from '../src/url';

test.each([
  { one: 'https://example.com/team/a', other: 'git@example.com:team/a.git', isSame: true },
  { one: 'https://u:p@Example.com/a.git/', other: 'ssh://git@example.com:29418/a', isSame: true },
  { one: '/srv/a.git', other: 'file:///srv/a.git/', isSame: true },
  { one: 'https://example.com/team/a', other: 'git@example.com:me/a', isSame: false },
  { one: 'ssh://example.com:22/a', other: 'ssh://example.com:2222/a', isSame: false },
  { one: 'team@example.com:a.git', other: 'me@example.com:a.git', isSame: false },
  { one: 'work:team/a', other: 'example.com:team/a', isSame: false },
  { one: '/srv/a.git', other: '/srv/a', isSame: false },
])('$one and $other: $isSame', ({ one, other, isSame }) => {
  expect(isSameRepo(one, other)).toBe(isSame);
});
