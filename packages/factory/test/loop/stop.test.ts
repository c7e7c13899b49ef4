import { fakeClaude, until } from '@super-repo/testing';
import { expect, test } from 'vitest';
import { DONE, outcome, shop, write } from '../shop';

test("stop ends a call to the model, and the attempt's work stays", async () => {
  const box = await shop();
  const requests = await fakeClaude(
    box,
    { call: [write('api/v', '2')] },
    { hang: true },
    { call: [write('web/v', '2')] },
    DONE,
  );
  const first = outcome(box);
  await until(() => requests.length === 2);
  await box.out('super factory stop');
  expect(await first).toBe('1 stopped bump:pending');
  expect(await outcome(box)).toBe('0 finished bump:done');
});
