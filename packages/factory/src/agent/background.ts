import { join } from 'node:path';
import { clip } from '@super-repo/core/claude';
import { messageOf } from '@super-repo/core/errors';
import { exists } from '@super-repo/core/files';
import * as z from 'zod/mini';
import type { ActiveItem } from '../work/active-item';
import { openFile } from './paths';

/** The first of these that has any text is a repo's instructions. */
const INSTRUCTIONS = ['AGENTS.md', 'CLAUDE.md', '.claude/CLAUDE.md'];
const MOST_CHARACTERS = 40_000;
const MOST_NESTED = 40;

const maybe = z.optional(z.nullable(z.string()));
const names = z.optional(z.array(z.string()));
const facts = z.object({
  name: z.string(),
  description: maybe,
  readme: maybe,
  packages: names,
  uses: names,
  dependsOn: names,
  summary: z.optional(z.object({ purpose: maybe })),
});

/** One section of the task for each repo that has instructions for agents. */
export async function describeInstructions(active: ActiveItem): Promise<string[]> {
  const sections: string[] = [];
  for (const repo of active.plan.repos) {
    const patterns = ['*/AGENTS.md', '*/CLAUDE.md', ':!.claude/CLAUDE.md'];
    const nested = await active.worktree(repo).list(['ls-files', '-z', '--', ...patterns]);
    const paths = nested.slice(0, MOST_NESTED).map((path) => `${repo.name}/${path}`);
    const parts = [
      readInstructions(active, repo.name),
      paths.length > 0 && `Before you work in a folder, read its own: ${paths.join(', ')}.`,
    ].filter(Boolean);
    if (parts.length > 0) sections.push([`## Instructions of ${repo.name}`, ...parts].join('\n\n'));
  }
  return sections;
}

function readInstructions(active: ActiveItem, repo: string): string | undefined {
  for (const path of INSTRUCTIONS.map((name) => `${repo}/${name}`)) {
    if (!exists(join(active.folder, path))) continue;
    try {
      const { text } = openFile(active, path);
      if (text.trim() === '') continue;
      const shown = text.length > MOST_CHARACTERS ? wholeLines(text) : text;
      const rest = shown === text ? '' : `\nRead the rest from line ${shown.split('\n').length}.`;
      const imports = /^@\S/m.test(text) ? '\nRead the files that it names with "@" too.' : '';
      return `<file path=${JSON.stringify(path)}>\n${shown.trimEnd()}\n</file>${rest}${imports}`;
    } catch (error) {
      active.run.emit({
        type: 'warning',
        text: `The agent does not get ${path}: ${messageOf(error)}`,
      });
    }
  }
  return undefined;
}

function wholeLines(text: string): string {
  return text.slice(0, text.lastIndexOf('\n', MOST_CHARACTERS) + 1);
}

/** The catalog's facts on the item's repos, and on those that use them or that they use. */
export async function describeRelations({ run, plan }: ActiveItem): Promise<string | undefined> {
  run.catalog ??= run.factory.catalog?.().catch((error: unknown) => {
    run.emit({ type: 'warning', text: `The agent does not get the catalog: ${messageOf(error)}` });
    return [];
  });
  const all = ((await run.catalog) ?? [])
    .flatMap((entry) => facts.safeParse(entry).data ?? [])
    .map((each) => ({
      ...each,
      uses: [...new Set([each.uses ?? [], each.dependsOn ?? []].flat())],
    }));
  const own = new Set(plan.repos.map(({ name }) => name));
  const used = new Set(all.flatMap(({ name, uses }) => (own.has(name) ? uses : [])));
  const lines = all
    .filter(
      ({ name, uses }) => own.has(name) || used.has(name) || uses.some((each) => own.has(each)),
    )
    .flatMap(({ name, description, summary, readme, packages = [], uses }) => {
      const parts = [
        packages.length > 0 && `It provides ${packages.slice(0, 20).join(', ')}.`,
        uses.length > 0 && `It uses ${uses.join(', ')}.`,
        (description ?? summary?.purpose ?? readme)?.replace(/\s+/g, ' '),
      ].filter(Boolean);
      const note = own.has(name) ? '' : ' (not part of this task)';
      return parts.length > 0 ? `- ${name}${note}: ${parts.join(' ')}` : [];
    });
  return lines.length > 0
    ? `## How the repos use each other\n\n${clip(lines.join('\n'), 20_000)}`
    : undefined;
}
