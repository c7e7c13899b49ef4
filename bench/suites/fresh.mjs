import { peakMemory, race, target } from '../measure.mjs';
import { folder, ours, peer, shell } from '../place.mjs';

const BARE = `const { readdirSync, statSync } = require('node:fs');
for (const part of readdirSync('src')) for (const file of readdirSync('src/' + part)) statSync('src/' + part + '/' + file);`;

function project(count) {
  const sources = Array.from({ length: count }, (_, n) => [
    `src/part${Math.floor(n / 100)}/file${n}.ts`,
    `export const value = ${n};\n`.repeat(20),
  ]);
  return folder(`fresh-${count}`, {
    ...Object.fromEntries(sources),
    'rune.config.json': { scripts: { build: { run: 'echo >> runs', inputs: ['src/**/*.ts'] } } },
    'package.json': {
      scripts: { wired: 'wireit' },
      wireit: { wired: { command: 'true', files: ['src/**/*.ts'], output: [] } },
    },
    'bare.cjs': BARE,
  });
}

const [cwd, large] = [project(10_000), project(100_000)];
const build = ours('rune', 'build');
const wireit = {
  npm_lifecycle_event: 'wired',
  npm_package_json: `${cwd}/package.json`,
  npm_config_user_agent: 'npm/10.0.0',
};
const ms = race(
  'An up-to-date check of 10,000 inputs',
  {
    'a bare Node loop that stats them': [process.execPath, 'bare.cjs'],
    rune: build,
    wireit: { argv: peer('wireit', 'wireit'), env: wireit },
    'rune, 100,000 inputs': { argv: build, cwd: large },
  },
  { cwd, rounds: 9 },
);
for (const each of [cwd, large])
  if (shell('cat runs', each) !== '\n') throw new Error('The script was not skipped.');
target('10,000 inputs', ms.rune / ms['a bare Node loop that stats them'], {
  most: 2.5,
  unit: ' x',
});
target('100,000 against 10,000', ms['rune, 100,000 inputs'] / ms.rune, { most: 11, unit: ' x' });
target('peak memory for 100,000', peakMemory(build, large), { most: 300, unit: ' MB' });
