// Measures ours beside the peers, interleaved, and prints median ratios against their targets.
// Usage: node bench/run.mjs [suite...]
import { cpus, totalmem } from 'node:os';
import { missed } from './measure.mjs';

const SUITES = [
  'start',
  'czar',
  'notes',
  'graph',
  'super',
  'changes',
  'links',
  'folders',
  'fresh',
  'workspace',
];
const chosen = process.argv.length > 2 ? process.argv.slice(2) : SUITES;
const unknown = chosen.find((name) => !SUITES.includes(name));
if (unknown) {
  console.error(`There is no suite "${unknown}". The suites are: ${SUITES.join(', ')}.`);
  process.exit(2);
}

console.log(
  `${cpus().length} x ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GB, ${process.platform}, Node ${process.version}`,
);
for (const name of chosen) await import(`./suites/${name}.mjs`);
console.log(
  missed.length > 0 ? `\nMissed: ${missed.join('; ')}` : '\nEvery target that was measured is met.',
);
process.exitCode = missed.length > 0 ? 1 : 0;
