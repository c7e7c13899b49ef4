import { realpathSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { ancestors, exists, isInside } from '@super-repo/core/files';

const ELEVATES = /^(sudo|sudoedit|doas|su|pkexec|run0)$/;
const DOWNLOADS = /^(curl|wget|fetch|aria2c|http|https|nc)$/;
const INTERPRETS = /^((ba|z|da|k|c|tc|fi|a)?sh|eval|source|node|python[\d.]*|perl|ruby|php)$/;
const DELETES =
  /^(rm|rmdir|unlink|shred|truncate|rimraf|trash|mv|dd|mkfs\S*|-delete|--delete\S*|--remove-\S+|clean)$/;

/**
 * Lists the reasons why a person must approve the command. It matches words without parsing shell
 * grammar, and asks when in doubt. It catches mistakes, but it is not a sandbox.
 */
export function findHazards(command: string, root: string, cwd: string): string[] {
  const bare = command.replace(/\\\n|['"\\]/g, '').replace(/\$\{?PWD\}?|\$\(pwd\)/g, '.');
  const words = bare.split(/[\s;&|<>()`=]+/).filter(Boolean);
  const has = (pattern: RegExp): boolean => words.some((word) => pattern.test(basename(word)));
  const hazards: string[] = [];
  if (has(ELEVATES)) hazards.push('uses sudo');
  if (has(DOWNLOADS) && (has(INTERPRETS) || /(^|[;&|]\s*)\.\s|\|\s*\$/.test(bare)))
    hazards.push('may run what it downloads');
  // A variable, a substitution or a bare `cd` could lead anywhere.
  const isOpaque = /[$`]|\bcd\s*(-\s*)?([;&|\n]|$)|[{,]\s*(\/|~|\.\.)/.test(bare);
  if (has(DELETES) && (isOpaque || words.some((word) => leadsOutside(word, root, cwd))))
    hazards.push('may delete outside the project');
  return hazards;
}

function leadsOutside(word: string, root: string, cwd: string): boolean {
  if (word === '/dev/null' || /^(\/usr)?\/bin\/(rm|mv|find|sh)$/.test(word)) return false;
  if (
    word.startsWith('~') ||
    word.split('/').some((part) => part === '..' || /^\.[*?]$/.test(part))
  )
    return true;
  const existing = [...ancestors(resolve(cwd, word))].find(exists) ?? '/';
  try {
    return !isInside(realpathSync(root), realpathSync(existing));
  } catch {
    // A broken link cannot lead outside the project.
    return false;
  }
}
