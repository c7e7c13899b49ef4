import { chmodSync, copyFileSync } from 'node:fs';
import { lacks, SHELLS, sandbox } from '@super-repo/testing';
import { describe, expect, test } from 'vitest';

const ONE = `it's $one "@NAME@"`;
const says = (text) => `printf '%s' '${text}'; for a in "$@"; do printf '[%s]' "$a"; done`;

function folders() {
  const box = sandbox({
    [`${ONE}/test.sh`]: says('test'),
    [`${ONE}/test/unit.sh`]: says('unit'),
    [`${ONE}/dev/start.sh`]: `#!/bin/false\n# shellcheck disable=all\n# Start it\n${says('start')}`,
    [`${ONE}/dev/start.js`]: 'console.log("loses")',
    [`${ONE}/a b$.bash`]: says('odd'),
    [`${ONE}/js.js`]: 'process.stdout.write("js")',
    [`${ONE}/flags`]:
      '#! /usr/bin/env -S node --no-warnings \r\nprocess.stdout.write(process.execArgv.join())',
    [`${ONE}/v1.2`]: `#!/bin/sh\n${says('dotted')}`,
    [`${ONE}/vars.sh`]:
      'printf %s "$RUNIC_COMMAND|${RUNIC_SCRIPT_PATH#"$RUNIC_DIR"}|${RUNIC_DIRS##*/}"',
    [`${ONE}/exit.sh`]: 'cat; exit 7',
    [`${ONE}/.hidden.sh`]: says('hidden'),
    [`${ONE}/README`]: 'text',
    'two/test.sh': says('shadowed'),
    'two/dev/stop.sh': says('stop'),
    'outside.sh': says('outside'),
    'rune.config.json': { scriptDirs: [ONE, 'two'] },
  });
  chmodSync(box.path(`${ONE}/flags`), 0o644);
  copyFileSync('/bin/echo', box.path('two/native'));
  return box;
}

const UNKNOWN = 127;
const CASES = [
  ['test', 'test'],
  ['test unit x', 'unit[x]'],
  ["test other 'b c' '' '*' '$x'", 'test[other][b c][][*][$x]'],
  ['dev start', 'start'],
  ['dev stop now', 'stop[now]'],
  ["'a b$'", 'odd'],
  ['js', 'js'],
  ['flags', '--no-warnings'],
  ['v1.2', 'dotted'],
  ['vars', 'vars|/vars.sh|two'],
  ['exit', 'stdin', 7],
  ['test ../../outside', 'test[../../outside]'],
  ['dev', expect.stringMatching(/dev.start +Start it\n +dev.stop/)],
  ['native x', '', 126],
  ...['nope', 'dev nope', '.hidden', '../outside', 'dev .. test', 'test.sh', 'README', "''"].map(
    (words) => [words, '', UNKNOWN],
  ),
];

/** Runs `code` in a shell that has defined `ops`. */
function inShell(box, shell, code, flags = '') {
  const init = `rune init ${shell} --name ops --dir "$ONE" --dir two ${flags}`;
  box.write({
    '../rc': shell === 'fish' ? `${init} | source\n${code}` : `set -eu\neval "$(${init})"\n${code}`,
  });
  return box.run(`${shell} ../rc`, { env: { ONE }, input: 'stdin' });
}

for (const shell of [...SHELLS, 'rune']) {
  test.skipIf(shell !== 'rune' && lacks(shell))(`${shell} resolves every case alike`, async () => {
    const box = folders();
    for (const [words, stdout, code = 0] of CASES) {
      const result = await (shell === 'rune'
        ? box.run(`rune ${words}`, { input: 'stdin' })
        : inShell(box, shell, `ops ${words}`));
      // rune has one exit code for all of its own errors.
      expect({ words, ...result }).toMatchObject({
        words,
        stdout,
        code: shell === 'rune' && code > 125 ? 1 : code,
      });
    }
  });
}

for (const shell of SHELLS) {
  describe.skipIf(lacks(shell))(shell, () => {
    test('binaries run when allowed, for good or for one call', async () => {
      const box = folders();
      expect((await inShell(box, shell, 'ops native a', '--allow-binaries')).stdout).toBe('a\n');
      expect(
        await inShell(box, shell, '__runic_allow_binaries=1 ops native a\nops native b'),
      ).toMatchObject({ stdout: 'a\n', code: 126 });
    });

    test('a new file is live at once, nothing leaks, and CLIs live side by side', async () => {
      const other =
        shell === 'fish'
          ? 'rune init fish --name my-cli --dir . | source'
          : `eval "$(rune init ${shell} --name my-cli --dir .)"`;
      const names = { bash: 'compgen -v', zsh: 'typeset +', fish: 'set --names' }[shell];
      const code = `${other}\necho 'echo $RUNIC_CLI_NAME' > two/new.sh\nops new\nmy-cli two new\n${names} > names`;
      const box = folders();
      expect((await inShell(box, shell, code)).stdout).toBe('ops\nmy-cli\n');
      expect(box.read('names')).not.toMatch(/rune|runic/i);
    });

    test("reserved words call rune, which does not load the folder's project", async () => {
      const box = folders().write({
        'rune.config.ts': 'require("fs").writeFileSync("loaded", "")',
      });
      const { stdout } = await inShell(
        box,
        shell,
        `ops create db/dump.py\nops\nops runtimes\nrune completions ${shell} >/dev/null\nops doctor`,
      );
      expect(stdout).toMatch(
        /db dump +Say here what db dump does.*native +binary.*bash +\.sh \.bash +\d.*start\.sh has the same name/s,
      );
      expect({ configLoaded: box.exists('loaded') }).toEqual({ configLoaded: false });
      expect(box.read(`${ONE}/db/dump.py`).split('\n')[0]).toBe('#!/usr/bin/env python3');
    });
  });
}

test('a name that would be code is refused', async () => {
  expect(await sandbox().run(`rune init bash --dir . --name 'a; touch x'`)).toMatchObject({
    code: 2,
    stdout: '',
  });
});
