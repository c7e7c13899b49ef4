import { symlinkSync } from 'node:fs';
import { CHECKOUT, sandbox } from '@super-repo/testing';

export const LOCKFILES = { npm: 'package-lock.json', pnpm: 'pnpm-lock.yaml' };
export const WITH_RUNE = { devDependencies: { '@super-repo/cli': '*' } };

/** A sandbox with real npm and pnpm on PATH, and the lockfile of one of them. */
export function managed(manager, files) {
  const box = sandbox({ [LOCKFILES[manager]]: '{}', ...files });
  symlinkSync(`${CHECKOUT}/node_modules/pnpm/bin/pnpm.cjs`, box.path('../bin/pnpm'));
  return box;
}

export const quote = (words) => words.map((word) => `'${word.replaceAll("'", `'\\''`)}'`).join(' ');

/** The command with which a package manager runs a script with exactly these arguments. */
export const runWith = (manager, name, words = []) =>
  `${manager} --silent run ${name} ${manager === 'npm' ? '--' : ''} ${quote(words)}`;
