import { isAlive } from '@super-repo/testing';
import { expect, test } from 'vitest';
import { config, project } from '../project';

const IDLE = 'Watching for changes';

test('it reruns only what is affected, and survives a failure, a rename and a broken config', async () => {
  const scripts = (
    word,
  ) => `a: { run: 'echo ${word} $(cat a/in); cp a/in a/out; grep -qv bad a/in', inputs: ['a'], outputs: ['a/out'] },
    b: { run: () => console.log('b ran'), inputs: ['b/*.txt'] }`;
  const box = project(scripts('a'), '', { 'a/in': '1' });
  const run = box.start('rune -q --watch -s b a 2>&1');
  const after = async (command, ...texts) => {
    await box.out(command);
    for (const text of texts) await run.waitFor(text);
  };
  await after('true', 'a 1', IDLE);
  await after('echo bad > a/in', 'a bad', `Failed. ${IDLE}`);
  await after('echo 2 > new; mv new a/in', 'a 2', IDLE);
  await after('echo 3 > new; mv new a/in', 'a 3', IDLE);
  expect(run.output().match(/b ran/g)).toHaveLength(1);
  await after('mkdir b; touch b/x.txt', 'b ran', IDLE);
  await after('echo "{{" > rune.config.ts', 'syntax error', 'Waiting for the config');
  box.write({ 'rune.config.ts': config(scripts('new')) });
  await after('true', 'new 3', IDLE);
  run.kill('SIGINT');
  expect((await run.done).signal).toBe('SIGINT');
});

test('only the affected service is restarted, and Ctrl-C ends them all', async () => {
  const service = (name) =>
    `${name}: { run: 'echo up; puppet ${name} mortal', ready: { log: 'up' }, inputs: ['${name}.txt'] }`;
  const box = project(
    `${service('api')}, ${service('db')}, e2e: { deps: ['api', 'db'], run: 'echo tested', inputs: [] }`,
    '',
    { 'api.txt': '', 'db.txt': '' },
  );
  const { puppets } = box;
  const run = await box.terminal('exec rune --watch e2e');
  const [api, db] = [await puppets.next('api'), await puppets.next('db')];
  await run.waitFor(IDLE);
  box.write({ 'api.txt': '1' });
  const restarted = await puppets.next('api');
  for (const text of ['tested', IDLE]) await run.waitFor(text);
  expect({ oldApiAlive: isAlive(api.pid), dbAlive: isAlive(db.pid) }).toEqual({
    oldApiAlive: false,
    dbAlive: true,
  });
  run.type('\x03');
  expect(await run.done).toMatchObject({ code: 130 });
  expect({ dbAlive: isAlive(db.pid), newApiAlive: isAlive(restarted.pid) }).toEqual({
    dbAlive: false,
    newApiAlive: false,
  });
});

test('without inputs it watches what git does not ignore, and learns what the script itself writes', async () => {
  const box = project(`a: 'cat src; echo >> log; echo >> ignored'`, '', {
    src: 'one\n',
    '.gitignore': 'ignored',
  });
  box.commit('.', {});
  const run = box.start('rune --watch a 2>&1');
  await run.waitFor('log is written by the script itself');
  await box.out('echo >> ignored; echo two > src');
  for (const text of ['src changed', 'two', IDLE]) await run.waitFor(text);
  expect(box.read('log')).toBe('\n\n\n');
  expect(run.output()).not.toContain('ignored changed');
});

test('a command that never ends is restarted', async () => {
  const box = project(`dev: 'puppet dev mortal'`);
  const { puppets } = box;
  box.start('rune --watch dev');
  const first = await puppets.next('dev');
  box.write({ src: '' });
  await puppets.next('dev');
  expect(isAlive(first.pid)).toBe(false);
});

test('the last of several saves, each made during a run, is built', async () => {
  const box = project(`a: 'echo "built $(cat src)"; puppet a mortal'`, '', { src: '0' });
  const { puppets } = box;
  const run = box.start('rune -q --watch a');
  (await puppets.next('a')).exit(0);
  await run.waitFor(IDLE);
  for (const version of [1, 2, 3]) {
    // A write in the first instant after a run may still be the script's, reported late.
    const idleSince = Date.now();
    await expect.poll(() => Date.now() - idleSince).toBeGreaterThan(20);
    box.write({ src: `${version}` });
    await run.waitFor(`built ${version}`);
    const current = await puppets.next('a');
    box.write({ src: `${version}.5` });
    current.exit(0);
    await run.waitFor(`built ${version}.5`);
    const next = await puppets.next('a');
    box.write({ src: `${version}.9` });
    next.exit(0);
    await run.waitFor(`built ${version}.9`);
    (await puppets.next('a')).exit(0);
    await run.waitFor(IDLE);
  }
  expect(run.output()).not.toContain('written by the script');
});
