import { unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { clip, scrub, toJsonSchema } from '@super-repo/core/claude';
import { messageOf, SuperRepoError } from '@super-repo/core/errors';
import {
  encodeText,
  exists,
  isFile,
  readTextFile,
  type TextFile,
  writeFileAtomic,
} from '@super-repo/core/files';
import { mustStayPrivate } from '@super-repo/core/git';
import { checkShape } from '@super-repo/core/schema';
import * as z from 'zod/mini';
import { grep } from '../git/grep';
import { refuseUnshippable } from '../git/unshippable';
import type { ActiveItem } from '../work/active-item';
import { describeResults, runChecks } from '../work/checks';
import { confine } from './paths';

const RESULT_CHARACTERS = 30_000;
const PAGE_LINES = 500;

interface Tool {
  description: string;
  schema: z.ZodMiniType;
  use(active: ActiveItem, input: never): Promise<string> | string;
}

function tool<Shape extends z.core.$ZodLooseShape>(
  description: string,
  shape: Shape,
  use: (active: ActiveItem, input: z.infer<z.ZodMiniObject<Shape>>) => Promise<string> | string,
): Tool {
  return { description, schema: z.object(shape, 'an object'), use };
}

const text = z.string('text');

const TOOLS: Record<string, Tool> = {
  list: tool(
    'Lists the files under a folder, without ignored ones. "." lists every repo.',
    { path: text },
    async (active, { path }) => {
      const lines: string[] = [];
      for (const { repo, inner } of placesUnder(active, path)) {
        const names = await active
          .worktree({ name: repo })
          .list([
            '--literal-pathspecs',
            'ls-files',
            '-z',
            '--cached',
            '--others',
            '--exclude-standard',
            '--',
            inner || '.',
          ]);
        lines.push(
          names
            .filter((name) => exists(join(active.folder, repo, name)))
            .map((name) => `${repo}/${name}`)
            .join('\n'),
        );
      }
      return lines.join('\n');
    },
  ),
  read: tool(
    `Reads up to ${PAGE_LINES} lines of a file, starting at the line "from".`,
    { path: text, from: z.optional(z.int('a line number')) },
    (active, { path, from = 1 }) => {
      const lines = open(active, path).text.split(/\r?\n/);
      const end = Math.max(1, from) - 1 + PAGE_LINES;
      return (
        lines.slice(end - PAGE_LINES, end).join('\n') +
        (end < lines.length ? `\n[${lines.length - end} more lines; go on from ${end + 1}]` : '')
      );
    },
  ),
  search: tool(
    'Finds lines that match a POSIX extended regular expression, under a folder or in every repo.',
    { pattern: text, path: z.optional(text) },
    async (active, { pattern, path = '.' }) => {
      const found: string[] = [];
      for (const { repo, inner } of placesUnder(active, path))
        found.push(
          ...(await grep(active.worktree({ name: repo }), pattern, { under: inner })).map(
            (line) => `${repo}/${line}`,
          ),
        );
      return found.join('\n');
    },
  ),
  edit: tool(
    'Replaces the text "old", which must be in the file exactly once, with "new".',
    { path: text, old: text, new: text },
    async (active, input) => {
      const file = open(active, input.path);
      const pieces = file.text.split(
        file.text.includes(input.old) && input.old.includes('\n')
          ? input.old
          : withLineEnds(file, input.old),
      );
      if (input.old === '' || pieces.length !== 2)
        throw new SuperRepoError(
          pieces.length === 1
            ? '"old" is not in the file.'
            : '"old" is in the file more than once. Include more of the text around it.',
        );
      await save(
        active,
        input.path,
        encodeText({ ...file, text: pieces.join(withLineEnds(file, input.new)) }),
      );
      return 'Edited.';
    },
  ),
  write: tool(
    'Creates a file, or replaces it whole.',
    { path: text, content: text },
    async (active, { path, content }) => {
      const { file } = confine(active, path);
      const old = isFile(file) ? readTextFile(file) : undefined;
      if (old && scrub(old.text) !== old.text)
        throw new SuperRepoError(
          `${path} holds credentials that you were not shown. Use "edit", which keeps them.`,
        );
      await save(
        active,
        path,
        old ? encodeText({ ...old, text: withLineEnds(old, content) }) : content,
      );
      return 'Written.';
    },
  ),
  delete: tool('Deletes one file.', { path: text }, (active, { path }) => {
    unlinkSync(confine(active, path, { followLast: false }).file);
    return 'Deleted.';
  }),
  run_checks: tool(
    "Runs the repos' checks in order, up to the first that fails.",
    {},
    async (active) => describeResults(await runChecks(active)),
  ),
};

export const TOOL_DEFINITIONS = Object.entries(TOOLS).map(([name, { description, schema }]) => ({
  name,
  description,
  input_schema: toJsonSchema(schema),
}));

/**
 * Runs one tool call. An error goes back to the model as the result, unless the item has been
 * stopped or has run out of time.
 */
export async function useTool(
  active: ActiveItem,
  name: string,
  input: unknown,
): Promise<{ content: string; is_error?: true }> {
  try {
    const chosen = Object.hasOwn(TOOLS, name) ? TOOLS[name] : undefined;
    const [problem] = chosen ? checkShape(chosen.schema, input ?? {}, name) : [];
    if (!chosen || problem) throw new SuperRepoError(problem ?? `There is no tool "${name}".`);
    const result = await chosen.use(active, input as never);
    const shown = scrub(result);
    const note = shown === result ? '' : '\n[Credentials were taken out of this text.]';
    return { content: (clip(shown, RESULT_CHARACTERS) + note).replace(/^\s*$/, '(nothing)') };
  } catch (error) {
    active.signal.throwIfAborted();
    return { content: clip(scrub(messageOf(error)), 2000), is_error: true };
  }
}

function placesUnder(active: ActiveItem, path: string): { repo: string; inner: string }[] {
  return /^\.?\/?$/.test(path)
    ? active.plan.repos.map(({ name }) => ({ repo: name, inner: '' }))
    : [confine(active, path)];
}

function open(active: ActiveItem, path: string): TextFile {
  const { file } = confine(active, path);
  if (!isFile(file)) throw new SuperRepoError(`${path} is not a file.`);
  const contents = readTextFile(file);
  if (mustStayPrivate(file, contents.text))
    throw new SuperRepoError(`${path} may hold secrets, and is not shown.`);
  return contents;
}

function withLineEnds(file: TextFile, part: string): string {
  return file.text.includes('\r\n') ? part.replace(/\r?\n/g, '\r\n') : part;
}

async function save(active: ActiveItem, path: string, contents: string | Buffer): Promise<void> {
  const { repo, inner, file } = confine(active, path);
  await refuseUnshippable(active.worktree({ name: repo }), inner);
  writeFileAtomic(file, contents);
}
