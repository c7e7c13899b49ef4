import { isAlive } from '@super-repo/testing';
import { expect, test } from 'vitest';
import { project } from '../project';

test('dependencies run together, once each, before their dependents', async () => {
  const box = project(
    `base: 'puppet base', a: { deps: ['base'], run: 'puppet a' }, b: { deps: ['base'], run: 'puppet b' }, all: { deps: ['a', 'b'] }`,
  );
  const { puppets } = box;
  const run = box.start('rune all');
  const base = await puppets.next('base');
  expect(puppets.started).toEqual(['base']);
  await base.exit();
  for (const puppet of [await puppets.next('a'), await puppets.next('b')]) await puppet.exit();
  expect(await run.done).toMatchObject({ code: 0 });
  expect(puppets.started).toHaveLength(3);
});

test('unknown names and cycles are reported together, before anything runs', async () => {
  const box = project(`a: ['touch ran', serial('b', 'nope')], b: { deps: ['a'] }`);
  const result = await box.run('rune a');
  expect(result).toMatchObject({ code: 1, stderr: expect.stringContaining('a -> b -> a') });
  expect(result.stderr).toContain('a -> nope: There is no script "nope"');
  expect({ ran: box.exists('ran') }).toEqual({ ran: false });
});

test.each([
  ['-s a b', 'a\nb\n'],
  ["-s 'lint:*' '?absent'", 'css\njs\n'],
  ['-s a --prod b -- x', 'a --prod\nb x\n'],
  ["-s 'a world' b", 'a world\nb\n'],
  ["-s '[a, [., b, a]]'", 'a\nb\na\n'],
  ['-s [a, b]', 'a\nb\n'],
  ["-j 1 --output raw '[a, b]'", 'a\nb\n'],
])('rune %s', async (words, stdout) => {
  const box = project(
    `a: 'echo a', b: 'echo b', 'lint:css': 'echo css', 'lint:js': 'echo js', 'lint:js:fix': 'echo no'`,
  );
  expect(await box.out(`rune ${words}`)).toBe(stdout);
});

test.each([
  ['full', false, false],
  ['soft', true, false],
  ['no', true, true],
])('--soe %s', async (mode, finishes, startsMore) => {
  const box = project(
    `bad: 'puppet bad', slow: ['puppet slow mortal', 'touch more'], after: { deps: ['bad'], run: 'touch after' }`,
    '',
  );
  box.write({
    'rune.config.ts': `${box.read('rune.config.ts')}\nimport { onRunEvent } from '@super-repo/rune';\nonRunEvent((e) => e.type === 'task-end' && console.log('ended', e.name));`,
  });
  const { puppets } = box;
  const run = box.start(`rune --soe ${mode} -p bad slow after`);
  const slow = await puppets.next('slow');
  await (await puppets.next('bad')).exit(4);
  await run.waitFor('ended bad');
  if (finishes) {
    slow.print('still here\n');
    await run.waitFor('still here');
    await slow.exit(0);
  }
  expect(await run.done).toMatchObject({
    code: 4,
    stderr: expect.stringMatching(/✗ bad .*failed/),
  });
  expect({
    nextStepRan: box.exists('more'),
    dependentRan: box.exists('after'),
    slowAlive: isAlive(slow.pid),
  }).toEqual({ nextStepRan: startsMore, dependentRan: false, slowAlive: false });
});

test('env() holds for later steps, beats the shell, and null unsets', async () => {
  const box = project(
    `a: [env({ A: 'step', B: null }), 'echo $A-$B', exec('echo $A', { env: { A: 1 } })]`,
  );
  expect(await box.out('A=shell B=shell rune a')).toBe('step-\n1\n');
});

test('stop() ends the run as a success, and stops what still runs', async () => {
  const box = project(
    `a: concurrent(exec('puppet server mortal'), serial(exec('puppet tests'), stop()))`,
  );
  const { puppets } = box;
  const run = box.start('rune a');
  const server = await puppets.next('server');
  await (await puppets.next('tests')).exit();
  expect(await run.done).toMatchObject({ code: 0 });
  expect({ serverAlive: isAlive(server.pid) }).toEqual({ serverAlive: false });
});

test('functions get a context, and what they return runs next', async () => {
  const box = project(
    `b: 'echo b',
    a: function (ctx) { console.log(JSON.stringify({ args: this.args, argOpts: ctx.argOpts, X: ctx.env.X })); return ['b', async () => exec('echo c')]; },
    stream: [() => require('node:fs').createReadStream('package.json').pipe(require('node:fs').createWriteStream('copy')), 'cmp package.json copy'],
    throws: () => { throw new Error('no luck'); }, stuck: () => new Promise(() => {}), again: () => 'again'`,
    'env: { X: 1 },',
  );
  expect(await box.out('rune a --port 80 -v; rune stream')).toBe(
    '{"args":["--port","80","-v"],"argOpts":{"port":"80","v":true},"X":"1"}\nb\nc\n',
  );
  expect(await box.run('rune throws')).toMatchObject({
    code: 1,
    stderr: 'rune: throws failed: no luck.\n',
  });
  expect(await box.run('rune stuck')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('never finished'),
  });
  expect(await box.run('rune -q again')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('200 steps deep'),
  });
});

test('timeout, retries and finally', async () => {
  const box =
    project(`slow: { run: 'tail -f /dev/null', timeout: '100ms', finally: 'echo $RUNE_OUTCOME' },
    flaky: { run: 'echo x >> tries; test $(wc -l < tries) = 3', retries: { count: 2, delay: 1 }, finally: 'echo $RUNE_OUTCOME' },
    bad: { run: 'echo try; exit 5', retries: 1, finally: ({ outcome }) => console.log(outcome) },
    messy: { run: 'true', finally: 'exit 6' }`);
  expect(await box.run('rune slow')).toMatchObject({ code: 124, stdout: 'timeout\n' });
  expect(await box.run('rune flaky')).toMatchObject({ code: 0, stdout: 'success\n' });
  expect(await box.run('rune bad')).toMatchObject({ code: 5, stdout: 'try\ntry\nfailure\n' });
  expect((await box.run('rune messy')).code).toBe(6);
});

const SERVICE = `db: { run: 'puppet db mortal', ready: { log: /^up$/ } }, use: { deps: ['db'], run: 'puppet use mortal' }`;

test('a dependent starts when its service is ready, which holds no slot and is then stopped', async () => {
  const box = project(SERVICE);
  const { puppets } = box;
  const run = box.start('rune -j 1 use');
  const db = await puppets.next('db');
  db.print('starting up\n');
  await run.waitFor('starting up');
  expect(puppets.started).toEqual(['db']);
  db.print('up\n');
  await (await puppets.next('use')).exit();
  expect(await run.done).toMatchObject({ code: 0 });
  expect({ serviceAlive: isAlive(db.pid) }).toEqual({ serviceAlive: false });
});

test("a service's early end fails its dependent, even with code 0", async () => {
  const box = project(SERVICE);
  const { puppets } = box;
  const run = box.start('rune --soe no use');
  const db = await puppets.next('db');
  db.print('up\n');
  const use = await puppets.next('use');
  await db.exit(0);
  expect(await run.done).toMatchObject({ code: 1 });
  expect({ dependentAlive: isAlive(use.pid) }).toEqual({ dependentAlive: false });
});

test('a service that is never ready says what it waited for', async () => {
  const box = project(
    `db: { run: 'tail -f /dev/null', ready: { log: 'up', timeout: 100 } }, use: { deps: ['db'], run: 'echo no' }`,
  );
  expect(await box.run('rune use')).toMatchObject({
    code: 1,
    stdout: '',
    stderr: expect.stringContaining('db was not ready after 100ms'),
  });
});

test('--graph draws a tree, or Mermaid', async () => {
  const box = project(`a: { deps: ['b'], run: 'echo a' }, b: 'echo b'`);
  expect(await box.out('rune --graph a')).toBe(
    'a\n├─ needs\n│  └─ b\n│     └─ $ echo b\n└─ $ echo a\n',
  );
  expect(await box.out('rune --graph=mermaid a')).toBe(
    'flowchart TD\n  s0["a"]\n  s1["b"]\n  s0 -->|needs| s1\n',
  );
});

test('-i picks from a searchable list, and needs a terminal', async () => {
  const box = project(`build: 'echo built', lint: 'echo linted'`);
  const run = await box.terminal('rune -i');
  await run.waitFor('Run which script?');
  run.type('lin');
  await run.waitFor('1 match');
  run.type('\r');
  expect((await run.done).stdout).toContain('linted\n');
  expect(await box.run('rune -i')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('needs a terminal'),
  });
});

test.each([
  ['() => { process.exitCode = 3; }', 3, ''],
  ['() => { process.exitCode = 1; }', 1, ''],
  [`() => { process.exit(4); console.log('never'); }`, 4, ''],
  ['() => new Promise(() => setTimeout(() => process.exit(0)))', 0, 'next\n'],
  [`() => new Promise(() => setTimeout(() => { throw new Error('stray'); }))`, 1, ''],
  [`() => new Promise(() => { Promise.reject(new Error('stray')); })`, 1, ''],
  [`() => { Promise.reject(new Error('stray')); }, 'sleep 60'`, 1, ''],
])('what would end the process ends only the step: %s', async (step, code, next) => {
  const box = project(`a: { run: [${step}, 'echo next'], finally: 'echo tidied' }`);
  const result = await box.run('rune -q a');
  expect(result).toMatchObject({ code, stdout: `${next}tidied\n` });
  expect(result.stderr).toMatch(code ? /^rune: a failed: .*\n$/ : /^$/);
});

test('work that a function leaves running is not cut off, and its failure counts', async () => {
  const box = project(`a: () => { setTimeout(() => console.log('late'), 300); },
    b: () => { setTimeout(() => { throw new Error('too late'); }, 300); }`);
  expect(await box.out('rune a')).toBe('late\n');
  expect(await box.run('rune b')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('too late'),
  });
});

test('a script whose only company is a service reads stdin', async () => {
  const box = project(
    `db: { run: 'echo up; sleep 60', ready: { log: 'up' } }, a: { deps: ['db'], run: 'cat' }`,
  );
  expect(await box.out('echo typed | rune a')).toContain('typed');
});
