import { race } from '../measure.mjs';
import { FLOOR, folder, ours, shell, systemPeer } from '../place.mjs';

const CALLS = 200;
const cwd = folder('folders', { 'scripts/dev/start.sh': '#!/usr/bin/env bash\ntrue\n' });
const init = (name) => ours('rune', 'init', name, '--name', 'ops', '--dir', 'scripts');

for (const name of ['bash', 'zsh', 'fish'].filter((each) => systemPeer(each, each))) {
  shell(
    `${init(name)
      .map((word) => `'${word}'`)
      .join(' ')} > ops.${name}`,
    cwd,
  );
  const loop = (call) => [
    name,
    '-c',
    `source ./ops.${name}; ${name === 'fish' ? `for n in (seq ${CALLS}); ${call}; end` : `for n in $(seq ${CALLS}); do ${call}; done`}`,
  ];
  // A named CLI starts bash itself, so the baseline must not pay for the shebang's `env` either.
  race(
    `${CALLS} calls of a script from ${name}`,
    {
      'bash SCRIPT': loop('bash scripts/dev/start.sh'),
      'through a named CLI': loop('ops dev start'),
    },
    { cwd, rounds: 7, warmUps: 1 },
  );
}

race(
  'Defining a named CLI',
  { 'F, the floor': FLOOR, 'rune init zsh': init('zsh') },
  { cwd, rounds: 41 },
);
