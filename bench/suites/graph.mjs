import { peakMemory, race, target } from '../measure.mjs';
import { folder, ours, peer } from '../place.mjs';

const BARE = `const { spawn } = require('node:child_process');
let left = Number(process.argv[2]);
const next = () => left-- > 0 && spawn('/bin/sh', ['-c', 'true'], { stdio: process.argv[3] }).on('exit', next);
for (let slot = 0; slot < 4; slot++) next();`;

function project(count) {
  const names = Array.from({ length: count }, (_, n) => `t${n}`);
  const each = (value) => Object.fromEntries(names.map((name) => [name, value]));
  const lanes = [0, 1, 2, 3].map((lane) => ['.', ...names.filter((_, n) => n % 4 === lane)]);
  return folder(`graph-${count}`, {
    'rune.config.json': {
      scripts: {
        ...each('true'),
        all: { deps: names },
        flood: `yes ${'x'.repeat(79)} | head -c 536870912`,
        again: `yes ${'y'.repeat(79)} | head -c 536870912`,
      },
    },
    'xrun-tasks.js': `module.exports = ${JSON.stringify({ ...each('true'), lanes: [lanes] })};`,
    'package.json': {
      scripts: { ...each('wireit'), wired: 'wireit' },
      wireit: { ...each({ command: 'true' }), wired: { dependencies: names } },
    },
    'bare.cjs': BARE,
  });
}

const cwd = project(200);
const all = ours('rune', '-j', '4', 'all');
const wireit = {
  npm_lifecycle_event: 'wired',
  npm_package_json: `${cwd}/package.json`,
  npm_config_user_agent: 'npm/10.0.0',
  WIREIT_PARALLEL: '4',
};
const ms = race(
  '200 commands that do nothing, 4 at a time',
  {
    'a bare Node loop': [process.execPath, 'bare.cjs', '200', 'inherit'],
    'the same loop, with pipes': [process.execPath, 'bare.cjs', '200', 'pipe'],
    rune: all,
    xrun: peer('@xarc/run@2.3', 'xrun', '--no-npm', 'lanes'),
    wireit: { argv: peer('wireit', 'wireit'), env: wireit },
    'rune, 2,000 commands': { argv: all, cwd: project(2000) },
  },
  { cwd, rounds: 11, warmUps: 2 },
);
target('2,000 against 200', ms['rune, 2,000 commands'] / ms.rune, { most: 11, unit: ' x' });
target(
  'peak memory for 1 GB of prefixed output',
  peakMemory(['sh', '-c', '"$@" | cat', 'sh', ...ours('rune', '-p', 'flood', 'again')], cwd),
  { most: 150, unit: ' MB' },
);
