import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { env, systemPeer, top } from './place.mjs';

export const missed = [];

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

function run(entry, cwd) {
  const { argv, ...own } = Array.isArray(entry) ? { argv: entry } : entry;
  own.before?.(own.cwd ?? cwd);
  const start = performance.now();
  const { status, stderr, error } = spawnSync(argv[0], argv.slice(1), {
    cwd: own.cwd ?? cwd,
    env: { ...env, ...own.env },
    stdio: ['ignore', 'ignore', 'pipe'],
    maxBuffer: 2 ** 28,
  });
  if (status !== 0) throw new Error(`${argv.join(' ')} gave ${status}: ${error ?? stderr}`);
  return performance.now() - start;
}

/**
 * Runs each command in turn, round after round, and prints the medians as ratios to the first.
 * An entry is an argv, or `{ argv, cwd, env, before }`, where `before` is not timed. Gives
 * name -> milliseconds.
 */
export function race(title, entries, { cwd, rounds, warmUps = 3 }) {
  const runners = Object.entries(entries).filter(([, entry]) => entry);
  const times = runners.map(() => []);
  for (let round = -warmUps; round < rounds; round++) {
    runners.forEach(([, entry], index) => {
      const time = run(entry, cwd);
      if (round >= 0) times[index].push(time);
    });
  }
  const medians = times.map(median);
  console.log(`\n### ${title}\n\n| median of ${rounds} | ms | ratio |\n|---|--:|--:|`);
  for (const [index, [name]] of runners.entries())
    console.log(
      `| ${name} | ${medians[index].toFixed(0)} | ${(medians[index] / medians[0]).toFixed(2)} |`,
    );
  console.log();
  return Object.fromEntries(runners.map(([name], index) => [name, medians[index]]));
}

/** The peak resident size of the largest process, in MB, by GNU time. */
export function peakMemory(argv, cwd, rounds = 1) {
  const report = join(top, 'memory');
  const timed = systemPeer('time', '/usr/bin/time', '-f', '%M', '-o', report, ...argv);
  if (!timed) return Number.NaN;
  return median(
    Array.from(
      { length: rounds },
      () => run(timed, cwd) && Number(readFileSync(report, 'utf8')) / 1024,
    ),
  );
}

const shown = (value) => value.toFixed(Number.isInteger(value) || value >= 20 ? 0 : 2);

/** Prints a figure that has no target. */
export function figure(what, value, unit) {
  console.log(`- ${what}: **${shown(value)}${unit}**`);
}

export function target(what, value, { most, least, unit = '' }) {
  const isMet = most === undefined ? value >= least : value <= most;
  if (!isMet) missed.push(what);
  console.log(
    `- ${what}: **${shown(value)}${unit}** (target: at ${most === undefined ? `least ${least}` : `most ${most}`}${unit})${isMet ? '' : ', **missed**'}`,
  );
}
