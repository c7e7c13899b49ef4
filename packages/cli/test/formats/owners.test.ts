import { isAlive, sandbox } from '@super-repo/testing';
import { expect, test } from 'vitest';
import { outcome } from '../stack';
import { fixedStack } from './repos';
import { revive, sample } from './samples';

// An owner's file is named for it, so these samples keep their own names and their folders'.
const STACK_LOCK = 'v1/owners/stack.lock/16595-hzj8gszlnjw';
const LOOP_LOCK = 'v1/owners/loop.lock/14500-5x8jshp49w9';
const READY = 'v1/owners/db-DfD_AAE2W8L4.ready/17787-3vfs56gikxz';
const placeIn = (folder: string, name: string) => name.replace('v1/owners', folder);

test("stack.lock: a live owner and one on another machine are respected, and a dead one's is taken over", async () => {
  const box = fixedStack();
  const place = placeIn('.super/_state', STACK_LOCK);
  const refusal = (owner: string) => ({
    code: 1,
    stderr: expect.stringContaining(`"super commit" is changing this stack (pid ${owner}`),
  });
  const live = await revive(box, sample(STACK_LOCK));
  box.write({ [place]: live.text });
  expect(await box.run('super pull')).toMatchObject(refusal(`${live.pid} on `));
  box.write({ [place]: sample(STACK_LOCK, { host: 'other.invalid' }) });
  expect(await box.run('super pull')).toMatchObject(refusal('16595 on other.invalid'));
  box.write({ [place]: sample(STACK_LOCK) });
  expect(await outcome(box, 'super pull')).toBe('0 api:cloned web:cloned');
  expect(box.exists(place)).toBe(false);
});

test("loop.lock and loop.json: a live loop is reported, and a dead one's command is ended", async () => {
  const box = fixedStack();
  const place = placeIn('.super/_state/factory', LOOP_LOCK);
  const loop = await revive(box, sample(LOOP_LOCK));
  const check = await revive(box, sample('v1/factory/loop.json'));
  box.write({ [place]: loop.text, '.super/_state/factory/loop.json': check.text });
  expect(await box.json('super factory status --json')).toMatchObject({
    running: { pid: loop.pid, slug: 'bump-the-version', phase: 'checks' },
  });
  expect((await box.run('super factory run')).stderr).toContain('already at work');

  await box.write({ [place]: sample(LOOP_LOCK) }).out('super factory run');
  expect(isAlive(check.pid)).toBe(false);
});

test('*.ready: a service counts as ready only while its owner lives', async () => {
  const box = sandbox({
    'rune.config.json': {
      scripts: {
        db: { run: 'false', ready: { log: 'up', timeout: 100 } },
        use: { deps: ['db'], run: 'echo used' },
      },
    },
  });
  const place = placeIn('.rune', READY);
  expect(await box.write({ [place]: sample(READY) }).run('rune --no-deps use')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('not ready after 100ms'),
  });
  box.write({ [place]: (await revive(box, sample(READY))).text });
  expect(await box.out('rune --no-deps use')).toContain('used');
});
