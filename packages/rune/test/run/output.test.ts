import { expect, test } from 'vitest';
import { project } from '../project';

const loop = (mark) =>
  `i=0; while [ $i -lt 3000 ]; do printf ${mark}; i=$((i+1)); [ $((i%70)) = 0 ] && echo; done; true`;

test('each prefixed line has one owner, and the last partial line is printed', async () => {
  const lines = (await project(`x: '${loop('x')}', ooo: '${loop('o')}'`).out('rune -p x ooo'))
    .trimEnd()
    .split('\n');
  expect(lines.filter((line) => !/^(\[x\] {3}x+|\[ooo\] o+)$/.test(line))).toEqual([]);
  expect(lines.map((line) => line.slice(6)).join('')).toHaveLength(6000);
});

test('nothing is lost to a reader that starts late', async () => {
  const box = project(`a: 'seq 200000', b: 'seq 200000', last: { deps: ['a', 'b'] }`);
  const { puppets } = box;
  const run = box.run('rune -q last | (puppet reader </dev/null; wc -l)');
  await (await puppets.next('reader')).exit();
  expect((await run).stdout.trim()).toBe('400000');
});

test('a closed pipe ends the run quietly', async () => {
  const box = project(`a: 'yes', b: 'tail -f /dev/null'`);
  expect(await box.run('rune -q -p a b | head -1')).toMatchObject({
    stdout: '[a] y\n',
    stderr: '',
  });
  expect(await box.run('rune list --no-banner | head -1')).toMatchObject({
    stdout: '  a  $ yes\n',
    stderr: '',
  });
});

test('--output group keeps each output whole', async () => {
  const box = project(`a: 'seq 50000', b: 'seq 50000'`);
  const lineCount = (await box.out('rune --output group -p a b | uniq -c | wc -l')).trim();
  const firstOfSecond = (await box.out('rune --output group -p a b | sed -n 50001p')).trim();
  expect({ lineCount, firstOfSecond }).toEqual({ lineCount: '100000', firstOfSecond: '1' });
});

test('50 scripts at once give no warning', async () => {
  const box = project(Array.from({ length: 50 }, (_, index) => `t${index}: 'true'`).join());
  expect(await box.run("rune -q -p 't*'")).toMatchObject({ code: 0, stderr: '' });
});

test('concurrent commands keep their colour on a terminal, unless NO_COLOR is set', async () => {
  const box = project(`a: 'echo "color=$FORCE_COLOR"', b: 'true'`);
  expect((await (await box.terminal('rune -q -p a b')).done).stdout).toBe('[a] color=1\n');
  expect((await (await box.terminal('NO_COLOR=1 rune -q -p a b')).done).stderr).toBe(
    '[a] color=\r\n',
  );
});

test('--json keeps stdout for the results', async () => {
  expect(await project(`a: 'echo noise; exit 2'`).json('rune --json a')).toMatchObject({
    exitCode: 2,
    scripts: [{ name: 'a', status: 'failed' }],
  });
});

test.each(['prefix', 'group'])('--output %s keeps colours and drops what erases', async (mode) => {
  const box = project(`a: 'cat noisy', b: 'true'`, '', {
    noisy: '\x1bc\x1b[31mone\n\x1b[2A50%\rtwo\x1b[0m\n',
  });
  const prefix = mode === 'prefix' ? '[a] ' : '';
  expect(await box.out(`rune --output ${mode} -p a b`)).toBe(
    `${prefix}\x1b[31mone\x1b[0m\n${prefix}\x1b[31mtwo\x1b[0m\n`,
  );
});

test('the last lines of a failure are repeated if others have printed since', async () => {
  const box = project(
    `bad: 'seq 20; echo "the cause" >&2; puppet bad', noisy: 'puppet noisy; seq 500', calm: 'true', alone: 'echo own; false'`,
  );
  const { puppets } = box;
  const run = box.start('rune --soe no -p bad noisy');
  await run.waitFor('the cause');
  await (await puppets.next('bad')).exit(3);
  await (await puppets.next('noisy')).exit();
  expect((await run.done).stderr).toMatch(/The last lines of bad:\n {2}12\n.* {2}the cause\n/s);
  expect((await box.run('rune -p alone calm')).stderr).not.toContain('The last lines');
});

test('a command that wants the terminal beside others gets a hint, and the hint works', async () => {
  const ask = 'read answer </dev/tty && echo "got $answer"';
  const box = project(
    `ask: '${ask}', fixed: exec('${ask}', { flags: 'tty' }), other: 'true', a: { deps: ['ask', 'other'] }, b: { deps: ['fixed', 'other'] }`,
  );
  expect((await (await box.terminal('rune a')).done).stdout).toContain("{ flags: 'tty' }");
  const run = await box.terminal('rune -q b');
  run.type('yes\r');
  expect(await run.done).toMatchObject({ code: 0, stdout: expect.stringContaining('got yes') });
});

test('a question from a command beside a service is shown before its answer', async () => {
  const box = project(
    `db: { run: 'echo up; exec tail -f /dev/null', ready: { log: 'up' } }, ask: { deps: ['db'], run: 'printf "Name? "; read name; echo "hi $name"' }`,
  );
  const run = await box.terminal('rune -q ask');
  await run.waitFor('[ask] Name?');
  run.type('you\r');
  expect((await run.done).stdout).toContain('[ask] hi you');
});
