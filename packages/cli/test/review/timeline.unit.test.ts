import { expect, test } from 'vitest';
import { mergeHistories } from '../../src/review/timeline';

/** A history is written newest first, as `subject@seconds`. */
function timeline(histories, limit = Infinity) {
  const commits = Object.entries(histories).map(([repo, text]) =>
    text.split(' ').map((each) => {
      const [subject, time = 0, email = 'e', body = ''] = each.split('@');
      return { repo, subject, time: Number(time), email, body: body.replace('_', ' ') };
    }),
  );
  return mergeHistories(commits, limit)
    .map(
      (entry) =>
        `${entry[0].subject}:${entry
          .map(({ repo }) => repo)
          .sort()
          .join('')}`,
    )
    .join(' ');
}

test.each([
  [{ a: 'x@9 y@1', b: 'z@5 y@2' }, 'x:a z:b y:ab'],
  [{ a: 'both', b: 'late both' }, 'late:b both:ab'],
  [{ a: 'wip@3 wip@1', b: 'wip@1' }, 'wip:a wip:ab'],
  [{ a: 'deps@9000', b: 'deps@1' }, 'deps:a deps:b'],
  [{ a: 'x@1@one', b: 'x@1@two' }, 'x:a x:b'],
  [{ a: 'x@1@e@Change-Id:_1', b: 'x@1@e@Change-Id:_2', c: 'x@1@e@Other' }, 'x:ab x:c'],
  [{ a: 'rebased@1 base@9', b: 'z@5' }, 'z:b rebased:a base:a'],
  [{ a: 'x@2 y@1', b: 'y@1 x@2' }, 'x:ab y:ab'],
])('%j gives %s', (histories, expected) => {
  expect(timeline(histories)).toBe(expected);
});

test('the limit counts entries, and not commits', () => {
  expect(timeline({ a: 'x@3 y@2 z@1', b: 'x@3 y@2' }, 2)).toBe('x:ab y:ab');
});
