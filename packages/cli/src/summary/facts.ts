import { extname } from 'node:path';
import { clip, scrub } from '@super-repo/core/claude';
import { type Git, readStatus } from '@super-repo/git';
import { isPresent } from '../stack/checkout';
import { MANIFEST, readManifest } from '../stack/manifests/declared';
import type { Repo } from '../stack/stack';
import { depthOf, isOwnCode, listTracked, readTracked, type TrackedFile } from './tree';
import type { CatalogEntry } from './types';

const MOST_MANIFESTS = 100;
const LANGUAGES = new Map(
  Object.entries({
    TypeScript: 'ts tsx mts cts',
    JavaScript: 'js jsx mjs cjs',
    Python: 'py',
    Go: 'go',
    Rust: 'rs',
    Ruby: 'rb',
    Java: 'java',
    Kotlin: 'kt',
    Swift: 'swift',
    C: 'c h',
    'C++': 'cc cpp hpp',
    'C#': 'cs',
    PHP: 'php',
    Shell: 'sh bash zsh fish',
    Vue: 'vue',
    Svelte: 'svelte',
    CSS: 'css scss',
    HTML: 'html',
    SQL: 'sql',
    Terraform: 'tf',
    Elixir: 'ex exs',
    Scala: 'scala',
    Dart: 'dart',
    Lua: 'lua',
  }).flatMap(([language, extensions]) =>
    extensions.split(' ').map((extension) => [`.${extension}`, language]),
  ),
);

export function languageOf({ path }: TrackedFile): string | undefined {
  return LANGUAGES.get(extname(path));
}

export function isReadme({ path }: TrackedFile): boolean {
  return /^readme(\.\w+)?$/i.test(path);
}

/** Reads the facts about a repo's last commit that need no model. `linkEntries` fills in `uses`. */
export async function gatherFacts(repo: Repo, git: Git): Promise<CatalogEntry> {
  const { commit = null, branch = null } = isPresent(repo) ? await readStatus(git, 'no') : {};
  const files = commit ? (await listTracked(git, commit)).filter(isOwnCode) : [];
  const languages = new Map<string, number>();
  for (const language of files.flatMap((file) => languageOf(file) ?? []))
    languages.set(language, (languages.get(language) ?? 0) + 1);
  const manifests = files
    .filter(({ path }) => MANIFEST.test(path))
    .sort((a, b) => depthOf(a) - depthOf(b))
    .slice(0, MOST_MANIFESTS);
  const declared = [];
  for (const file of manifests)
    declared.push({ file, ...readManifest(file.path, (await readTracked(git, file)) ?? '') });
  const scripts = declared
    .filter(({ file }) => depthOf(file) === 1)
    .flatMap((each) => Object.entries(each.scripts));
  const readme = files.find(isReadme);
  return {
    name: repo.name,
    type: repo.type,
    description: repo.description ?? null,
    commit,
    branch,
    languages: Object.fromEntries([...languages].sort(([, a], [, b]) => b - a)),
    manifests: manifests.map(({ path }) => path),
    scripts: Object.fromEntries(scripts.map(([name, command]) => [name, scrub(command)])),
    readme: opening((readme && (await readTracked(git, readme))) ?? ''),
    packages: declared.flatMap(({ name }) => name ?? []),
    requires: [...new Set(declared.flatMap(({ requires }) => requires))].sort(),
    dependsOn: [...repo.dependsOn],
    uses: [],
  };
}

/** Returns the README's first paragraph of prose, skipping headings, badges and HTML. */
function opening(readme: string): string | null {
  const paragraphs = readme
    .slice(0, 20_000)
    .replace(/^#.*$|^.*\n[=-]{3,}$/gm, '')
    .split(/\n\s*\n/);
  const prose = paragraphs
    .map((text) => text.trim())
    .find((text) => text && !/^(<|\[!|!\[|```)/.test(text));
  return prose ? clip(scrub(prose), 600).replace(/\s+/g, ' ') : null;
}
