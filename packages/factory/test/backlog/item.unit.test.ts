import { effort } from '@super-repo/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatItem, parseItem, withStatus } from '../../src/backlog/item';

const read = (text) => parseItem('a.md', text);
const withFields = (lines) => `---\ntitle: T\n${lines}\n---\n`;

test('a file with only a heading is an accepted item', () => {
  expect(parseItem('tasks/fix-1.2.md', '# Fix  it\r\n\r\nSoon.\r\n')).toEqual({
    slug: 'fix-1.2',
    path: 'tasks/fix-1.2.md',
    title: 'Fix it',
    status: 'accepted',
    priority: 0,
    repos: [],
    after: [],
    body: '# Fix  it\n\nSoon.',
  });
});

test.each([
  ['status: Draft', { status: 'draft' }],
  ['status:\u00a0draft', { status: 'draft' }],
  ['status: pending', { status: 'accepted' }],
  ['priority: High', { priority: 1 }],
  ['priority: low', { priority: -1 }],
  ['priority: -2.5', { priority: -2.5 }],
  ['repos: api, web,', { repos: ['api', 'web'] }],
  ['after: [007, 1.10, no]', { after: ['007', '1.10', 'no'] }],
  ['ticket: 12', { title: 'T' }],
])('the front matter %j is understood', (lines, expected) => {
  expect(read(withFields(lines))).toMatchObject(expected);
});

test.each([
  ['Fix issue #12 in paging', 'Fix issue #12 in paging'],
  ['Explain the # operator', 'Explain the # operator'],
  ['#12 is back', '#12 is back'],
  ['*urgent* fix', '*urgent* fix'],
  ['!important is ignored', '!important is ignored'],
  ['&nbsp; shows in titles', '&nbsp; shows in titles'],
  ['[api] page the list', '[api] page the list'],
  ['fix(api): page the list', 'fix(api): page the list'],
  ['"Save" should say "Done"', '"Save" should say "Done"'],
  ['Fix the list,\n  as in #12', 'Fix the list, as in #12'],
  ['Fix it\n  # a note', 'Fix it'],
  ["'Fix #12' # a note", 'Fix #12'],
  ['>-\n  Fix #12\n  soon', 'Fix #12 soon'],
  ['# a note', 'From the heading'],
])('the title %j is read as %j', (written, title) => {
  expect(read(`---\ntitle: ${written}\nstatus: draft\n---\n# From the heading`)).toMatchObject({
    title,
    status: 'draft',
  });
});

test.each([
  ['not valid YAML', withFields('  status: draft')],
  ['not valid YAML: Unresolved alias', withFields('after: *all')],
  ['a.md:3: not valid YAML', withFields('title: again')],
  ['unknown key "staus"', withFields('staus: draft')],
  ['status: "later" is unknown', withFields('status: later')],
  ['status: expected text', withFields('status: [draft]')],
  ['priority: expected a number', withFields('priority: urgent')],
  ['it has format 2', withFields('format: 2')],
  ['longer than 20,000 characters', withFields(`note: ${'x'.repeat(20_000)}`)],
  ['not a list of "key: value" lines', '---\nstatus:draft\n---\n# T'],
  ['not between two lines of ---', '---\nafter: b\n# T'],
  ['not between two lines of ---', 'status: draft\n---\n# T'],
  ['it has no title', '## Only a subheading'],
])('a broken item is refused with %j', (message, text) => {
  expect(() => read(text)).toThrow(message);
});

test.each(['a b', '-a', 'a..b', 'a.lock', 'a.'])('the name %j cannot be a slug', (slug) => {
  expect(() => parseItem(`${slug}.md`, '# T')).toThrow("cannot be a part of a branch's");
});

test('an item that is written reads back the same, also after a change of status', () => {
  const words = fc.constantFrom('a', 'no', '1.10', '#', '---', 'status:', '"', "'", '*', '[', 'é');
  const textOf = (gap) =>
    fc.array(words, { minLength: 1, maxLength: 4 }).map((all) => all.join(gap));
  const items = fc.record({
    title: textOf(' '),
    status: fc.constantFrom('draft', 'accepted', 'failed'),
    priority: fc.integer(),
    repos: fc.array(words, { maxLength: 2 }),
    body: textOf('\n'),
  });
  const property = fc.property(items, ({ body, ...fields }) => {
    const text = formatItem(fields, body);
    expect(read(text)).toMatchObject({ ...fields, body });
    expect(read(withStatus(text, 'done'))).toMatchObject({ ...fields, body, status: 'done' });
  });
  fc.assert(property, { seed: 7, numRuns: effort(10) });
});

test.each([
  ['---\nstatus: draft # soon\n---\nstatus: x', '---\nstatus: done # soon\n---\nstatus: x'],
  ['---\n"status": "draft"\n---\n', '---\n"status": done\n---\n'],
  ['---\r\n  title: T\r\n---\r\n', '---\r\n  title: T\r\n  status: done\r\n---\r\n'],
  ['---\nci:\n  status: red\n---\n', '---\nci:\n  status: red\nstatus: done\n---\n'],
  ['---\nstatus: # later\n---\n', '---\nstatus: done # later\n---\n'],
  ['# T\n', '---\nstatus: done\n---\n# T\n'],
])('a new status changes nothing else in %j', (before, after) => {
  expect(withStatus(before, 'done')).toBe(after);
});
