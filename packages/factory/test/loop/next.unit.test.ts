import { expect, test } from 'vitest';
import { findWait, statusesOf } from '../../src/backlog/waiting';
import { listWaits, pickNext, refuseUnready } from '../../src/loop/next';
import { newItemState, reopen } from '../../src/state/item-state';
import { LimitReached, resolveLimits } from '../../src/work/limits';

const item = (slug, status = 'accepted', ...after) => ({ slug, status, after });
const backlog = {
  items: [
    item('idea', 'draft'),
    item('old', 'done'),
    item('broke', 'failed'),
    item('web', 'accepted', 'old', 'api'),
    item('api', 'accepted', 'old'),
    item('docs'),
  ],
  broken: [],
};

test.each([
  { handled: [], next: 'api' },
  { handled: [item('api', 'done')], next: 'web' },
  { handled: [item('api', 'planned')], next: 'web' },
  { handled: [item('api', 'failed')], next: 'docs' },
  { handled: [item('api', 'failed'), item('docs', 'done')], next: undefined },
  { handled: [], only: 'docs', next: 'docs' },
  { handled: [], only: 'web', next: undefined },
])('the next item is the first that is open and waits for none: $next', (row) => {
  expect(pickNext(backlog, row.handled, row.only)?.slug).toBe(row.next);
});

test.each([
  ['idea', 'idea, a draft', 'a draft.'],
  ['broke', 'broke, which failed', 'failed.'],
  ['api', 'api, which cannot run either', 'waiting too.'],
  ['paused', 'paused, which is stopped', 'stopped.'],
  ['dosc', 'dosc, which is missing or broken', 'no item. Did you mean "docs"?'],
])('an item that comes after %j says why it waits', (other, short, reason) => {
  const statuses = statusesOf([...backlog.items, item('paused', 'stopped')]);
  expect(findWait(item('new', 'accepted', 'old', other, 'web'), statuses)).toEqual({
    short,
    sentence: `new waits for ${other}, which is ${reason}`,
  });
});

test('at the end of a run, only the accepted items that still wait are listed', () => {
  const items = [...backlog.items, item('later', 'draft', 'idea')];
  expect(listWaits({ items }, [item('api', 'failed')])).toEqual([
    'web waits for api, which is failed.',
  ]);
  expect(listWaits({ items }, [item('api', 'done')])).toEqual([]);
});

test.each([
  ['idea', 'idea is marked draft.', 'Run "super factory backlog accept idea".'],
  ['broke', 'broke is marked failed.', 'Run "super factory backlog retry broke".'],
  ['old', 'old is marked done.', undefined],
  ['web', 'web comes after api, which is not done.', 'Run that first.'],
  ['dosc', 'There is no item "dosc".', 'Did you mean "docs"?'],
])('asking for %j by name is refused, with what to do', (slug, message, hint) => {
  expect(() => refuseUnready(backlog, slug)).toThrow(expect.objectContaining({ message, hint }));
});

test('an item that is ready may be asked for by name', () => {
  expect(() => refuseUnready(backlog, 'api')).not.toThrow();
});

test('a later limit wins, and one that is left out keeps its default', () => {
  const config = { items: 2, turns: 5, checkMinutes: 0.5 };
  expect(resolveLimits(config, undefined, { items: 1, turns: undefined })).toEqual({
    items: 1,
    attempts: 3,
    turns: 5,
    tokens: 10_000_000,
    minutes: 120,
    checkMinutes: 0.5,
  });
  expect(resolveLimits().items).toBe(10);
});

test.each([
  ['items', 0],
  ['attempts', 1.5],
  ['tokens', Number.NaN],
  ['minutes', -1],
  ['minutes', Infinity],
])('the limit %s cannot be %d', (name, value) => {
  expect(() => resolveLimits({ [name]: value })).toThrow(`"${name}" must be a number above 0`);
});

test('a misspelled limit is refused', () => {
  expect(() => resolveLimits({ turn: 5 })).toThrow(
    expect.objectContaining({ name: 'UsageError', hint: 'Did you mean "turns"?' }),
  );
});

test('a limit that is reached says how to go on, for the run and for an item', () => {
  const limits = resolveLimits({ minutes: 5 });
  expect(new LimitReached('run', 'minutes', limits)).toMatchObject({
    message: 'The run reached its limit of 5 minutes.',
    hint: 'Run it again, or raise the limit with --max-minutes.',
  });
  expect(new LimitReached('item', 'tokens', limits).hint).toContain('backlog retry');
});

const started = {
  ...newItemState(),
  phase: 'checks',
  repos: { api: { base: 'main', start: 'abc' } },
  spent: { attempts: 3, turns: 9, tokens: 500, ms: 1000 },
};

test('an item that was interrupted goes on with what it has spent', () => {
  expect(reopen(started)).toEqual(started);
  expect(reopen({ ...started, failure: 'red' })).toEqual({ ...started, failure: 'red' });
});

test('a failed item that is accepted again keeps its work and gets a fresh allowance', () => {
  expect(reopen({ ...started, marked: true, failure: 'red' })).toEqual({
    ...started,
    marked: false,
    spent: { attempts: 0, turns: 0, tokens: 0, ms: 0 },
  });
});

test('a finished item that is accepted again starts like a new one', () => {
  expect(reopen({ ...started, marked: true })).toEqual(newItemState());
  expect(reopen(undefined)).toEqual(newItemState());
});

test('an item that failed in this run, and was then marked done by hand, frees what follows it', () => {
  const items = [item('next', 'accepted', 'first'), item('first', 'done')];
  const handled = [{ slug: 'first', status: 'failed' }];
  expect(pickNext({ items }, handled, undefined)?.slug).toBe('next');
});
