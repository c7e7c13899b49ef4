import { chmodSync, mkdirSync, readFileSync, renameSync, statSync, unlinkSync } from 'node:fs';
import { dirname, join, posix, sep } from 'node:path';
import { mustStayPrivate, scrub } from '@super-repo/core/claude';
import { SuperRepoError } from '@super-repo/core/errors';
import {
  encodeText,
  exists,
  isFile,
  readTextFile,
  type TextFile,
  writeFileAtomic,
} from '@super-repo/core/files';
import * as z from 'zod/mini';
import { inSubmodule } from '../../git/submodules';
import { refuseUnshippable } from '../../git/unshippable';
import type { ActiveItem } from '../../work/active-item';
import { confine, openFile, type Place } from '../paths';
import { type Tool, text, tool } from './tool';

const flag = z.optional(z.boolean('true or false'));

export const EDITING: Record<string, Tool> = {
  edit: tool(
    'edits',
    'Replaces the text "old", which must be in the file exactly once, with "new".',
    { path: text, old: text, new: text },
    async (active, input) => {
      const file = openFile(active, input.path);
      const pieces = file.text.split(
        file.text.includes(input.old) && input.old.includes('\n')
          ? input.old
          : withLineEnds(file.text, input.old),
      );
      const [before = '', after, ...more] = pieces;
      if (input.old === '' || more.length > 0)
        throw new SuperRepoError(
          '"old" is in the file more than once. Include more of the text around it.',
          { code: 'AGENT_CALL_REFUSED' },
        );
      if (after === undefined)
        throw new SuperRepoError(
          `"old" is not in the file.${scrub(file.text) === file.text ? '' : ' You were shown it without its credentials, so keep "old" clear of those.'}`,
          { code: 'AGENT_CALL_REFUSED' },
        );
      // A file may mix line ends. Go by the line that is edited.
      const line = /^[^\n]*\n/.exec(file.text.slice(before.length))?.[0] ?? file.text;
      await save(
        active,
        confine(active, input.path),
        encodeText({ ...file, text: before + withLineEnds(line, input.new) + after }),
      );
      return 'Edited.';
    },
  ),
  write: tool(
    'edits',
    'Creates a file, or replaces it whole. "append" adds to its end instead, even if you may not read it. "executable" lets a script be run. To rename a file, use "move".',
    { path: text, content: text, append: flag, executable: flag },
    async (active, { path, content, append, executable }) => {
      const place = confine(active, path);
      const old = isFile(place.file) ? readTextFile(place.file) : undefined;
      if (old && !append) refuseUnseen(path, place, old);
      await save(active, place, old ? encodeText(rewritten(old, content, append)) : content);
      if (executable) await markExecutable(active, place.repo, [place.inner]);
      return 'Written.';
    },
  ),
  move: tool(
    'edits',
    'Moves or renames a file or a folder, and keeps its mode. "to" is the new path, and must not exist.',
    { from: text, to: text },
    move,
  ),
  delete: tool('edits', 'Deletes one file.', { path: text }, (active, { path }) => {
    unlinkSync(confine(active, path, { followLast: false }).file);
    return 'Deleted.';
  }),
};

async function move(active: ActiveItem, paths: { from: string; to: string }): Promise<string> {
  const [from, to] = [paths.from, paths.to].map((path) =>
    confine(active, path, { followLast: false }),
  ) as [Place, Place];
  if (from.inner === '' || !exists(from.file))
    throw new SuperRepoError(`${paths.from} is no file or folder inside a repo.`, {
      code: 'AGENT_CALL_REFUSED',
    });
  if (exists(to.file))
    throw new SuperRepoError(`${paths.to} exists. Give the whole new path, or delete it first.`, {
      code: 'AGENT_CALL_REFUSED',
    });
  // Under another name, the file could be read.
  if (mustStayPrivate(from.file, isFile(from.file) ? readFileSync(from.file, 'latin1') : ''))
    throw new SuperRepoError(`${paths.from} may hold secrets, and is not moved.`, {
      code: 'AGENT_CALL_REFUSED',
    });
  const source = active.worktree({ name: from.repo });
  const target = active.worktree({ name: to.repo });
  await refuseUnshippable(source, from.inner);
  const entries = await source.list([
    '--literal-pathspecs',
    'ls-files',
    '-s',
    '-z',
    '--',
    from.inner,
  ]);
  const tracked = entries.map((entry) => {
    const path = entry.slice(entry.indexOf('\t') + 1);
    const rest = posix.relative(from.inner.replaceAll(sep, '/'), path);
    return { mode: entry.slice(0, 6), path, moved: join(to.inner, rest) };
  });
  const submodule = tracked.find(({ mode }) => mode === '160000');
  if (submodule) throw inSubmodule(submodule.path);
  // git would drop a file that lands where it is ignored.
  await refuseUnshippable(target, to.inner, ...tracked.map(({ moved }) => moved));
  mkdirSync(dirname(to.file), { recursive: true });
  renameSync(from.file, to.file);
  const scripts = tracked.flatMap(({ mode, moved }) => (mode === '100755' ? moved : []));
  await markExecutable(active, to.repo, scripts);
  return 'Moved.';
}

/** Sets the bit in git's index too, because git ignores the file's own if core.fileMode is off. */
async function markExecutable(active: ActiveItem, name: string, paths: string[]): Promise<void> {
  const git = active.worktree({ name });
  const present = paths.filter((path) => isFile(join(git.cwd, path)));
  for (const file of present.map((path) => join(git.cwd, path)))
    chmodSync(file, statSync(file).mode | 0o111);
  const input = present.map((path) => `${path}\0`).join('');
  if (input) await git.run(['update-index', '--add', '--chmod=+x', '-z', '--stdin'], { input });
}

/** Replacing a file would lose whatever the model has not been shown of it. */
function refuseUnseen(path: string, { file }: Place, old: TextFile): void {
  if (mustStayPrivate(file, old.text))
    throw new SuperRepoError(
      `${path} may hold secrets, and is not replaced. You can append to it.`,
      { code: 'AGENT_CALL_REFUSED' },
    );
  if (scrub(old.text) !== old.text)
    throw new SuperRepoError(
      `${path} holds credentials that you were not shown. Use "edit", which keeps them.`,
      { code: 'AGENT_CALL_REFUSED' },
    );
}

function rewritten(old: TextFile, content: string, append: boolean | undefined): TextFile {
  const kept = append ? old.text : '';
  const gap = kept === '' || kept.endsWith('\n') ? '' : '\n';
  return { ...old, text: kept + withLineEnds(old.text, gap + content) };
}

function withLineEnds(model: string, part: string): string {
  return model.includes('\r\n') ? part.replace(/\r?\n/g, '\r\n') : part;
}

async function save(active: ActiveItem, place: Place, contents: string | Buffer): Promise<void> {
  await refuseUnshippable(active.worktree({ name: place.repo }), place.inner);
  writeFileAtomic(place.file, contents);
}
