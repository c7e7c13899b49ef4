import { join } from 'node:path';
import { race, target } from '../measure.mjs';
import { FLOOR, folder, ours, shell } from '../place.mjs';

const [REPOS, FILES] = [10, 1000];
const names = Array.from({ length: REPOS }, (_, n) => `lib${n}`);

/** A chain, in which each repo depends on the one before it. So the last has nine links. */
function stack(name) {
  const cwd = folder(name, {
    'super.config.json': { repos: names.map((each) => ({ name: each, path: each })) },
  });
  for (const [index, each] of names.entries()) {
    const files = Array.from({ length: FILES - 2 }, (_, n) => [
      `src/part${n % 20}/file${n}.js`,
      `exports.value = ${n};\n`,
    ]);
    const dependencies = index > 0 ? { [names[index - 1]]: '^1.0.0' } : {};
    const repo = folder(`${name}/${each}`, {
      ...Object.fromEntries(files),
      '.gitignore': 'node_modules\n',
      'package.json': { name: each, version: '1.0.0', dependencies },
    });
    shell('git init -q && git add . && git commit -qm start', repo);
  }
  return cwd;
}

const [plain, linked] = [stack('links-none'), stack('links-chain')];
shell(`npm_config_offline=true ${ours('super', 'link').join(' ')}`, linked);

const looking = `const { lstatSync } = require('node:fs');
for (let repo = 0; repo < ${REPOS - 1}; repo++)
  for (let n = 0; n < ${FILES - 2}; n++)
    lstatSync('lib' + repo + '/src/part' + (n % 20) + '/file' + n + '.js');
require(${JSON.stringify(FLOOR[1])});`;
const exec = ours('super', 'exec', '--quiet', 'true');
const times = race(
  'Refreshing the links of ten repos of 1,000 files, with nothing changed',
  {
    'F, the floor': FLOOR,
    'super exec true, without links': { argv: exec, cwd: plain },
    'super exec true, with 45 links': { argv: exec, cwd: linked },
    'F, and a bare loop that stats the linked files': [
      process.execPath,
      join(folder('links-loop', { 'loop.cjs': looking }), 'loop.cjs'),
    ],
  },
  { cwd: plain, rounds: 41 },
);
const [floor, without, withLinks] = Object.values(times);
target('what a refresh adds', (withLinks - without) / floor, { most: 1, unit: ' F' });
