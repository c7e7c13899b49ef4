import { isAlive, until } from '@super-repo/testing';
import { expect, test } from 'vitest';
import { project } from '../project';

test.each(['rune a', 'rune nested'])(
  'one Ctrl-C reaches the script of "%s" once, and rune waits for it',
  async (command) => {
    const box = project(`a: ['exec puppet a', 'touch next'], nested: 'exec rune a'`);
    const { puppets } = box;
    const run = await box.terminal(`exec ${command}`);
    const script = await puppets.next('a');
    run.type('\x03');
    await until(() => script.signals.length);
    script.print('cleaned up\n');
    await run.waitFor('cleaned up');
    expect(isAlive(run.pid)).toBe(true);
    await script.exit(0);
    expect(await run.done).toMatchObject({ code: 130 });
    expect(script.signals).toEqual(['SIGINT']);
    expect({ nextStepRan: box.exists('next') }).toEqual({ nextStepRan: false });
  },
);

test.each(['SIGTERM', 'SIGINT', 'SIGHUP'])(
  '%s to rune alone reaches a grandchild, and rune dies of it',
  async (signal) => {
    const box = project(`a: 'true && puppet server; true', outer: 'rune a; true'`);
    const { puppets } = box;
    const run = box.start('rune outer');
    const server = await puppets.next('server');
    run.kill(signal);
    await until(() => server.signals.length);
    server.print('closing\n');
    await run.waitFor('closing');
    expect(isAlive(run.pid)).toBe(true);
    await server.exit(0);
    expect(await run.done).toMatchObject({ signal });
    expect(server.signals).toEqual([signal]);
  },
);

test('SIGTERM on a terminal reaches the tree, though the process group is shared', async () => {
  const box = project(`a: 'true && puppet server; true'`);
  const { puppets } = box;
  const run = await box.terminal('exec rune a');
  const server = await puppets.next('server');
  run.kill('SIGTERM');
  await until(() => server.signals.length);
  await server.exit(0);
  expect(await run.done).toMatchObject({ code: 143 });
  expect(server.signals).toEqual(['SIGTERM']);
});

test('a failure stops every descendant of the others', async () => {
  const box = project(`a: 'puppet a', b: "sh -c 'puppet deep mortal & wait'"`);
  const { puppets } = box;
  const run = box.start('rune -p a b');
  const deep = await puppets.next('deep');
  await (await puppets.next('a')).exit(3);
  expect(await run.done).toMatchObject({ code: 3 });
  expect({ descendantAlive: isAlive(deep.pid) }).toEqual({ descendantAlive: false });
});

test('what ignores SIGTERM is killed after the grace period', async () => {
  const box = project(`a: 'puppet a', b: 'puppet stubborn'`);
  const { puppets } = box;
  const run = box.start('rune -p a b');
  const stubborn = await puppets.next('stubborn');
  await (await puppets.next('a')).exit(1);
  expect(await run.done).toMatchObject({ code: 1 });
  expect(stubborn.signals).toEqual(['SIGTERM']);
  expect({ stubbornAlive: isAlive(stubborn.pid) }).toEqual({ stubbornAlive: false });
});

test('finally runs after Ctrl-C, and is told so', async () => {
  const box = project(`a: { run: 'puppet a mortal', finally: 'echo "ended: $RUNE_OUTCOME"' }`);
  const { puppets } = box;
  const run = await box.terminal('exec rune -q a');
  await puppets.next('a');
  run.type('\x03');
  expect(await run.done).toMatchObject({
    code: 130,
    stdout: expect.stringContaining('ended: interrupted'),
  });
});

test('Ctrl-Z suspends parallel commands, and fg continues them', async () => {
  const box = project(`a: 'puppet a mortal', b: 'puppet b mortal'`);
  const { puppets } = box;
  const shell = await box.terminal('exec bash --norc -i');
  shell.type('rune -p a b\r');
  const pids = [(await puppets.next('a')).pid, (await puppets.next('b')).pid];
  const stopped = async () => (await box.out(`ps -o stat= -p ${pids}`)).match(/T/g)?.length ?? 0;
  shell.type('\x1a');
  await shell.waitFor('Stopped');
  await expect.poll(stopped, { timeout: 20_000 }).toBe(2);
  shell.type('fg; exit\r');
  await expect.poll(stopped, { timeout: 20_000 }).toBe(0);
  process.kill(pids[0]);
  await shell.done;
});
