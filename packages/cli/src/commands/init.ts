import { readdirSync, realpathSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { findConfig, findPackageJson } from '@super-repo/core/config';
import { SuperRepoError } from '@super-repo/core/errors';
import {
  displayPath,
  encodeText,
  exists,
  isDirectory,
  isInside,
  isRecord,
  quoteSource,
  readTextFile,
  writeFileAtomic,
  writeKeepingCopy,
} from '@super-repo/core/files';
import { count, print, printJson, printNote } from '@super-repo/core/terminal';
import type { Flags } from './flags';

const SCAN_DEPTH = 3;
const EXAMPLES = [
  "// { name: 'api', url: 'git@example.com:team/api.git' },",
  "// { name: 'web', path: '../web', dependsOn: ['api'] },",
];

export async function initCommand(
  flags: Flags & { scan?: string; force?: boolean },
): Promise<number> {
  const path = resolve(flags.config ?? 'super.config.ts');
  const root = dirname(path);
  if (basename(path) === 'package.json')
    throw new SuperRepoError(
      'init writes a file of its own, and would replace all of package.json.',
      { hint: 'Add a "super" field by hand, or leave out -c.' },
    );
  const found = flags.config ? undefined : await findConfig({ name: 'super', cwd: root });
  const other = found?.root === root ? found.path : undefined;
  const existing = exists(path) ? path : other;
  if (existing && !flags.force)
    throw new SuperRepoError(`${displayPath(existing)} already holds a super config.`, {
      hint: 'Edit it, or pass --force to start again.',
    });
  const outputDir = resolve(flags.dir ?? join(root, '.super'));
  if (flags.scan !== undefined && !isDirectory(flags.scan))
    throw new SuperRepoError(`There is no folder ${flags.scan}.`, {
      hint: 'Check the path given to --scan.',
    });
  const checkouts =
    flags.scan === undefined
      ? []
      : findCheckouts(resolve(flags.scan), SCAN_DEPTH, [root, outputDir]);
  const spell = (place: string): string => relative(root, place).replaceAll('\\', '/') || '.';
  const repos = nameCheckouts(checkouts).map(([name, place]) => ({ name, path: spell(place) }));
  const backup = writeKeepingCopy(path, await configText(path, spell(outputDir), repos));
  if (outputDir !== root && isInside(root, outputDir))
    ignore(join(root, '.gitignore'), spell(outputDir));
  if (flags.json) printJson({ path, repos, backup: backup ?? null });
  else {
    print(
      `Wrote ${displayPath(path)}${flags.scan === undefined ? '' : ` with ${count(repos.length, 'linked repo')}`}.${backup ? ` The old one is kept as ${displayPath(backup)}.` : ''}`,
    );
    printNote(
      repos.length > 0
        ? 'Next: "super status".'
        : 'Next: add your repos to it, and run "super pull".',
    );
  }
  return 0;
}

async function configText(
  path: string,
  outputDir: string,
  repos: { name: string; path: string }[],
): Promise<string> {
  if (path.endsWith('.json')) return `${JSON.stringify({ outputDir, repos }, null, 2)}\n`;
  const entries =
    repos.length > 0
      ? repos.map((repo) => `{ name: ${quoteSource(repo.name)}, path: ${quoteSource(repo.path)} },`)
      : EXAMPLES;
  const body = `{\n  outputDir: ${quoteSource(outputDir)},\n  repos: [\n${entries.map((line) => `    ${line}\n`).join('')}  ],\n}`;
  if (path.endsWith('.cjs')) return `module.exports = ${body};\n`;
  const { dependencies, devDependencies } = (await findPackageJson(dirname(path)))?.data ?? {};
  // An import that the project cannot resolve would break its own `tsc`.
  const installed = [dependencies, devDependencies].some(
    (list) => isRecord(list) && '@super-repo/cli' in list,
  );
  return installed
    ? `import { defineConfig } from '@super-repo/cli';\n\nexport default defineConfig(${body});\n`
    : `export default ${body};\n`;
}

function findCheckouts(
  folder: string,
  depth: number,
  [root, outputDir]: [string, string],
): string[] {
  if (folder === outputDir) return [];
  if (folder !== root && exists(join(folder, '.git'))) return [folder];
  const inner =
    depth === 0
      ? []
      : readdirSync(folder, { withFileTypes: true }).filter(
          (entry) =>
            (entry.isDirectory() || exists(join(folder, entry.name, '.git'))) &&
            !/^(\.|node_modules$)/.test(entry.name),
        );
  return inner.flatMap(({ name }) =>
    findCheckouts(join(folder, name), depth - 1, [root, outputDir]),
  );
}

function nameCheckouts(checkouts: readonly string[]): [string, string][] {
  const named = new Map<string, string>();
  const seen = new Set<string>();
  for (const place of checkouts.toSorted()) {
    // A checkout may be found again through a link.
    if (seen.has(realpathSync(place))) continue;
    seen.add(realpathSync(place));
    const base = basename(place).replace(/[\\:,*\p{Cc}]|^_(?=state$|vault$)/giu, '-');
    let name = base;
    for (let number = 2; named.has(name); number++) name = `${base}-${number}`;
    named.set(name, place);
  }
  return [...named];
}

function ignore(path: string, folder: string): void {
  const file = exists(path)
    ? readTextFile(path)
    : { text: '', encoding: 'utf8' as const, bom: false };
  const pattern = folder.replace(/[\\*?[]|^[#!]/g, '\\$&');
  if (file.text.split(/\r?\n/).some((line) => line.replace(/^\/|\/$/g, '') === pattern)) return;
  const eol = file.text.includes('\r\n') ? '\r\n' : '\n';
  writeFileAtomic(
    path,
    encodeText({
      ...file,
      text: `${file.text}${/[^\n]$/.test(file.text) ? eol : ''}${pattern}/${eol}`,
    }),
  );
}
