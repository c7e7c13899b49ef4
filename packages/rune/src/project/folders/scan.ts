import { readdirSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { isDirectory, isFile } from '@super-repo/core/files';
import { type FolderScript, isCommandWord, readHead, scriptAt } from './resolve';
import { runtimeOf } from './runtimes';

export type FolderFile = Omit<FolderScript, 'runner'>;

/** Every file that is not hidden, with the words that would name it. */
export function listFiles(dirs: readonly string[]): FolderFile[] {
  const walk = (dir: string, words: string[], above: string[]): FolderFile[] => {
    const folder = join(dir, ...words);
    const real = isDirectory(folder) && realpathSync(folder);
    // Stop at a symbolic link that leads back to a parent folder.
    if (!real || above.includes(real)) return [];
    return readdirSync(folder)
      .filter((name) => isCommandWord(name) && name !== 'node_modules' && name !== '__pycache__')
      .sort()
      .flatMap((name) => {
        const file = join(folder, name);
        if (!isFile(file)) return walk(dir, [...words, name], [...above, real]);
        return {
          dir,
          file,
          words: [...words, runtimeOf(name) ? name.replace(/\.\w+$/, '') : name],
        };
      });
  };
  return dirs.flatMap((dir) => walk(dir, [], []));
}

/** Lists each command once. If several files have the same name, the one that wins is listed. */
export function listScripts(dirs: readonly string[]): FolderScript[] {
  const scripts = new Map<string, FolderScript>();
  for (const { dir, words } of listFiles(dirs)) {
    const script = scripts.get(words.join('/')) ?? scriptAt(dir, words);
    if (script) scripts.set(words.join('/'), script);
  }
  return [...scripts].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, script]) => script);
}

/**
 * Returns a script's description: the first comment above its code, skipping the shebang and
 * comments meant for tools.
 */
export function describeScript({ file, runner }: FolderScript): string | null {
  if (runner.length === 0) return 'binary';
  for (const line of readHead(file)
    .split('\n')
    .map((text) => text.trim())) {
    if (/^(#!|<\?php$|$|set -|['"]use strict)/.test(line)) continue;
    const comment = /^(?:#+|\/\/)\s*(.*)/.exec(line)?.[1];
    if (comment === undefined) break;
    if (!isDirective(comment)) return comment;
  }
  return null;
}

/**
 * Whether a comment is meant for a tool, or has no words. The pattern is slow to build, so it is
 * not a top-level constant.
 */
function isDirective(comment: string): boolean {
  return /^(\/ <reference|(shellcheck|pylint|flake8|noqa|ruff|mypy|pyright|type|fmt|vim?|rubocop|phpcs|frozen_string_literal|typed|(en)?coding|SPDX-License-Identifier)\s*[:=]|shellcheck |eslint|prettier-|biome-ignore|deno-lint|@ts-|@flow|-\*-|[^\p{L}\p{N}]*$)/u.test(
    comment,
  );
}
