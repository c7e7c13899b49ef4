import { isAlive, sandbox, until } from '@super-repo/testing';
import { expect, test } from 'vitest';
import { runTool } from '../../src/tools';

test('a tool gets its arguments, input, folder and only the given variables', async () => {
  const { dir } = sandbox();
  const script = 'printf "%s|" "$1" "$PWD" "$MODE" "${HOME-unset}"; cat; echo oops >&2; exit 3';
  const result = await runTool(['/bin/sh', '-c', script, 'sh', '$(a b); *'], {
    cwd: dir,
    env: { MODE: 'x', PATH: process.env.PATH, HOME: undefined },
    input: 'typed\n',
  });
  expect(result).toEqual({
    code: 3,
    stdout: `$(a b); *|${dir}|x|unset|typed\n`,
    stderr: 'oops\n',
  });
});

test.each([
  { cause: 'ENOENT', argv: ['no-such-tool-anywhere'] },
  { cause: 'E2BIG', argv: ['/bin/sh', 'x'.repeat(3e6)] },
])(
  'a tool that cannot start is a failure that names the cause: $cause',
  async ({ cause, argv }) => {
    expect(await runTool(argv, { cwd: '.' })).toMatchObject({ code: 127, error: { code: cause } });
  },
);

test('stopping a tool also stops what it has started, and is never a success', async () => {
  const controller = new AbortController();
  let printed = '';
  const running = runTool(['/bin/sh', '-c', 'trap "exit 0" TERM; sleep 60 & echo $!; wait'], {
    cwd: '.',
    signal: controller.signal,
    onStdout: (text) => {
      printed += text;
    },
  });
  await until(() => printed.endsWith('\n'));
  controller.abort();
  expect(await running).toMatchObject({ code: 143 });
  expect(isAlive(Number(printed)), "the tool's child").toBe(false);
});
