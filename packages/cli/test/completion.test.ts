import { lacks, SHELLS, sandbox } from '@super-repo/testing';
import { expect, test } from 'vitest';

const CASES = [
  ['rune lint:c', 'lint:css'],
  ['rune lin\tj', 'lint:js'],
  ['rune od', 'odd $name'],
  ['rune --dry', '--dry-run'],
  ['rune lint:css -e pr', 'prod'],
  ['rune dev st', 'start'],
  ['rune ship st', 'staging'],
  ['rune ship staging --re', '--region'],
  ['rune ship --region=e', '--region=eu west'],
  ['rune ship staging rune.con', 'rune.config.json'],
  ['super rune lint:c', 'lint:css'],
  ['super sta', 'status'],
  ['super pull --filter api,w', 'api,web'],
  ['super run ty', 'typecheck'],
  ['czar commit -k de', 'deps'],
  ['ops dev st', 'start'],
  ['ops doc', 'doctor'],
  ['rune lint:css rune.con', 'rune.config.json'],
];

for (const shell of SHELLS) {
  test.skipIf(lacks(shell))(`Tab completes in ${shell}`, async () => {
    const load = (command) => (shell === 'fish' ? `${command} | source` : `eval "$(${command})"`);
    const box = sandbox({
      'rune.config.json': {
        scripts: {
          'lint:css': 'x',
          'lint:js': 'x',
          'odd $name': 'x',
          ship: {
            run: 'x',
            args: {
              target: { positional: true, choices: ['staging'] },
              file: { positional: true },
              region: { choices: ['eu west'] },
            },
          },
        },
        descriptions: { 'lint:js': 'Check code' },
        scriptDirs: ['s'],
      },
      'package.json': {
        super: {
          repos: ['api', 'web'].map((name) => ({ name, url: 'x' })),
          commands: { typecheck: 'x' },
        },
        czar: { shortcuts: [{ key: 'deps', label: 'Deps', message: 'build: x' }] },
      },
      's/dev/start.sh': '',
      '.env.prod': '',
      '../bin/last': `#!/bin/sh\nfor word; do :; done; echo "<$word>"`,
      '../home/.local/share/fish/generated_completions/.keep': '',
      '../rc': [
        load(`rune init ${shell} --name ops --dir s`),
        ...['rune', 'super', 'czar', 'ops'].map((name) => load(`${name} completions ${shell}`)),
        'last loaded',
      ].join('\n'),
    });
    const run = await box.terminal(
      {
        bash: 'exec bash --norc -i',
        zsh: 'exec zsh -f -o emacs -i',
        fish: 'exec fish -i -C "set fish_autosuggestion_enabled 0"',
      }[shell],
    );
    run.type('source ../rc\r');
    await run.waitFor('<loaded>');
    for (const [typed, word] of CASES) {
      // Ctrl-A goes to the start of the line, to print the completed word instead of running it.
      run.type(`${typed}\t\x01last \r`);
      await run.waitFor(`<${word}>`);
    }
    expect(
      (
        await box.out(`rune __complete ${shell} ${shell === 'bash' ? "'rune lint:j' j" : 'lint:j'}`)
      ).trim(),
    ).toBe({ bash: 'js', zsh: 'lint\\:js:Check code', fish: 'lint:js\tCheck code' }[shell]);
  });
}
