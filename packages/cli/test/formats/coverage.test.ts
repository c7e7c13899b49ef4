import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { CHECKOUT } from '@super-repo/testing';
import { expect, test } from 'vitest';

/**
 * The first cell of a row in docs/limits.md -> how its samples' names start, in a version's folder.
 */
const SAMPLES_OF: Record<string, string> = {
  'super.lock.json': 'super.lock.json',
  'tasks/*.md': 'tasks/',
  '<outputDir>/_vault/': 'vault/',
  '<outputDir>/_state/commit.json': 'commit/',
  '<outputDir>/_state/release.json, .git/super-repo-release.json': 'release/',
  '.git/super-repo-links.json': 'git/super-repo-links.json',
  'node_modules/**/.super-link/, .super-links/': 'links/mark.json',
  '<outputDir>/_state/clones.json': 'clones.json',
  '<outputDir>/_state/factory/': 'factory/',
  '.git/czar-retry.json': 'git/czar-retry.json',
  '.git/super-repo-locked.json': 'git/super-repo-locked.json',
  '.git/super-repo-checkout/': 'git/super-repo-checkout/',
  'branch.NAME.superrepopushed': 'git/pushed.gitconfig',
  '.git/super-repo-submodules.json': 'git/super-repo-submodules.json',
  '.git/hooks/commit-msg': 'git/commit-msg',
  '*.lock/, *.ready/': 'owners/',
  '.rune/': 'rune/',
  '.rune/cache/': 'rune-cache/',
  '~/.cache/super-repo/': 'cache/',
};

test('every stored format has a sample, and every sample is opened by a test', () => {
  const files = readdirSync(__dirname, { recursive: true, encoding: 'utf8' }).filter((name) =>
    statSync(join(__dirname, name)).isFile(),
  );
  const samples = files.filter((name) => /^v\d+\//.test(name));
  const code = files
    .filter((name) => name.endsWith('.ts'))
    .map((name) => readFileSync(join(__dirname, name), 'utf8'))
    .join('\n');
  const section = readFileSync(join(CHECKOUT, 'docs/limits.md'), 'utf8')
    .split(/^## /m)
    .find((text) => text.startsWith('Files that we write'));
  const rows = [...(section ?? '').matchAll(/^\| (`.*?) \|/gm)].map(([, cell]) =>
    cell.replaceAll('`', ''),
  );
  const hasSample = (row: string) =>
    row in SAMPLES_OF &&
    samples.some((name) => name.replace(/^v\d+\//, '').startsWith(SAMPLES_OF[row]));

  expect(rows).toContain('super.lock.json');
  expect({
    rowsWithoutSample: rows.filter((row) => !hasSample(row)),
    unusedSamples: samples.filter((name) => !code.includes(`'${name}'`)),
  }).toEqual({ rowsWithoutSample: [], unusedSamples: [] });
});
