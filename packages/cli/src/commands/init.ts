import { basename, dirname, join, resolve } from 'node:path';
import { findConfig, findPackageJson } from '@super-repo/core/config';
import { SuperRepoError, UsageError } from '@super-repo/core/errors';
import {
  displayPath,
  exists,
  isDirectory,
  isInside,
  isRecord,
  quoteSource,
  writeKeepingCopy,
} from '@super-repo/core/files';
import { count, printJson, printNote, printText, warn } from '@super-repo/core/terminal';
import { type RepoEntry, renderEntry, USUAL_STYLE } from '../edit/entry';
import { scanForRepos } from '../edit/scan';
import { hideClones } from '../stack/nested';
import { addIgnoreRule, spellPath } from '../stack/paths';
import { resolveStack } from '../stack/stack';
import type { Flags } from './flags';

const EXAMPLES = [
  "// { name: 'api', url: 'git@example.com:team/api.git' },",
  "// { name: 'web', path: '../web', dependsOn: ['api'] },",
];

export async function initCommand(
  flags: Flags & { scan?: string; force?: boolean; urls?: boolean },
): Promise<number> {
  if (flags.urls && flags.scan === undefined)
    throw new UsageError('--urls records the URLs of the checkouts that --scan finds.', {
      hint: 'Add --scan DIR.',
    });
  const path = resolve(flags.config ?? 'super.config.ts');
  const root = dirname(path);
  if (basename(path) === 'package.json')
    throw new SuperRepoError(
      'init writes a file of its own, and would replace all of package.json.',
      { code: 'CANNOT_EDIT', hint: 'Add a "super" field by hand, or leave out -c.' },
    );
  const found = flags.config ? undefined : await findConfig({ name: 'super', cwd: root });
  const other = found?.root === root ? found.path : undefined;
  const existing = exists(path) ? path : other;
  if (existing && !flags.force)
    throw new SuperRepoError(`${displayPath(existing)} already holds a super config.`, {
      code: 'ALREADY_EXISTS',
      hint: 'Edit it, or pass --force to start again.',
    });
  const outputDir = resolve(flags.dir ?? join(root, '.super'));
  if (flags.scan !== undefined && !isDirectory(flags.scan))
    throw new SuperRepoError(`There is no folder ${flags.scan}.`, {
      code: 'NOT_FOUND',
      hint: 'Check the path given to --scan.',
    });
  const repos =
    flags.scan === undefined
      ? []
      : await scanForRepos(resolve(flags.scan), { root, outputDir, urls: flags.urls ?? false });
  const folder = spellPath(root, outputDir);
  const backup = writeKeepingCopy(path, await configText(path, folder, repos));
  if (outputDir !== root && isInside(root, outputDir))
    addIgnoreRule(join(root, '.gitignore'), folder);
  if (flags.urls) await hideClones(await resolveStack({ configPath: path }));
  for (const { name } of flags.urls ? repos.filter(({ url }) => url === undefined) : [])
    warn(`${name} has no origin, so others cannot clone it. It is listed by its path.`);
  if (flags.json) printJson({ path, repos, backup: backup ?? null });
  else {
    printText(
      `Wrote ${displayPath(path)}${flags.scan === undefined ? '' : ` with ${count(repos.length, flags.urls ? 'repo' : 'linked repo')}`}.${backup ? ` The old one is kept as ${displayPath(backup)}.` : ''}`,
    );
    printNote(
      repos.length > 0 ? 'Next: "super status".' : 'Next: "super add URL" for each of your repos.',
    );
  }
  return 0;
}

async function configText(
  path: string,
  outputDir: string,
  repos: readonly RepoEntry[],
): Promise<string> {
  if (path.endsWith('.json')) return `${JSON.stringify({ outputDir, repos }, null, 2)}\n`;
  const entries =
    repos.length > 0
      ? repos.map((repo) => `${renderEntry(repo, USUAL_STYLE).join('')},`)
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
