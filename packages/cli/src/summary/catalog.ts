import { join } from 'node:path';
import { resolvePath } from '@super-repo/core/files';
import { StoredFile } from '@super-repo/core/stored';
import * as z from 'zod/mini';
import type { Stack } from '../stack/stack';
import { Work, type WorkOptions } from '../stack/work';
import { gatherFacts } from './facts';
import type { CatalogEntry } from './types';

const text = z.string('text');
const list = z.array(text, 'an array');
const maybe = z.nullable(text);
export const summaryFields = {
  purpose: text,
  structure: text,
  entryPoints: list,
  buildAndTest: text,
};
const entry = z.object({
  name: text,
  type: text,
  description: maybe,
  commit: maybe,
  branch: maybe,
  languages: z.record(text, z.number()),
  manifests: list,
  scripts: z.record(text, text),
  readme: maybe,
  packages: list,
  requires: list,
  dependsOn: list,
  uses: list,
  summary: z.optional(z.object({ commit: text, model: text, ...summaryFields })),
});

export function vaultFolder({ root, outputDir, config }: Stack): string {
  return config.summary.outputDir === undefined
    ? join(outputDir, '_vault')
    : resolvePath(root, config.summary.outputDir);
}

export function catalogFile(stack: Stack): StoredFile<{ repos: CatalogEntry[] }> {
  return new StoredFile(join(vaultFolder(stack), 'catalog.json'), {
    version: 1,
    schema: z.object({ repos: z.array(entry) }),
    advice: 'Delete it; "super summary" writes it again.',
  });
}

/** The catalog as `super summary` last stored it. Empty if there is none. */
export async function readCatalog(stack: Stack): Promise<CatalogEntry[]> {
  return (await catalogFile(stack).read())?.repos ?? [];
}

/** Gathers fresh facts about every readable repo and adds the stored summaries. Writes nothing. */
export async function buildCatalog(
  stack: Stack,
  options: WorkOptions = {},
): Promise<CatalogEntry[]> {
  const work = new Work(options);
  const stored = new Map((await readCatalog(stack)).map(({ name, summary }) => [name, summary]));
  const found = await work.each(stack.repos, (repo) => gatherFacts(repo, work.git(repo)));
  return linkEntries(
    found.flatMap((facts) =>
      'status' in facts ? [] : [{ ...facts, summary: stored.get(facts.name) }],
    ),
  );
}

export function linkEntries(entries: readonly CatalogEntry[]): CatalogEntry[] {
  const owners = new Map(
    entries.flatMap(({ name, packages }) => packages.map((each) => [each, name])),
  );
  return entries.map((each) => {
    const uses = each.requires.flatMap((name) =>
      each.packages.includes(name) ? [] : (owners.get(name) ?? []),
    );
    return { ...each, uses: [...new Set(uses)] };
  });
}
