import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { CHECKOUT } from '@super-repo/testing';
import { expect, test } from 'vitest';

const MAY_USE = {
  cli: ['factory', 'rune', 'czar', 'core'],
  factory: ['czar', 'rune', 'core'],
  rune: ['core'],
  czar: ['core'],
  core: [],
};
/** Library -> the one folder that may import it. */
const OWNERS = {
  'simple-git': 'core/src/git',
  '@anthropic-ai/sdk': 'core/src/claude',
  jiti: 'core/src/config',
  commander: 'core/src',
  '@clack/prompts': 'core/src',
};

const manifest = (name) =>
  JSON.parse(readFileSync(join(CHECKOUT, 'packages', name, 'package.json'), 'utf8'));
const imports = Object.keys(MAY_USE).flatMap((name) => {
  const top = join(CHECKOUT, 'packages', name, 'src');
  return readdirSync(top, { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .flatMap((file) => {
      const found = readFileSync(join(top, file), 'utf8').matchAll(
        /^(?:(?:import|export) [^'`=(]*|\} )from '([^']+)';$|(?:import|require)\('([^']+)'\)/gm,
      );
      return [...found].map(([, a, b]) => ({
        name,
        top,
        file: join(top, file),
        specifier: a ?? b,
      }));
    });
});

test('imports run one way, and only through declared exports', () => {
  const wrong = imports.filter(({ name, top, file, specifier }) => {
    if (specifier.startsWith('.')) return !resolve(dirname(file), specifier).startsWith(top);
    const [, other, subpath = ''] = /^@super-repo\/(\w+)(.*)/.exec(specifier) ?? [];
    return other && !(MAY_USE[name].includes(other) && manifest(other).exports[`.${subpath}`]);
  });
  expect([imports.length > 500, wrong]).toEqual([true, []]);
});

test('each library that there must be one way to use has one user', () => {
  expect(
    imports.filter(
      ({ file, specifier }) =>
        Object.hasOwn(OWNERS, specifier) && !file.includes(OWNERS[specifier]),
    ),
  ).toEqual([]);
});

test("the root, which a git install uses, has the cli's dependencies and exports", () => {
  const [root, cli] = [manifest('..'), manifest('cli')];
  expect([root.dependencies, Object.keys(root.exports), Object.keys(root.bin)]).toEqual([
    cli.dependencies,
    Object.keys(cli.exports),
    Object.keys(cli.bin),
  ]);
});
