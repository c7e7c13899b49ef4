import { rmSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { peakMemory, race, target } from '../measure.mjs';
import { env, folder, install, ours, peer, shell } from '../place.mjs';

const LAYERS = 10;
const BUILD = 'mkdir -p dist && cp src/* dist';
const PNPM = 'pnpm@10.34.9';
const CONFIG = `import { defineConfig } from '@super-repo/cli/rune';

export default defineConfig({
  scripts: {
    build: {
      run: '${BUILD}',
      deps: ['^build'],
      inputs: ['src/**'],
      outputs: ['dist/**'],
      cache: true,
    },
  },
});
`;
// turbo starts each script through pnpm.
env.PATH = [join(install(PNPM), 'node_modules', '.bin'), env.PATH].join(delimiter);

/** Each package depends on two of the layer below it. Every tool gets a copy of its own. */
function workspace(name, count) {
  const width = count / LAYERS;
  const files = {
    'package.json': { name: 'root', private: true, packageManager: PNPM },
    'pnpm-workspace.yaml': 'packages:\n  - packages/*\n',
    '.gitignore': 'node_modules\ndist\n.turbo\n.nx\n',
    'turbo.json': {
      tasks: { build: { dependsOn: ['^build'], inputs: ['src/**'], outputs: ['dist/**'] } },
    },
    'nx.json': {
      targetDefaults: {
        build: {
          dependsOn: ['^build'],
          inputs: ['{projectRoot}/src/**'],
          outputs: ['{projectRoot}/dist'],
          cache: true,
        },
      },
    },
  };
  for (let n = 0; n < count; n++) {
    const below = n < width ? [] : [n - width, n - width - (n % width) + ((n + 1) % width)];
    files[`packages/p${n}/package.json`] = {
      name: `p${n}`,
      version: '1.0.0',
      scripts: { build: BUILD },
      dependencies: Object.fromEntries(below.map((other) => [`p${other}`, 'workspace:*'])),
    };
    files[`packages/p${n}/rune.config.ts`] = CONFIG;
    for (let file = 0; file < 50; file++)
      files[`packages/p${n}/src/file${file}.ts`] = `export const p${n} = ${file};\n`.repeat(20);
  }
  const cwd = folder(`workspace-${name}`, files);
  shell('pnpm install --offline && git init -q && git add -A && git commit -qm start', cwd);
  return cwd;
}

const [mine, large, forTurbo, forPnpm, forNx] = [
  workspace('rune', 40),
  workspace('large', 400),
  ...['turbo', 'pnpm', 'nx'].map((name) => workspace(name, 40)),
];
symlinkSync(join(install('nx@24'), 'node_modules', 'nx'), join(forNx, 'node_modules', 'nx'));
// pnpm keeps no record of an install that only links, and Nx would not read the lockfile without
// one.
rmSync(join(forNx, 'pnpm-lock.yaml'));
const rune = { argv: ours('rune', '-r', 'build'), cwd: mine };
const turbo = {
  argv: peer('turbo@2', 'turbo', 'run', 'build'),
  cwd: forTurbo,
  env: { TURBO_TELEMETRY_DISABLED: '1', TURBO_NO_UPDATE_NOTIFIER: '1' },
};
const nx = {
  argv: peer('nx@24', 'nx', 'run-many', '-t', 'build'),
  cwd: forNx,
  env: { NX_DAEMON: 'false', NX_NO_CLOUD: 'true' },
};

/** Fails unless rune reports the same outcome for every package, and has left every file. */
function expectAll(outcome, ...flags) {
  const argv = ours('rune', '-r', '--json', '--quiet', ...flags, 'build');
  const { scripts } = JSON.parse(shell(argv.map((word) => `'${word}'`).join(' '), mine));
  const isRight = ({ upToDate, restored = false }) =>
    upToDate === (outcome !== 'ran') && restored === (outcome === 'restored');
  const files = Number(shell('find packages/*/dist -type f | wc -l', mine));
  if (scripts.filter(isRight).length !== 40 || files !== 2000)
    throw new Error(`Expected 40 scripts that ${outcome}: ${JSON.stringify(scripts)}`);
}

function deleteOutputs(cwd) {
  for (let n = 0; n < 40; n++)
    rmSync(join(cwd, 'packages', `p${n}`, 'dist'), { recursive: true, force: true });
}

const unchanged = race(
  'A workspace of 40 packages, with nothing changed',
  { turbo, rune, 'Nx, without its daemon': nx, 'rune, 400 packages': { ...rune, cwd: large } },
  { rounds: 15 },
);
expectAll('were up to date');
target('nothing changed', unchanged.rune / unchanged.turbo, { most: 1, unit: ' x turbo' });
target('400 packages against 40', unchanged['rune, 400 packages'] / unchanged.rune, {
  most: 11,
  unit: ' x',
});
target('peak memory for 400 packages', peakMemory(rune.argv, large), { most: 300, unit: ' MB' });

const restoring = race(
  'The same workspace, with all outputs deleted',
  { turbo: { ...turbo, before: deleteOutputs }, rune: { ...rune, before: deleteOutputs } },
  { rounds: 15 },
);
deleteOutputs(mine);
expectAll('restored');
target('restoring', restoring.rune / restoring.turbo, { most: 1.5, unit: ' x turbo' });

const forced = race(
  'The same workspace, built again',
  {
    'pnpm -r run': { argv: peer(PNPM, 'pnpm', '-r', 'run', 'build'), cwd: forPnpm },
    'rune -r --force': { argv: ours('rune', '-r', '--force', 'build'), cwd: mine },
  },
  { rounds: 15 },
);
expectAll('ran', '--force');
target('--force', forced['rune -r --force'] / forced['pnpm -r run'], {
  most: 0.8,
  unit: ' x pnpm',
});
