import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Pacer } from '../../src/watch/pacer';

let pacer;

beforeEach(() => {
  vi.useFakeTimers({ now: 1_000_000 });
  pacer = new Pacer();
});
afterEach(() => vi.useRealTimers());

const wait = (milliseconds) => vi.advanceTimersByTime(milliseconds);
const change = (path, isDeclared = false) => pacer.add(path, Date.now(), isDeclared);

/** A round during which `out` changes. Gives true if that shows the file to be an output. */
function round({ writesAt = 50, lasts = 100, isDeclared = false } = {}) {
  pacer.start();
  wait(writesAt);
  change('out', isDeclared);
  wait(lasts - writesAt);
  const found = pacer.end();
  wait(100);
  return found;
}

/** Undefined if ten rounds do not show it. */
function roundsToFindOutput(optionsOf) {
  for (let count = 1; count <= 10; count++) if (round(optionsOf(count))) return count;
  return undefined;
}

test('changes between rounds are due at once, and each is handed to one round', () => {
  expect(pacer.delay).toBe(Infinity);
  for (const path of ['a', 'b', 'a']) change(path);
  expect(pacer.delay).toBeLessThanOrEqual(0);
  expect(pacer.start()).toEqual(['a', 'b']);
  expect(pacer.delay).toBe(Infinity);
});

test('in a round, an undeclared file waits out the first second, and a declared one does not', () => {
  pacer.start();
  wait(300);
  change('unknown');
  expect(pacer.delay).toBe(700);
  change('input', true);
  expect(pacer.delay).toBeLessThanOrEqual(0);
});

test('a change in one round is due as soon as the round ends', () => {
  round();
  expect(pacer.delay).toBeLessThanOrEqual(0);
});

test('a file that changes at the same point of each round turns out to be an output', () => {
  expect(roundsToFindOutput(() => ({}))).toBe(2);
  expect(pacer.outputs).toEqual(['out']);
  expect(pacer.delay).toBe(Infinity);
  round();
  expect(pacer.delay).toBe(Infinity);
});

test('long rounds need one more repeat', () => {
  expect(roundsToFindOutput(() => ({ lasts: 2000 }))).toBe(3);
});

test('a file that the user has edited needs two more repeats', () => {
  change('out');
  expect(roundsToFindOutput(() => ({}))).toBe(4);
});

test('a declared file is never taken for an output', () => {
  expect(roundsToFindOutput(() => ({ isDeclared: true }))).toBeUndefined();
});

test('a file that changes at different points is never taken for an output', () => {
  const optionsOf = (count) => ({ writesAt: count % 2 ? 100 : 700, lasts: 2000 });
  expect(roundsToFindOutput(optionsOf)).toBeUndefined();
});

test('late in a long round, the point may drift by a tenth', () => {
  const optionsOf = (count) => ({ writesAt: count % 2 ? 20_000 : 21_000, lasts: 30_000 });
  expect(roundsToFindOutput(optionsOf)).toBe(3);
});

test('a repeat that proves nothing yet puts a pause before the next round', () => {
  round({ lasts: 2000 });
  round({ lasts: 2000 });
  expect(pacer.delay).toBe(900);
});

test('an output that changes between rounds is watched again', () => {
  roundsToFindOutput(() => ({}));
  change('out');
  expect(pacer.outputs).toEqual([]);
  expect(pacer.start()).toEqual(['out']);
});

test('a write that is reported just after the round still belongs to it', () => {
  round();
  pacer.start();
  wait(100);
  pacer.end();
  wait(20);
  expect(change('out')).toBe(true);
  expect(pacer.wasBusy(Date.now() + 1)).toBe(false);
});

test('each time that a write cuts a round short, the next round gets twice as long', () => {
  const delays = Array.from({ length: 4 }, () => {
    pacer.start();
    wait(200);
    change('out');
    change('out');
    return pacer.delay;
  });
  expect(delays).toEqual([800, 1000, 2000, 4000]);
});

/** A round that leaves a service running, after which `path` changes. */
function serve(path, after = 300) {
  pacer.start();
  wait(100);
  pacer.end();
  wait(after);
  return change(path);
}

test("beside a service, saves at the user's own pace are never taken for its writes", () => {
  pacer = new Pacer(true);
  for (let count = 0; count < 20; count++) {
    expect(serve('/a.ts', 1000 + (count % 3) * 700)).toBe(false);
    expect(pacer.delay).toBeLessThanOrEqual(0);
  }
});

test('a file that a service was thought to write is watched again after a round without it', () => {
  pacer = new Pacer(true);
  expect(Array.from({ length: 6 }, () => serve('/a.ts')).indexOf(true)).toBe(5);
  serve('/a.ts');
  expect(pacer.delay).toBe(Infinity);
  serve('/b.ts');
  serve('/a.ts');
  expect(pacer.start()).toEqual(['/a.ts']);
});

test('a file that was taken for a start-up write of a service is watched again after a save', () => {
  pacer = new Pacer(true);
  roundsToFindOutput(() => ({}));
  change('out');
  expect(pacer.start()).toEqual(['out']);
});

test("two saves, each right after a round, are not taken for the script's", () => {
  for (let count = 0; count < 4; count++) {
    pacer.start();
    wait(100);
    pacer.end();
    expect(pacer.add('/a.ts', Date.now(), false, true)).toBe(false);
    expect(pacer.delay).toBeLessThan(Infinity);
  }
});
