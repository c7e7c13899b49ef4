import { relative } from 'node:path';
import {
  EMPTY_FILE,
  encodeText,
  exists,
  readTextFile,
  writeFileAtomic,
} from '@super-repo/core/files';

/** The way from `root` to `path`, as a config or git spells it on every system. */
export function spellPath(root: string, path: string): string {
  return relative(root, path).replaceAll('\\', '/') || '.';
}

/** Adds a folder to an ignore file of git's, unless the file has it already. */
export function addIgnoreRule(path: string, folder: string): void {
  const file = exists(path) ? readTextFile(path) : EMPTY_FILE;
  const pattern = folder.replace(/[\\*?[]|^[#!]/g, '\\$&');
  const bare = (line: string): string => line.replace(/^\/|\/$/g, '');
  if (file.text.split(/\r?\n/).some((line) => bare(line) === bare(pattern))) return;
  const eol = file.text.includes('\r\n') ? '\r\n' : '\n';
  const text = `${file.text}${/[^\n]$/.test(file.text) ? eol : ''}${pattern}/${eol}`;
  writeFileAtomic(path, encodeText({ ...file, text }));
}
