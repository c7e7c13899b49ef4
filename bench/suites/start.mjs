import { readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { figure, peakMemory, race, target } from '../measure.mjs';
import { CLI, FLOOR, folder, install, ours, peer } from '../place.mjs';

const config = (
  count,
  head = '',
  noop = "'true'",
) => `import { defineConfig } from '@super-repo/cli/rune';\n${head}
export default defineConfig({ scripts: {
  noop: ${noop}, // Do nothing
${Array.from({ length: count - 1 }, (_, n) => `  'task:${n}': 'echo task number ${n}', // Print ${n}`).join('\n')}
} });`;

const manifest = { name: 'bench', scripts: { noop: 'true' } };
const cwd = folder('start', {
  'package.json': manifest,
  'rune.config.ts': config(50),
  justfile: 'noop:\n\t@true\n',
  'xrun-tasks.js': "module.exports = { x: 'true' };",
});
const imports = folder('imports', {
  'package.json': manifest,
  'rune.config.ts': config(50, "import { noop } from './a';", 'noop'),
  'a.ts': "export { noop } from './b';",
  'b.ts': "export const noop: string = 'true';",
});
const large = folder('large', { 'package.json': manifest, 'rune.config.ts': config(5000) });
const installed = folder('installed', { 'package.json': manifest, 'rune.config.ts': config(50) });
symlinkSync(join(CLI, 'bin', 'rune.js'), join(folder('installed/node_modules/.bin'), 'rune'));
// The npm package wraps just's binary in a Node script, which is not what its users run.
const modules = join(install('rust-just'), 'node_modules');
const just = join(
  modules,
  readdirSync(modules).find((name) => name.startsWith('rust-just-')),
  'bin',
  'just',
);

const ms = race(
  'A script that does nothing',
  {
    'F, the floor': FLOOR,
    'rune, 50 scripts': ours('rune', 'noop'),
    'rune, config with imports': { argv: ours('rune', 'noop'), cwd: imports },
    'rune, 5,000 scripts': { argv: ours('rune', 'noop'), cwd: large },
    'rune list': ours('rune', 'list'),
    just: [just, 'noop'],
    'node --run (Node 24)': peer('node@24', 'node', '--run', 'noop'),
    'npm run': ['npm', 'run', 'noop'],
    xrun: peer('@xarc/run@2.3', 'xrun', 'x'),
    'run-s': peer('npm-run-all', 'run-s', 'noop'),
    'pnpm run': peer('pnpm@10.34.9', 'pnpm', 'run', 'noop'),
    'pnpm exec rune': {
      argv: peer('pnpm@10.34.9', 'pnpm', 'exec', 'rune', 'noop'),
      cwd: installed,
    },
  },
  { cwd, rounds: 41 },
);
target('rune against npm run', ms['rune, 50 scripts'] / ms['npm run'], { most: 0.45, unit: ' x' });
figure(
  "peak memory against F's",
  peakMemory(ours('rune', 'noop'), cwd, 5) / peakMemory(FLOOR, cwd, 5),
  ' x',
);
