import { CHECKOUT, sandbox } from '@super-repo/testing';
import { expect, test } from 'vitest';
import { OVERRIDABLE_COMMANDS, RESERVED_COMMANDS } from '../../../rune/src/project/proxy';

test('the stack demo links, tests and commits, with no registry', async () => {
  expect(await sandbox().out(`node ${CHECKOUT}/examples/demo.mjs`)).toMatch(
    /web +linked.*25 items, and web has 10.*25 items, and web has 25.*2 files changed.*web +pushed.*in sync +clean/s,
  );
});

test('the factory demo repairs a failed check with no key', async () => {
  expect(await sandbox().out(`node ${CHECKOUT}/examples/factory/demo.mjs`)).toMatch(
    /longer-pages +done.*Attempt 1: A check failed in web.*Attempt 2: shipped/s,
  );
});

test('the script folder is a CLI', async () => {
  const code = `eval "$(rune init bash --name ops --dir ${CHECKOUT}/examples/scripts)"; ops hello you; ops db size /dev/null; ops doctor`;
  expect(await sandbox({ rc: code }).out('bash rc')).toBe(
    'Hello, you, from ops hello\n0 bytes\n✓ No problems.\n',
  );
});

test('every command has help with an example, within 80 columns', async () => {
  const box = sandbox();
  const pending = [
    'rune',
    'czar',
    'super',
    ...[...RESERVED_COMMANDS, ...OVERRIDABLE_COMMANDS].map((name) => `rune ${name}`),
  ];
  for (const command of pending) {
    const help = await box.out(`${command} --help`);
    expect({
      command,
      help,
      wide: help.split('\n').filter((line) => line.length > 80),
    }).toMatchObject({ help: expect.stringMatching(/^Examples?:/m), wide: [] });
    const listed = command.startsWith('rune')
      ? []
      : help.split(/^Examples?:/m)[0].matchAll(/^ {2}(?!help|rune|czar|shell)([a-z]+) /gm);
    for (const [, name] of listed)
      if (!help.includes('Arguments:')) pending.push(`${command} ${name}`);
  }
  expect(pending).toContain('super factory backlog add');
});

test("rune's help sorts its options into short groups", async () => {
  const groups = (await sandbox().out('rune --help'))
    .split('\n\n')
    .map((text) => ({ title: text.split('\n')[0], options: text.match(/^ {2}-/gm)?.length ?? 0 }))
    .filter(({ options }) => options > 0);
  expect(groups.map(({ title }) => title)).toContain('Looking without running:');
  expect(groups.filter(({ options }) => options > 8)).toEqual([]);
});
